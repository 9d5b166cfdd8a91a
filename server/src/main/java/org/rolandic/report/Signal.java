package org.rolandic.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rolandic.support.Text;

/** The state of a run's signal, inside its trials and between them. */
final class Signal {
    private static final double BAD_SHARE = 0.25;

    final Alpha alpha = new Alpha();
    private final Map<String, Integer> unsound = new TreeMap<>(Text.NATURAL_ORDER);
    private int segments;
    private double seconds;
    private double lostSeconds;

    /** Looks at the newest segment of the tape. */
    void inspect(Tape tape, Welch welch) {
        if (!tape.past().holds(-welch.length, welch.length)) {
            return;
        }
        Cap cap = tape.cap;
        Segment segment = new Segment(cap, tape.past(), -welch.length, welch.length);
        segments++;
        IntStream.range(0, cap.eeg().size())
                .filter(c -> !segment.sound(c))
                .forEach(c -> unsound.merge(cap.eeg().get(c), 1, Integer::sum));
        int[] back = IntStream.of(Alpha.channelsOf(cap)).filter(segment::sound).toArray();
        alpha.add(
                cap.names(back),
                IntStream.of(back)
                        .mapToObj(c -> welch.at(segment.channel(c), 0))
                        .toList());
    }

    void pass(double recorded, double lost) {
        seconds += recorded;
        lostSeconds += lost;
    }

    double seconds() {
        return seconds;
    }

    /** What was wrong with it, in words. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        List<String> bad = unsound.entrySet().stream()
                .filter(channel -> channel.getValue() >= BAD_SHARE * segments)
                .map(Map.Entry::getKey)
                .toList();
        if (!bad.isEmpty()) {
            faults.add("flat or noisy: " + Text.list(bad));
        }
        if (lostSeconds >= 0.1) {
            faults.add(Text.format("%.1f s lost", lostSeconds));
        }
        return faults;
    }
}
