package org.rolandic.learning;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;
import org.rolandic.signal.SymmetricEigen;
import org.rolandic.support.Packed;

/** A covariance {@code sphere I + F' F} whose few factors, the rows of F, are orthogonal. */
public record LowRank(double sphere, List<Packed> factors) {
    /** Keeps the cost of training linear in the number of tasks. */
    private static final int MOST_FACTORS = 32;

    public static LowRank sphere(double variance) {
        return new LowRank(variance, List.of());
    }

    /** The sphere plus the strongest directions of the rows' scatter. */
    public static LowRank of(double sphere, List<double[]> rows) {
        SymmetricEigen eigen = SymmetricEigen.of(Matrices.gram(rows));
        double[] values = eigen.sortedValues();
        DMatrixRMaj vectors = eigen.sortedVectors();
        return new LowRank(
                sphere,
                IntStream.range(0, Math.min(MOST_FACTORS, values.length))
                        .filter(i -> values[i] > 1e-12 * values[0])
                        .mapToObj(i -> new Packed(Rows.combine(rows, Matrices.row(vectors, i))))
                        .toList());
    }

    /** Multiplication by the symmetric square root. */
    public UnaryOperator<double[]> root() {
        double[] gains = factors.stream()
                .map(Packed::values)
                .mapToDouble(f -> 1 / (Math.sqrt(sphere + Rows.dot(f, f)) + Math.sqrt(sphere)))
                .toArray();
        return x -> {
            double[] result = Rows.times(x, Math.sqrt(sphere));
            for (int i = 0; i < gains.length; i++) {
                double[] factor = factors.get(i).values();
                Rows.addScaled(result, gains[i] * Rows.dot(factor, x), factor);
            }
            return result;
        };
    }

    public double[][] dense(int size) {
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            matrix[i][i] = sphere;
            for (Packed factor : factors) {
                Rows.addScaled(matrix[i], factor.values()[i], factor.values());
            }
        }
        return matrix;
    }
}
