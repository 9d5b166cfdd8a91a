package org.rolandic.learning;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;

/**
 * A few long vectors, the rows of Z, in an orthonormal basis of their own span. With L L' = Z Z', their coordinates are
 * the rows of L. A linear model with a spherical prior predicts the same from those, and far more quickly.
 */
record Span(List<double[]> vectors, DMatrixRMaj lower) {
    static Span of(List<double[]> vectors) {
        DMatrixRMaj gram = Matrices.gram(vectors);
        CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
        if (!cholesky.decompose(Matrices.loaded(gram, 1e-10 * Matrices.meanDiagonal(gram) + Double.MIN_NORMAL))) {
            throw new ArithmeticException("a matrix is not positive definite");
        }
        return new Span(vectors, cholesky.getT(null));
    }

    List<double[]> coordinates() {
        return Matrices.rows(lower);
    }

    /** The weights on the coordinates that give these outputs. */
    double[] weightsFor(double[] outputs) {
        double[] weights = outputs.clone();
        TriangularSolver_DDRM.solveL(lower.data, weights, weights.length);
        return weights;
    }

    /** The long vector that has these coordinates. */
    double[] expand(double[] coordinates) {
        double[] shares = coordinates.clone();
        TriangularSolver_DDRM.solveTranL(lower.data, shares, shares.length);
        return Rows.combine(vectors, shares);
    }
}
