package org.rolandic.signal;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The tangent space of positive definite matrices at a centre M, under the affine-invariant metric (Barachant et al.
 * 2012). It allocates nothing after construction.
 */
public final class TangentSpace {
    static final double SMALLEST = 1e-200;
    static final double ROOT_TWO = Math.sqrt(2);

    private final int size;
    private final SymmetricEigen eigen;
    private final DMatrixRMaj centre;
    private final DMatrixRMaj root;
    private final DMatrixRMaj inverseRoot;
    private final DMatrixRMaj half;
    private final DMatrixRMaj work;

    public TangentSpace(int size) {
        this.size = size;
        eigen = new SymmetricEigen(size);
        centre = CommonOps_DDRM.identity(size);
        root = centre.copy();
        inverseRoot = centre.copy();
        half = centre.copy();
        work = centre.copy();
    }

    /** The tangent space at the Riemannian mean, where the matrices' vectors sum to zero. */
    public static TangentSpace atMean(List<DMatrixRMaj> matrices) {
        TangentSpace space = new TangentSpace(matrices.get(0).numRows);
        space.centreAt(Matrices.mean(matrices));
        for (int round = 0; round < 50; round++) {
            double[] step = Rows.mean(matrices.stream().map(space::project).toList());
            if (Rows.dot(step, step) < 1e-14) {
                break;
            }
            space.move(step, 1);
        }
        return space;
    }

    public int dimension() {
        return size * (size + 1) / 2;
    }

    public DMatrixRMaj centre() {
        return centre;
    }

    public void centreAt(DMatrixRMaj matrix) {
        centre.setTo(matrix);
        eigen.decompose(centre);
        eigen.map(value -> Math.sqrt(Math.max(value, SMALLEST)), root);
        eigen.map(value -> 1 / Math.sqrt(Math.max(value, SMALLEST)), inverseRoot);
    }

    public double[] project(DMatrixRMaj matrix) {
        double[] vector = new double[dimension()];
        project(matrix, vector);
        return vector;
    }

    /** The upper triangle of log(M^-1/2 C M^-1/2), by rows, weighted so that its norm is the distance from M to C. */
    public void project(DMatrixRMaj matrix, double[] vector) {
        sandwich(inverseRoot, matrix);
        eigen.decompose(work);
        eigen.map(value -> Math.log(Math.max(value, SMALLEST)), work);
        int at = 0;
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                vector[at++] = work.unsafe_get(i, j) * (i == j ? 1 : ROOT_TWO);
            }
        }
    }

    /** Moves along a geodesic: M becomes M^1/2 exp(share V) M^1/2. */
    public void move(double[] vector, double share) {
        int at = 0;
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                double value = share * vector[at++] / (i == j ? 1 : ROOT_TWO);
                work.unsafe_set(i, j, value);
                work.unsafe_set(j, i, value);
            }
        }
        eigen.decompose(work);
        eigen.map(Math::exp, work);
        sandwich(root, work);
        centreAt(work);
    }

    private void sandwich(DMatrixRMaj outer, DMatrixRMaj inner) {
        CommonOps_DDRM.multTransB(outer, inner, half);
        CommonOps_DDRM.multTransB(half, outer, work);
    }
}
