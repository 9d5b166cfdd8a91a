package org.rolandic.signal;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * {@link Hilbert#medianFrequency} of the newest window of many lanes, without a transform per window. It works in
 * single precision, and agrees with that definition to 0.001 Hz.
 *
 * <p>A window's Hilbert transform is a circular convolution, so it does not matter where in a ring the window starts.
 * When one slot of the ring changes by d, slot i of the transform changes by d times the kernel at their distance.
 */
public final class SlidingFrequency {
    /** Windows after which the transform is rebuilt, so that rounding errors cannot pile up. */
    private static final int REBUILD_AFTER = 8;

    private final Kernels kernels;
    private final int length;
    private final double rate;
    private final double[] kernel;
    private final float[][] real;
    private final float[][] imaginary;
    private final float[] change;
    private final Kernels.Steps steps;
    private long count;

    public SlidingFrequency(int length, int lanes, double rate) {
        this(length, lanes, rate, Kernels.FASTEST);
    }

    SlidingFrequency(int length, int lanes, double rate, Kernels kernels) {
        this.kernels = kernels;
        this.length = length;
        this.rate = rate;
        double[] impulse = new double[length];
        impulse[0] = 1;
        kernel = Hilbert.transform(impulse);
        int padded = (lanes + Kernels.PADDING - 1) / Kernels.PADDING * Kernels.PADDING;
        real = new float[length][padded];
        imaginary = new float[length][padded];
        change = new float[padded];
        steps = new Kernels.Steps(lanes, padded, length);
    }

    public void push(double[] row) {
        int slot = (int) (count++ % length);
        float[] values = real[slot];
        for (int lane = 0; lane < values.length; lane++) {
            // The padding repeats a lane, because silence would be the slowest to select from.
            float value = (float) row[Math.min(lane, row.length - 1)];
            change[lane] = value - values[lane];
            values[lane] = value;
        }
        spread(slot, change);
        if (count % ((long) REBUILD_AFTER * length) == 0) {
            for (float[] transformed : imaginary) {
                Arrays.fill(transformed, 0);
            }
            for (int s = 0; s < length; s++) {
                spread(s, real[s]);
            }
        }
    }

    private void spread(int slot, float[] values) {
        // In a window of even length the kernel is zero at every even distance.
        for (int distance = 1; distance < length; distance += length % 2 == 0 ? 2 : 1) {
            int at = slot + distance;
            kernels.addScaled(imaginary[at < length ? at : at - length], (float) kernel[distance], values);
        }
    }

    /** Writes each lane's median frequency in Hz. */
    public void medians(double[] hertz) {
        kernels.middleSteps(real, imaginary, (int) (count % length), steps);
        for (int lane = 0; lane < hertz.length; lane++) {
            double lower = angle(steps.lower()[lane]);
            hertz[lane] = (length % 2 == 0 ? lower : (lower + angle(steps.upper()[lane])) / 2) * rate / (2 * Math.PI);
        }
    }

    private static double angle(double key) {
        double cosine = 1 - Math.abs(key);
        return Math.copySign(Math.PI / 2 - FastMath.atan(cosine / (1 - Math.abs(cosine))), key);
    }
}
