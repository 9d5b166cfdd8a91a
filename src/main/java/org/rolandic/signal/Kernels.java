package org.rolandic.signal;

/**
 * The innermost loops of filters and scores. This plain form runs anywhere; {@code VectorKernels} takes its place where
 * the Vector API can be had. Both do the same operations in the same order, and give the same bits.
 */
class Kernels {
    // A second-order section holds its coefficients and states at these places, each for four lanes.
    static final int B0 = 0;
    static final int B1 = 4;
    static final int B2 = 8;
    static final int A1 = 12;
    static final int A2 = 16;
    static final int Z1 = 20;
    static final int Z2 = 24;
    static final int SECTION = 28;

    /** The number of columns in a strip. */
    static final int STRIP = 8;

    /** Keeps the state of a silent lane away from subnormal numbers, which are slow. */
    static final double TRICKLE = 1e-100;

    static final Kernels FASTEST = VectorApi.inPlaceOf(Kernels.class, new Kernels());

    /** Filters a multiple of four lanes in place, in transposed direct form II. The sections go round the lanes. */
    void filter(double[] sections, double[] x) {
        for (int section = 0, first = 0; section < sections.length; section += SECTION) {
            for (int lane = 0; lane < 4; lane++) {
                int at = section + lane;
                double in = x[first + lane];
                double out = sections[at + B0] * in + sections[at + Z1];
                sections[at + Z1] = sections[at + B1] * in - sections[at + A1] * out + sections[at + Z2];
                sections[at + Z2] = sections[at + B2] * in - sections[at + A2] * out + TRICKLE;
                x[first + lane] = out;
            }
            first = first + 4 == x.length ? 0 : first + 4;
        }
    }

    /** Each column of a {@link QuadraticForm}'s strips, times x, in four sums that need not wait for each other. */
    void sumStrips(float[] strips, float[] x, float[] sums) {
        for (int first = 0, start = 0; first < x.length; start += (x.length - first) * STRIP, first += STRIP) {
            for (int lane = 0; lane < STRIP; lane++) {
                float a = 0;
                float b = 0;
                float c = 0;
                float d = 0;
                for (int i = first; i < x.length; i += 4) {
                    int at = start + (i - first) * STRIP + lane;
                    a += strips[at] * x[i];
                    b += strips[at + STRIP] * x[i + 1];
                    c += strips[at + 2 * STRIP] * x[i + 2];
                    d += strips[at + 3 * STRIP] * x[i + 3];
                }
                sums[first + lane] = (a + b) + (c + d);
            }
        }
    }
}
