package org.rolandic.recording;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cue;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * One run of EEG, in the units of its channels.
 *
 * @param markers those of all its sources together
 * @param cues the labelled trials, if Rolandic recorded the run
 * @param warnings what was wrong with the file but did not stop the reading
 * @param sources the markers by stream and column, where the format has streams
 */
public record Recording(
        Layout layout,
        Samples samples,
        List<Marker> markers,
        List<Cue> cues,
        List<String> warnings,
        List<MarkerSource> sources) {
    private static final int FINGERPRINT_VALUES = 256;
    private static final int CHUNK_SAMPLES = 64;
    private static final double MARKER_LEAD_SECONDS = 1;

    public Recording {
        InputException.require(
                samples.size() > 0,
                "it holds no whole record of EEG" + (warnings.isEmpty() ? "" : " (" + Text.list(warnings) + ")"));
        markers = markers.stream()
                .sorted(Comparator.comparingDouble(Marker::time))
                .toList();
    }

    public Recording(Layout layout, Samples samples, List<Marker> markers, List<Cue> cues, List<String> warnings) {
        this(layout, samples, markers, cues, warnings, List.of());
    }

    static Recording of(
            Layout layout, Samples samples, List<MarkerSource> sources, List<Cue> cues, List<String> warnings) {
        List<Marker> markers = sources.stream()
                .filter(source -> !source.wholeRows())
                .flatMap(source -> source.markers().stream())
                .toList();
        return new Recording(layout, samples, markers, cues, warnings, sources);
    }

    /** The same samples with other events. */
    public Recording with(List<Marker> otherMarkers, List<Cue> otherCues) {
        return new Recording(layout, samples, otherMarkers, otherCues, warnings);
    }

    /** Hands over the whole run, with all its markers and cues. {@link RunCues} says which it should have. */
    public void play(Feed feed) {
        feed.connect(layout);
        Deque<Cue> cuesLeft = new ArrayDeque<>(cues);
        Deque<Marker> markersLeft = new ArrayDeque<>(markers);
        DoubleConsumer until = time -> {
            while (!cuesLeft.isEmpty() && cuesLeft.peek().time() <= time) {
                feed.cue(cuesLeft.remove());
            }
            while (!markersLeft.isEmpty() && markersLeft.peek().time() <= time) {
                feed.mark(markersLeft.remove());
            }
        };
        double[] sample = new double[layout.channels().size()];
        Chunk chunk = new Chunk(sample.length, CHUNK_SAMPLES);
        for (int i = 0; i < samples.size(); i++) {
            samples.get(i, sample);
            chunk.add(samples.time(i), sample);
            if (chunk.full() || i + 1 == samples.size()) {
                until.accept(samples.time(i) + MARKER_LEAD_SECONDS);
                feed.push(chunk);
                chunk.clear();
            }
        }
        until.accept(Double.POSITIVE_INFINITY);
        feed.finish();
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
