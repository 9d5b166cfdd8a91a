package org.rolandic.erp;

import java.util.ArrayList;
import java.util.List;
import org.rolandic.signal.Rows;

/**
 * Turns a frame and its past into what is new in it: one value per channel, uncorrelated in space and time and of
 * unit variance.
 */
record Whitener(List<double[]> filters) {
    /** The degrees of freedom of the Student noise, whose heavy tails take in blinks. */
    private static final double FREEDOM = 10;

    /** A first guess, which only scales each channel by its median size. */
    static Whitener rough(List<double[]> pasts, int channels) {
        List<double[]> filters = new ArrayList<>();
        double[] sizes = new double[pasts.size()];
        for (int c = 0; c < channels; c++) {
            for (int i = 0; i < sizes.length; i++) {
                sizes[i] = Math.abs(pasts.get(i)[c]);
            }
            double median = Rows.select(sizes, sizes.length, sizes.length / 2);
            double[] filter = new double[pasts.get(0).length];
            filter[c] = median > 0 ? 0.6745 / median : 0;
            filters.add(filter);
        }
        return new Whitener(filters);
    }

    double[] innovation(double[] past) {
        double[] innovation = new double[filters.size()];
        for (int c = 0; c < innovation.length; c++) {
            innovation[c] = Rows.dot(filters.get(c), past);
        }
        return innovation;
    }

    /** The expected precision of a frame's noise, where the variance has lately been this many times the usual. */
    double weight(double[] innovation, double unrest) {
        return (FREEDOM + innovation.length) / (FREEDOM * unrest + Rows.dot(innovation, innovation));
    }
}
