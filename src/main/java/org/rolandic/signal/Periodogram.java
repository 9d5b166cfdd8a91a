package org.rolandic.signal;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** The one-sided power spectral density of a segment, as SciPy's {@code periodogram(x, rate, "hann")} gives it. */
public final class Periodogram {
    private final DoubleFFT_1D fft;
    private final double[] hann;
    private final double[] work;
    private final double scale;

    public Periodogram(int length, double rate) {
        fft = new DoubleFFT_1D(length);
        hann = new double[length];
        Arrays.setAll(hann, t -> 0.5 - 0.5 * Math.cos(2 * Math.PI * t / length));
        work = new double[length];
        scale = 2 / (rate * Rows.dot(hann, hann));
    }

    /** Transforms a segment, less its mean. */
    public void transform(double[] segment) {
        System.arraycopy(segment, 0, work, 0, work.length);
        double mean = Rows.mean(work);
        for (int t = 0; t < work.length; t++) {
            work[t] = (work[t] - mean) * hann[t];
        }
        fft.realForward(work);
    }

    /** The density at {@code bin * rate / length} Hz, for a bin above zero and below the Nyquist frequency. */
    public double density(int bin) {
        // For an odd length, JTransforms keeps the last imaginary part in the second place.
        double imaginary = work[2 * bin + 1 < work.length ? 2 * bin + 1 : 1];
        return scale * (work[2 * bin] * work[2 * bin] + imaginary * imaginary);
    }
}
