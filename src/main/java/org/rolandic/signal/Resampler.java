package org.rolandic.signal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Causal resampling between any two rates: an anti-alias filter, then an eight-tap windowed sinc where the ratio is
 * not whole. Output m falls due at input {@code ceil(m * ratio)}, wherever the resampler was started, so that two
 * resamplers of one stream share their grid.
 */
public final class Resampler {
    private static final int HALF_TAPS = 4;
    private static final double ROUNDING = 1e-6;

    private final double ratio;
    private final @Nullable FilterBank antiAlias;
    private final RowRing recent;
    private long next;

    public Resampler(double inputRate, double outputRate, int channels, long firstInput) {
        ratio = inputRate / outputRate;
        antiAlias = ratio > 1.01 ? FilterBank.antiAlias(outputRate / 2, inputRate, channels) : null;
        recent = new RowRing(2 * HALF_TAPS + 1, channels, firstInput);
        next = (long) Math.ceil(firstInput / ratio - ROUNDING);
    }

    public void push(double[] sample) {
        double[] row = recent.claim();
        System.arraycopy(sample, 0, row, 0, row.length);
        if (antiAlias != null) {
            antiAlias.apply(row);
        }
    }

    /** Writes the next output if it is due. Call it after each push until it returns false. */
    public boolean pull(double[] output) {
        long due = inputAt(next);
        if (due >= recent.end()) {
            return false;
        }
        if (ratio == Math.rint(ratio)) {
            System.arraycopy(recent.row(due), 0, output, 0, output.length);
        } else {
            interpolate(due, due - next * ratio, output);
        }
        next++;
        return true;
    }

    /** The index of the next output. */
    public long position() {
        return next;
    }

    /** The input sample at which an output falls due. */
    public long inputAt(long output) {
        return (long) Math.ceil(output * ratio - ROUNDING);
    }

    /** The signal at {@code HALF_TAPS - 1 + lag} samples before {@code newest}, for a lag from 0 to 1. */
    private void interpolate(long newest, double lag, double[] output) {
        Arrays.fill(output, 0);
        double sine = Math.sin(Math.PI * lag);
        double total = 0;
        for (int tap = 0; tap < 2 * HALF_TAPS; tap++) {
            int whole = tap - (HALF_TAPS - 1);
            double distance = whole - lag;
            double sinc = Math.abs(distance) < ROUNDING ? 1 : (whole % 2 == 0 ? -sine : sine) / (Math.PI * distance);
            double cosine = Math.cos(Math.PI * distance / HALF_TAPS);
            double blackman = 0.34 + 0.5 * cosine + 0.16 * cosine * cosine;
            total += sinc * blackman;
            Rows.addScaled(output, sinc * blackman, recent.row(newest - tap));
        }
        Rows.scale(output, 1 / total);
    }
}
