package org.rolandic.report;

import org.rolandic.signal.Periodogram;
import org.rolandic.signal.Rows;

/** Power spectral density from Hann windows that overlap by half. Index i is at {@code (i + 1) / seconds} Hz. */
final class Welch {
    final int length;
    final int bins;
    private final Periodogram periodogram;
    private final double[] window;

    /** It reaches up to the highest frequency, or as far toward it as the rate allows. */
    Welch(double rate, double seconds, double highest) {
        length = Math.max(2, (int) Math.round(rate * seconds));
        bins = Math.min((int) (highest * seconds), (length - 1) / 2);
        periodogram = new Periodogram(length, rate);
        window = new double[length];
    }

    /** The density of the one window that starts here. */
    double[] at(double[] signal, int from) {
        return over(signal, from, from + length);
    }

    /** The mean density of the windows that fit between two samples. */
    double[] over(double[] signal, int from, int to) {
        double[] density = new double[bins];
        int windows = 0;
        for (int start = from; start + length <= to; start += length - length / 2, windows++) {
            System.arraycopy(signal, start, window, 0, length);
            periodogram.transform(window);
            for (int i = 0; i < bins; i++) {
                density[i] += periodogram.density(i + 1);
            }
        }
        Rows.scale(density, 1.0 / windows);
        return density;
    }

    static double[] decibels(double[] power) {
        double[] levels = new double[power.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = 10 * Math.log10(power[i]);
        }
        return levels;
    }
}
