package org.rolandic.signal;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** The analytic signal of a whole window, as SciPy's {@code hilbert} defines it. */
public final class Hilbert {
    private Hilbert() {}

    /** The imaginary part of the analytic signal: every positive frequency, turned by -90 degrees. */
    public static double[] transform(double[] x) {
        int n = x.length;
        double[] spectrum = Arrays.copyOf(x, 2 * n);
        DoubleFFT_1D fft = new DoubleFFT_1D(n);
        fft.realForwardFull(spectrum);
        for (int k = 0; k < n; k++) {
            double gain = k == 0 || 2 * k == n ? 1 : 2 * k < n ? 2 : 0;
            spectrum[2 * k] *= gain;
            spectrum[2 * k + 1] *= gain;
        }
        fft.complexInverse(spectrum, true);
        double[] imaginary = new double[n];
        Arrays.setAll(imaginary, t -> spectrum[2 * t + 1]);
        return imaginary;
    }

    /** The median wrapped phase step, times rate / (2 pi): the FM feature of Jayaram et al. (2017), in Hz. */
    public static double medianFrequency(double[] x, double rate) {
        double[] y = transform(x);
        double[] steps = new double[x.length - 1];
        Arrays.setAll(steps, t -> Math.atan2(y[t + 1] * x[t] - x[t + 1] * y[t], x[t + 1] * x[t] + y[t + 1] * y[t]));
        Arrays.sort(steps);
        return (steps[(steps.length - 1) / 2] + steps[steps.length / 2]) / 2 * rate / (2 * Math.PI);
    }
}
