package org.rolandic.signal;

import java.util.Arrays;

/**
 * {@link Hilbert#medianFrequency} of the newest window of many lanes, without a transform per window.
 *
 * <p>A window's Hilbert transform is a circular convolution, so it does not matter where in a ring the window starts.
 * When one slot of the ring changes by d, slot i of the transform changes by d times the kernel at their distance.
 */
public final class SlidingFrequency {
    /** Windows after which the transform is rebuilt, so that rounding errors cannot pile up. */
    private static final int REBUILD_AFTER = 16;

    private final int length;
    private final double rate;
    private final double[] kernel;
    private final double[][] real;
    private final double[][] imaginary;
    private final double[] change;
    private final double[][] keys;
    private final double[] across;
    private final double[] along;
    private final double[] column;
    private long count;

    public SlidingFrequency(int length, int lanes, double rate) {
        this.length = length;
        this.rate = rate;
        double[] impulse = new double[length];
        impulse[0] = 1;
        kernel = Hilbert.transform(impulse);
        real = new double[length][lanes];
        imaginary = new double[length][lanes];
        keys = new double[length - 1][lanes];
        change = new double[lanes];
        across = new double[lanes];
        along = new double[lanes];
        column = new double[length - 1];
    }

    public void push(double[] row) {
        int slot = (int) (count++ % length);
        System.arraycopy(row, 0, change, 0, change.length);
        Rows.addScaled(change, -1, real[slot]);
        System.arraycopy(row, 0, real[slot], 0, change.length);
        spread(slot, change);
        if (count % ((long) REBUILD_AFTER * length) == 0) {
            for (double[] values : imaginary) {
                Arrays.fill(values, 0);
            }
            for (int s = 0; s < length; s++) {
                spread(s, real[s]);
            }
        }
    }

    private void spread(int slot, double[] values) {
        // In a window of even length the kernel is zero at every even distance.
        for (int distance = 1; distance < length; distance += length % 2 == 0 ? 2 : 1) {
            Rows.addScaled(imaginary[(slot + distance) % length], kernel[distance], values);
        }
    }

    /** Writes each lane's median frequency in Hz. */
    public void medians(double[] hertz) {
        for (int step = 0; step < length - 1; step++) {
            orderKeys((int) ((count + step) % length), (int) ((count + step + 1) % length), keys[step]);
        }
        for (int lane = 0; lane < hertz.length; lane++) {
            for (int step = 0; step < column.length; step++) {
                column[step] = keys[step][lane];
            }
            Arrays.sort(column);
            double angle = (angle(column[(column.length - 1) / 2]) + angle(column[column.length / 2])) / 2;
            hertz[lane] = angle * rate / (2 * Math.PI);
        }
    }

    /** A key that grows with the phase step from -2 at -pi to 2 at pi, so that only the median needs an arctangent. */
    private void orderKeys(int from, int to, double[] key) {
        double[] x0 = real[from];
        double[] y0 = imaginary[from];
        double[] x1 = real[to];
        double[] y1 = imaginary[to];
        for (int i = 0; i < key.length; i++) {
            across[i] = y1[i] * x0[i] - x1[i] * y0[i];
            along[i] = x1[i] * x0[i] + y1[i] * y0[i];
            key[i] = Math.copySign(1 - along[i] / (Math.abs(along[i]) + Math.abs(across[i]) + 1e-200), across[i]);
        }
    }

    private static double angle(double key) {
        double cosine = 1 - Math.abs(key);
        return Math.copySign(Math.atan2(1 - Math.abs(cosine), cosine), key);
    }
}
