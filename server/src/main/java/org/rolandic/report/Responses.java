package org.rolandic.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rolandic.signal.Rows;

/** The mean answer to flashes that lit the target and to the others, unfiltered, less the level before the flash. */
final class Responses {
    static final double AFTER_SECONDS = 0.8;
    private static final double BEFORE_SECONDS = 0.1;
    private static final List<String> CHANNELS = List.of("Fz", "Cz", "Pz", "PO7", "Oz", "PO8");

    private final Cap cap;
    private final int[] channels;
    private final int before;
    private final int length;
    private final Moments[] targets;
    private final Moments[] others;

    Responses(Cap cap) {
        this.cap = cap;
        channels = cap.preferring(CHANNELS);
        before = cap.samples(BEFORE_SECONDS);
        length = before + cap.samples(AFTER_SECONDS);
        targets = new Moments[channels.length];
        others = new Moments[channels.length];
        Arrays.setAll(targets, c -> new Moments(length));
        Arrays.setAll(others, c -> new Moments(length));
    }

    void add(boolean target, Tape.Stretch stretch) {
        for (int c = 0; c < channels.length && stretch.holds(-before, length); c++) {
            double[] epoch = stretch.read(channels[c], -before, length);
            double level = Rows.mean(Arrays.copyOf(epoch, before + 1));
            Arrays.setAll(epoch, i -> epoch[i] - level);
            (target ? targets : others)[c].add(epoch);
        }
    }

    List<String> channels() {
        return cap.names(channels);
    }

    int flashes(boolean target) {
        return Arrays.stream(target ? targets : others)
                .mapToInt(Moments::count)
                .max()
                .orElse(0);
    }

    double[] milliseconds() {
        return IntStream.range(0, length)
                .mapToDouble(i -> 1000 * (i - before) / cap.rate())
                .toArray();
    }

    /** In microvolts, for a place in {@link #channels}. */
    double[] mean(boolean target, int channel) {
        return (target ? targets : others)[channel].mean();
    }
}
