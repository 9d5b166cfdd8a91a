package org.rolandic.signal;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Matrix algebra that returns new matrices, for work outside the path of a sample. */
public final class Matrices {
    private Matrices() {}

    public static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.mult(a, b, null);
    }

    /** A B'. */
    public static DMatrixRMaj timesTransposed(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.multTransB(a, b, null);
    }

    /** W C W' for a symmetric C. */
    public static DMatrixRMaj sandwich(DMatrixRMaj w, DMatrixRMaj c) {
        return timesTransposed(timesTransposed(w, c), w);
    }

    /** a A + b B. */
    public static DMatrixRMaj sum(double a, DMatrixRMaj first, double b, DMatrixRMaj second) {
        return CommonOps_DDRM.add(a, first, b, second, null);
    }

    public static DMatrixRMaj mean(List<DMatrixRMaj> matrices) {
        DMatrixRMaj first = matrices.get(0);
        return DMatrixRMaj.wrap(
                first.numRows,
                first.numCols,
                Rows.mean(matrices.stream().map(m -> m.data).toList()));
    }

    /** A + amount I. */
    public static DMatrixRMaj loaded(DMatrixRMaj matrix, double amount) {
        DMatrixRMaj result = matrix.copy();
        for (int i = 0; i < result.numRows; i++) {
            result.add(i, i, amount);
        }
        return result;
    }

    public static double meanDiagonal(DMatrixRMaj matrix) {
        return CommonOps_DDRM.trace(matrix) / matrix.numRows;
    }

    /** (1 - share) C + share (trace C / size) I, in place. */
    public static void shrink(DMatrixRMaj covariance, double share) {
        double sphere = share * meanDiagonal(covariance);
        Rows.scale(covariance.data, 1 - share);
        for (int i = 0; i < covariance.numRows; i++) {
            covariance.add(i, i, sphere);
        }
    }

    public static DMatrixRMaj inverse(DMatrixRMaj matrix) {
        DMatrixRMaj inverse = matrix.copy();
        CommonOps_DDRM.invert(inverse);
        return inverse;
    }

    /** The rows of P, with P C P' = I. Directions in which C has no variance are left out. */
    public static DMatrixRMaj whitener(DMatrixRMaj covariance) {
        SymmetricEigen eigen = SymmetricEigen.of(covariance);
        double[] values = eigen.sortedValues();
        DMatrixRMaj vectors = eigen.sortedVectors();
        return of(IntStream.range(0, values.length)
                .filter(i -> i == 0 || values[i] > 1e-10 * values[0])
                .mapToObj(i -> Rows.times(row(vectors, i), 1 / Math.sqrt(values[i])))
                .toList());
    }

    /** Solves A x = b for a positive definite A, which it overwrites, as often as asked. */
    public static UnaryOperator<double[]> solver(DMatrixRMaj matrix) {
        int size = matrix.numRows;
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(size);
        if (!solver.setA(matrix)) {
            throw new ArithmeticException("a matrix is not positive definite");
        }
        return b -> {
            DMatrixRMaj x = new DMatrixRMaj(size, 1);
            solver.solve(DMatrixRMaj.wrap(size, 1, b.clone()), x);
            return x.data;
        };
    }

    /** X X' for the rows of X. */
    public static DMatrixRMaj gram(List<double[]> rows) {
        return scatter(rows(CommonOps_DDRM.transpose(of(rows), null)));
    }

    /** X' X for the rows of X. */
    public static DMatrixRMaj scatter(List<double[]> rows) {
        double[][] sum = new double[rows.get(0).length][rows.get(0).length];
        for (int i = 0; i < sum.length; i++) {
            for (double[] row : rows) {
                Rows.addScaled(sum[i], row[i], row);
            }
        }
        return new DMatrixRMaj(sum);
    }

    /** w' C w. */
    public static double quadratic(double[] w, DMatrixRMaj c) {
        return VectorVectorMult_DDRM.innerProdA(DMatrixRMaj.wrap(w.length, 1, w), c, DMatrixRMaj.wrap(w.length, 1, w));
    }

    public static DMatrixRMaj of(List<double[]> rows) {
        return new DMatrixRMaj(rows.toArray(double[][]::new));
    }

    public static double[] row(DMatrixRMaj matrix, int row) {
        return Arrays.copyOfRange(matrix.data, row * matrix.numCols, (row + 1) * matrix.numCols);
    }

    public static List<double[]> rows(DMatrixRMaj matrix) {
        return IntStream.range(0, matrix.numRows).mapToObj(i -> row(matrix, i)).toList();
    }

    /** The rows and columns with these indices. */
    public static DMatrixRMaj part(DMatrixRMaj matrix, int[] indices) {
        return CommonOps_DDRM.extract(matrix, indices, indices.length, indices, indices.length, null);
    }

    /** The place of entry (i, j) in an upper triangle that is stored by rows. */
    public static int triangleIndex(int i, int j, int size) {
        int row = Math.min(i, j);
        return row * size - row * (row + 1) / 2 + Math.max(i, j);
    }

    /** The symmetric matrix whose upper triangle is the given one of several that lie in a row. */
    public static DMatrixRMaj fromTriangle(double[] triangles, int which, int size) {
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        int at = which * size * (size + 1) / 2;
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++, at++) {
                matrix.unsafe_set(i, j, triangles[at]);
                matrix.unsafe_set(j, i, triangles[at]);
            }
        }
        return matrix;
    }

    public static double[] triangle(DMatrixRMaj matrix) {
        double[] triangle = new double[matrix.numRows * (matrix.numRows + 1) / 2];
        for (int i = 0; i < matrix.numRows; i++) {
            System.arraycopy(
                    matrix.data,
                    i * matrix.numRows + i,
                    triangle,
                    triangleIndex(i, i, matrix.numRows),
                    matrix.numRows - i);
        }
        return triangle;
    }
}
