package org.rolandic.engine;

import java.util.Arrays;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Montage;

/**
 * Makes samples safe to filter. It sums each channel's steps with a slow leak, which removes any offset. An invalid
 * sample and the jump across a gap are no step, and a step far beyond the usual is cut, so the filters soon recover.
 */
final class Conditioner {
    private static final double LARGEST_VALUE = 1e15;
    private static final double LEAK_HERTZ = 0.05;
    private static final double MOST_USUAL_STEPS = 50;
    private static final double STEP_MEMORY_SECONDS = 2;

    /** For each channel, the number of samples for which it has not changed. */
    final int[] still;

    /** For each channel, whether the newest sample was invalid. */
    final boolean[] invalid;

    /** The share of its level that a channel keeps from one sample to the next. */
    final double kept;

    private final int[] sources;
    private final double[] microvolts;
    private final double[] previous;
    private final double[] usualStep;
    private final double[] level;
    private final double leastShare;
    private long count;

    Conditioner(Montage montage) {
        sources = montage.sources();
        microvolts = montage.microvolts();
        still = new int[sources.length];
        invalid = new boolean[sources.length];
        previous = Rows.filled(sources.length, Double.NaN);
        usualStep = new double[sources.length];
        level = new double[sources.length];
        kept = Math.exp(-2 * Math.PI * LEAK_HERTZ / montage.rate());
        leastShare = 1 / (STEP_MEMORY_SECONDS * montage.rate());
    }

    void bridgeGap() {
        Arrays.fill(previous, Double.NaN);
    }

    /** Writes one sample in microvolts, and returns whether any channel is invalid or has not changed. */
    boolean apply(Chunk chunk, int sample, double[] result) {
        double share = Math.max(1.0 / ++count, leastShare);
        boolean suspect = false;
        for (int c = 0; c < sources.length; c++) {
            double value = chunk.value(sample, sources[c]) * microvolts[c];
            invalid[c] = !(Math.abs(value) < LARGEST_VALUE);
            double step = invalid[c] ? Double.NaN : value - previous[c];
            previous[c] = invalid[c] ? Double.NaN : value;
            still[c] = step == 0 ? Math.min(still[c], Integer.MAX_VALUE - 1) + 1 : 0;
            level[c] *= kept;
            double size = Math.abs(step);
            if (size > 0) {
                double usual = usualStep[c] == 0 ? size : usualStep[c];
                if (size > MOST_USUAL_STEPS * usual) {
                    size = MOST_USUAL_STEPS * usual;
                    step = Math.copySign(size, step);
                }
                usualStep[c] = usual + share * (size - usual);
                level[c] += step;
            } else {
                suspect = true;
            }
            result[c] = level[c];
        }
        return suspect;
    }
}
