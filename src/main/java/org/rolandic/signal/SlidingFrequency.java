package org.rolandic.signal;

import static org.rolandic.signal.FrequencyKernels.RING_LANES;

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

    private final FrequencyKernels kernels;
    private final Rounding rounding;
    private final int length;
    private final double rate;
    /** The kernel twice in a row, so that a distance needs no wrapping. */
    private final float[] weights;

    private final Ring[] rings;
    private final float[] change = new float[RING_LANES];
    private final FrequencyKernels.Workspace space;
    private long count;

    /** The window of some lanes, and its transform. */
    private record Ring(float[] real, float[] imaginary, FrequencyKernels.Middles middles) {}

    public SlidingFrequency(int length, int lanes, double rate, Rounding rounding) {
        this(length, lanes, rate, rounding, FrequencyKernels.FASTEST);
    }

    SlidingFrequency(int length, int lanes, double rate, Rounding rounding, FrequencyKernels kernels) {
        this.rounding = rounding;
        this.kernels = kernels;
        this.length = length;
        this.rate = rate;
        double[] impulse = new double[length];
        impulse[0] = 1;
        double[] kernel = Hilbert.transform(impulse);
        weights = new float[2 * length];
        for (int distance = 1; distance < length; distance++) {
            weights[distance] = (float) kernel[distance];
            weights[length + distance] = weights[distance];
        }
        rings = new Ring[(lanes + RING_LANES - 1) / RING_LANES];
        Arrays.setAll(
                rings,
                r -> new Ring(
                        new float[length * RING_LANES],
                        new float[length * RING_LANES],
                        new FrequencyKernels.Middles(Math.min(RING_LANES, lanes - r * RING_LANES))));
        space = new FrequencyKernels.Workspace(length);
    }

    public void push(double[] row) {
        int slot = (int) (count++ % length);
        boolean rebuild = count % ((long) REBUILD_AFTER * length) == 0;
        for (int r = 0; r < rings.length; r++) {
            Ring ring = rings[r];
            for (int lane = 0; lane < RING_LANES; lane++) {
                // The padding repeats a lane, because silence would be the slowest to select from.
                float value = (float) row[Math.min(r * RING_LANES + lane, row.length - 1)];
                change[lane] = value - ring.real[slot * RING_LANES + lane];
                ring.real[slot * RING_LANES + lane] = value;
            }
            spread(ring, slot);
            if (rebuild) {
                rebuild(ring);
            }
        }
    }

    private void rebuild(Ring ring) {
        Arrays.fill(ring.imaginary, 0);
        for (int slot = 0; slot < length; slot++) {
            System.arraycopy(ring.real, slot * RING_LANES, change, 0, RING_LANES);
            spread(ring, slot);
        }
    }

    private void spread(Ring ring, int slot) {
        // In a window of even length the kernel is zero at every even distance.
        boolean even = length % 2 == 0;
        kernels.spread(ring.imaginary, even ? 1 - slot % 2 : 0, even ? 2 : 1, weights, length - slot, change);
    }

    /** Writes each lane's median frequency in Hz. */
    public void medians(double[] hertz) {
        for (int r = 0; r < rings.length; r++) {
            FrequencyKernels.Middles middles = rings[r].middles;
            kernels.middleSteps(rings[r].real, rings[r].imaginary, (int) (count % length), middles, space);
            for (int lane = 0; lane < middles.lanes(); lane++) {
                double lower = angle(middles.lower()[lane]);
                hertz[r * RING_LANES + lane] =
                        (length % 2 == 0 ? lower : (lower + angle(middles.upper()[lane])) / 2) * rate / (2 * Math.PI);
            }
        }
    }

    private double angle(double key) {
        double cosine = 1 - Math.abs(key);
        double angle = rounding == Rounding.VERSION_1
                ? Math.PI / 2 - FastMath.atan(cosine / (1 - Math.abs(cosine)))
                : Math.PI / 2 - Math.copySign(Math.PI / 4 + atan(2 * Math.abs(cosine) - 1), cosine);
        return Math.copySign(angle, key);
    }

    /** From -1 to 1, within 1e-8: the Chebyshev interpolant of atan(u) / u in the square of u. */
    private static double atan(double u) {
        double s = u * u;
        double s2 = s * s;
        double s4 = s2 * s2;
        double low = (0.999999981789 - 0.333330367093 * s) + s2 * (0.199918720289 - 0.141977977926 * s);
        double high = (0.106183706313 - 0.0745685481416 * s) + s2 * (0.0421376234502 - 0.0157312490368 * s);
        return u * (low + s4 * (high + s4 * 0.0027662834804));
    }
}
