package org.rolandic.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;
import org.rolandic.signal.Shrinkage;
import org.rolandic.support.Packed;

/**
 * Linear discriminant analysis with equal class priors, as scikit-learn's {@code lsqr} solver does it. The covariance
 * is kept as a diagonal plus the samples, so that many features on few trials cost little.
 */
public final class Lda {
    /** Keeps a singular covariance invertible. */
    private static final double LEAST_SHRINKAGE = 1e-8;

    private Lda() {}

    public static Linear plain(Data data) {
        return fit(data, false);
    }

    /** Each class's covariance is shrunk, after standardising, by the estimate of Ledoit and Wolf. */
    public static Linear shrunk(Data data) {
        return fit(data, true);
    }

    private static Linear fit(Data data, boolean shrink) {
        double[] diagonal = new double[data.dimension()];
        List<double[]> means = new ArrayList<>();
        List<double[]> deviations = new ArrayList<>();
        for (int k = 0; k < data.classes(); k++) {
            List<double[]> rows = data.of(k);
            Standardiser standard = Standardiser.of(rows);
            double[] mean = standard.mean().values();
            double share = Math.max(
                    LEAST_SHRINKAGE,
                    shrink ? shrinkage(rows.stream().map(standard::apply).toList()) : 0);
            Rows.addSquares(diagonal, Rows.times(standard.deviation().values(), Math.sqrt(share / data.classes())));
            rows.forEach(x -> deviations.add(
                    Rows.times(Rows.minus(x, mean), Math.sqrt((1 - share) / rows.size() / data.classes()))));
            means.add(mean);
        }
        UnaryOperator<double[]> scale = x -> IntStream.range(0, x.length)
                .mapToDouble(i -> x[i] / Math.sqrt(diagonal[i]))
                .toArray();
        List<double[]> v = deviations.stream().map(scale).toList();
        double[] centre = Rows.mean(means);
        List<double[]> weights = new ArrayList<>();
        double[] bias = new double[data.classes()];
        for (int k = 0; k < bias.length; k++) {
            // (I + V'V)^-1 m = m - (I + V'V)^-1 V' (V m)
            double[] m = scale.apply(Rows.minus(means.get(k), centre));
            double[] w = scale.apply(Rows.minus(
                    m,
                    Ridge.solve(
                            v, v.stream().mapToDouble(row -> Rows.dot(row, m)).toArray(), 1)));
            bias[k] = -(Rows.dot(w, means.get(k)) + Rows.dot(w, centre)) / 2;
            weights.add(w);
        }
        return new Linear(Packed.all(weights), bias);
    }

    private static double shrinkage(List<double[]> rows) {
        int n = rows.size();
        DMatrixRMaj products = n < rows.get(0).length ? Matrices.gram(rows) : Matrices.scatter(rows);
        double fourth =
                rows.stream().mapToDouble(x -> Math.pow(Rows.dot(x, x), 2)).sum() / n;
        return Shrinkage.ledoitWolf(
                rows.get(0).length,
                CommonOps_DDRM.trace(products) / n,
                Rows.dot(products.data, products.data) / n / n,
                fourth,
                n);
    }
}
