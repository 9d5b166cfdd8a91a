package org.rolandic.signal;

/**
 * The innermost loops of filters and scores. This plain form runs anywhere; {@code VectorKernels} takes its place where
 * the Vector API can be had. Both do the same operations in the same order, and give the same bits.
 */
class Kernels {
    // A second-order section holds its coefficients at these places.
    static final int B0 = 0;
    static final int B1 = 1;
    static final int B2 = 2;
    static final int A1 = 3;
    static final int A2 = 4;
    static final int SECTION = 5;

    /** The number of columns in a strip. */
    static final int STRIP = 8;

    /** Keeps the state of a silent lane away from subnormal numbers, which are slow. */
    static final double TRICKLE = 1e-100;

    static final Kernels FASTEST = VectorApi.inPlaceOf(Kernels.class, new Kernels());

    /**
     * Filters x in place, in transposed direct form II. Each section takes the next {@code width} lanes, a multiple of
     * four, going round x, and the next twice as many states.
     */
    void filter(double[] sections, double[] states, double[] x, int width) {
        for (int at = 0, state = 0, first = 0; at < sections.length; at += SECTION, state += 2 * width) {
            for (int lane = 0; lane < width; lane++) {
                int z1 = state + lane;
                int z2 = z1 + width;
                double in = x[first + lane];
                double out = sections[at + B0] * in + states[z1];
                states[z1] = sections[at + B1] * in - sections[at + A1] * out + states[z2];
                states[z2] = sections[at + B2] * in - sections[at + A2] * out + TRICKLE;
                x[first + lane] = out;
            }
            first = first + width == x.length ? 0 : first + width;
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
