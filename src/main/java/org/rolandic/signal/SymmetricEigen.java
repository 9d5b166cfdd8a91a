package org.rolandic.signal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQREigenHelper_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;
import org.ejml.dense.row.decomposition.hessenberg.TridiagonalDecompositionHouseholder_DDRM;

/** A = V' diag(values) V for symmetric matrices of one size, in a workspace that is reused. */
public final class SymmetricEigen {
    private final int size;
    private final TridiagonalDecompositionHouseholder_DDRM tridiagonal = new TridiagonalDecompositionHouseholder_DDRM();
    private final SymmetricQREigenHelper_DDRM rotations = new SymmetricQREigenHelper_DDRM();
    private final SymmetricQrAlgorithm_DDRM qr = new SymmetricQrAlgorithm_DDRM(rotations);
    private final DMatrixRMaj copy;
    private final DMatrixRMaj vectors;
    private final double[] values;
    private final double[] offDiagonal;

    public SymmetricEigen(int size) {
        this.size = size;
        copy = new DMatrixRMaj(size, size);
        vectors = new DMatrixRMaj(size, size);
        values = new double[size];
        offDiagonal = new double[size];
    }

    public static SymmetricEigen of(DMatrixRMaj matrix) {
        SymmetricEigen eigen = new SymmetricEigen(matrix.numRows);
        eigen.decompose(matrix);
        return eigen;
    }

    public void decompose(DMatrixRMaj matrix) {
        copy.setTo(matrix);
        tridiagonal.decompose(copy);
        tridiagonal.getDiagonal(values, offDiagonal);
        rotations.init(values, offDiagonal, size);
        rotations.setQ(tridiagonal.getQ(vectors, true));
        // The fast way solves 2 by 2 blocks without turning the vectors.
        qr.setFastEigenvalues(false);
        if (!qr.process(-1, null, null)) {
            Arrays.fill(values, Double.NaN);
        }
    }

    public double value(int index) {
        return values[index];
    }

    /** The eigenvectors as rows, from the largest eigenvalue to the smallest. */
    public DMatrixRMaj sortedVectors() {
        int[] order = order();
        DMatrixRMaj sorted = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            System.arraycopy(vectors.data, order[i] * size, sorted.data, i * size, size);
        }
        return sorted;
    }

    public double[] sortedValues() {
        return Arrays.stream(order()).mapToDouble(i -> values[i]).toArray();
    }

    private int[] order() {
        return Rows.highest(values, size);
    }

    /** f(A) = V' diag(f(values)) V. */
    public void map(DoubleUnaryOperator function, DMatrixRMaj result) {
        double[] v = vectors.data;
        double[] out = result.data;
        result.zero();
        for (int k = 0; k < size; k++) {
            double mapped = function.applyAsDouble(values[k]);
            for (int i = 0; i < size; i++) {
                double factor = mapped * v[k * size + i];
                for (int j = i; j < size; j++) {
                    out[i * size + j] += factor * v[k * size + j];
                }
            }
        }
        for (int i = 1; i < size; i++) {
            for (int j = 0; j < i; j++) {
                out[i * size + j] = out[j * size + i];
            }
        }
    }
}
