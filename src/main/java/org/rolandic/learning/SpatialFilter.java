package org.rolandic.learning;

import java.util.List;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;

/** Weights on the channels of one band. It reads vectors that hold one covariance triangle per band. */
public record SpatialFilter(int band, double[] weights) {
    public static List<SpatialFilter> all(int band, List<double[]> filters) {
        return filters.stream().map(weights -> new SpatialFilter(band, weights)).toList();
    }

    private int start() {
        return band * weights.length * (weights.length + 1) / 2;
    }

    /** w' C w. */
    public double variance(double[] triangles) {
        double sum = 0;
        int at = start();
        for (int i = 0; i < weights.length; i++) {
            double row = weights[i] * triangles[at++];
            for (int j = i + 1; j < weights.length; j++) {
                row += 2 * weights[j] * triangles[at++];
            }
            sum += weights[i] * row;
        }
        return Math.max(sum, Double.MIN_NORMAL);
    }

    public double logVariance(double[] triangles) {
        return Math.log(variance(triangles));
    }

    /** Shares an amount among the channels, on the diagonal of this band's triangle. */
    public void credit(double amount, double[] triangles) {
        double norm = Rows.dot(weights, weights);
        for (int i = 0; i < weights.length; i++) {
            triangles[start() + Matrices.triangleIndex(i, i, weights.length)] +=
                    amount * weights[i] * weights[i] / norm;
        }
    }
}
