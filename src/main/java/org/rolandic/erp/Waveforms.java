package org.rolandic.erp;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.signal.Rows;
import org.rolandic.signal.SymmetricEigen;

/**
 * The shapes whose weighted sum is a response: the leading eigenfunctions of a smooth Gaussian process, scaled so that
 * their weights are independent and alike. It has no sign and no peak, so it suits any reference and latency. Stored
 * models hold weights of these shapes, so a change here needs a new format version.
 */
final class Waveforms {
    static final int COUNT = 16;
    static final double SECONDS = 0.8;

    private static final double STEP_SECONDS = 0.01;
    private static final double SMOOTH_SECONDS = 0.03;
    private static final double FULL_FROM_SECONDS = 0.15;
    private static final double FULL_TO_SECONDS = 0.45;
    private static final double RISE_SECONDS = 0.06;
    private static final double FALL_SECONDS = 0.15;
    private static final double[][] TABLE = table();

    private Waveforms() {}

    /** Adds the shapes' values at this many seconds after a flash. */
    static void add(double[] sum, double lag, double gain) {
        double place = lag / STEP_SECONDS;
        if (place >= 0 && place < TABLE.length - 1) {
            int before = (int) place;
            Rows.addScaled(sum, gain * (before + 1 - place), TABLE[before]);
            Rows.addScaled(sum, gain * (place - before), TABLE[before + 1]);
        }
    }

    private static double[][] table() {
        int points = (int) Math.round(SECONDS / STEP_SECONDS) + 1;
        DMatrixRMaj kernel = new DMatrixRMaj(points, points);
        for (int i = 0; i < points; i++) {
            for (int j = 0; j < points; j++) {
                kernel.set(i, j, envelope(i) * envelope(j) * bell((i - j) * STEP_SECONDS / SMOOTH_SECONDS));
            }
        }
        SymmetricEigen eigen = SymmetricEigen.of(kernel);
        double[] values = eigen.sortedValues();
        DMatrixRMaj vectors = eigen.sortedVectors();
        double[][] table = new double[points][COUNT];
        for (int k = 0; k < COUNT; k++) {
            // An eigenvector's sign is the library's choice, and stored weights must not depend on that.
            double size = Math.copySign(Math.sqrt(values[k]), vectors.get(k, 0));
            for (int i = 0; i < points; i++) {
                table[i][k] = size * vectors.get(k, i);
            }
        }
        // Without a step at either end, a flash's time may be rounded either way.
        Arrays.fill(table[0], 0);
        Arrays.fill(table[points - 1], 0);
        return table;
    }

    private static double envelope(int point) {
        double lag = point * STEP_SECONDS;
        return bell(Math.max(0, FULL_FROM_SECONDS - lag) / RISE_SECONDS)
                * bell(Math.max(0, lag - FULL_TO_SECONDS) / FALL_SECONDS);
    }

    private static double bell(double x) {
        return StrictMath.exp(-x * x / 2);
    }
}
