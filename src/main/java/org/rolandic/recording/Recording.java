package org.rolandic.recording;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import org.rolandic.stream.Cue;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * One run of EEG, in the units of its channels.
 *
 * @param cues the labelled trials, if Rolandic recorded the run
 * @param warnings what was wrong with the file but did not stop the reading
 */
public record Recording(Layout layout, Samples samples, List<Marker> markers, List<Cue> cues, List<String> warnings) {
    private static final int FINGERPRINT_VALUES = 256;

    public Recording {
        InputException.require(
                samples.size() > 0,
                "it holds no whole record of EEG" + (warnings.isEmpty() ? "" : " (" + Text.list(warnings) + ")"));
        markers = markers.stream()
                .sorted(Comparator.comparingDouble(Marker::time))
                .toList();
    }

    public double seconds() {
        return samples.time(samples.size() - 1) - samples.time(0) + 1 / layout.rate();
    }

    /** The markers, or in a session without any, its cues. */
    public List<Marker> events() {
        return markers.isEmpty()
                ? cues.stream().map(cue -> new Marker(cue.time(), cue.label())).toList()
                : markers;
    }

    /** Tells this run from others, whatever its file is called. */
    public String fingerprint() {
        ByteBuffer bytes = ByteBuffer.allocate(FINGERPRINT_VALUES * Float.BYTES);
        for (int i = 0; i < FINGERPRINT_VALUES; i++) {
            bytes.putFloat((float) samples.value(
                    (int) ((long) i * samples.size() / FINGERPRINT_VALUES),
                    i % layout.channels().size()));
        }
        return Text.fingerprint(bytes.array());
    }
}
