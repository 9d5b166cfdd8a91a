package org.rolandic.signal;

import static org.rolandic.signal.Kernels.STRIP;

/**
 * x' S x for a symmetric S, to about six digits. Fetching S from memory is most of the work, so it keeps only the lower
 * half, in single precision, in the order of reading. One thread uses it.
 */
public final class QuadraticForm {
    private final Kernels kernels;

    /** Some columns at a time, row after row from the diagonal down. Their square on the diagonal is halved. */
    private final float[] strips;

    private final float[] input;
    private final float[] sums;

    public QuadraticForm(double[][] rows) {
        this(rows, Kernels.FASTEST);
    }

    QuadraticForm(double[][] rows, Kernels kernels) {
        this.kernels = kernels;
        int padded = (rows.length + STRIP - 1) / STRIP * STRIP;
        input = new float[padded];
        sums = new float[padded];
        strips = new float[padded * (padded + STRIP) / 2];
        for (int first = 0, start = 0; first < padded; start += (padded - first) * STRIP, first += STRIP) {
            for (int column = first; column < Math.min(first + STRIP, rows.length); column++) {
                double[] entries = rows[column];
                for (int i = first; i < entries.length; i++) {
                    strips[start + (i - first) * STRIP + column - first] = (float) entries[i];
                }
            }
            for (int at = start; at < start + STRIP * STRIP; at++) {
                strips[at] /= 2;
            }
        }
    }

    public double at(double[] x) {
        for (int i = 0; i < x.length; i++) {
            input[i] = (float) x[i];
        }
        kernels.sumStrips(strips, input, sums);
        double half = 0;
        for (int i = 0; i < x.length; i++) {
            half += x[i] * sums[i];
        }
        return 2 * half;
    }
}
