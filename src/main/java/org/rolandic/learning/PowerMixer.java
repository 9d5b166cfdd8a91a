package org.rolandic.learning;

import java.util.Arrays;
import org.rolandic.signal.Rows;

/**
 * The weighted sum of {@link Calibration#predict} over all blends and gains. The gains are rising multiples of a half,
 * so one exponential for each blend and class gives the others as its powers.
 */
final class PowerMixer implements Calibration.Mixer {
    private final double[][] blends;
    private final int[] halves;
    private final double[] weights;

    /** By class, and then by blend, so that the inner loops are long. */
    private final double[][] bases;

    private final double[][] powers;
    private final double[] work;

    PowerMixer(double[][] blends, double[] gains, double[] weights, int classes) {
        this.blends = blends;
        this.weights = weights;
        halves = Arrays.stream(gains).mapToInt(gain -> (int) (2 * gain)).toArray();
        bases = new double[classes][blends.length];
        powers = new double[classes][blends.length];
        work = new double[blends.length];
    }

    @Override
    public void accept(double[][] scores, double[] p) {
        for (int b = 0; b < blends.length; b++) {
            for (int k = 0; k < p.length; k++) {
                p[k] = 0;
                for (int m = 0; m < scores.length; m++) {
                    p[k] += blends[b][m] * scores[m][k];
                }
            }
            double most = p[Rows.argmax(p)];
            for (int k = 0; k < p.length; k++) {
                bases[k][b] = p[k] - most == 0 ? 1 : Math.exp((p[k] - most) / 4);
                powers[k][b] = 1;
            }
        }
        Arrays.fill(p, 0);
        for (int g = 0; g < halves.length; g++) {
            Arrays.fill(work, 0);
            for (int k = 0; k < p.length; k++) {
                raise(powers[k], bases[k], halves[g] - (g == 0 ? 0 : halves[g - 1]));
                Rows.addScaled(work, 1, powers[k]);
            }
            for (int b = 0; b < work.length; b++) {
                work[b] = weights[b * halves.length + g] / work[b];
            }
            for (int k = 0; k < p.length; k++) {
                p[k] += Rows.dot(work, powers[k]);
            }
        }
        for (int k = 0; k < p.length; k++) {
            p[k] += Calibration.LAPSE * (1.0 / p.length - p[k]);
        }
    }

    private static void raise(double[] powers, double[] bases, int steps) {
        for (int step = 0; step < steps; step++) {
            for (int b = 0; b < powers.length; b++) {
                powers[b] *= bases[b];
            }
        }
    }
}
