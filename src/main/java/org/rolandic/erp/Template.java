package org.rolandic.erp;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;
import org.rolandic.signal.SymmetricEigen;

/**
 * A Gaussian belief about the response H, of sites by waveforms. Before the sums that it has seen, each column of H
 * varies about the mean with one spatial covariance, whose eigenvectors are the {@code patterns}.
 */
final class Template {
    private static final int SHAPES = Waveforms.COUNT;

    /** The weight of the spatial covariance so far, against the {@code SHAPES} columns that were seen. */
    private static final double SPATIAL_INERTIA = 16;

    private static final int SPATIAL_ROUNDS = 8;

    private final DMatrixRMaj mean;
    private final DMatrixRMaj patterns;
    private final double[] variances;
    private final Sums seen;
    private final DMatrixRMaj seenBeyond;
    private final double seenEvidence;

    private Template(DMatrixRMaj mean, DMatrixRMaj patterns, double[] variances, Sums seen) {
        this.mean = mean;
        this.patterns = patterns;
        this.variances = variances;
        this.seen = seen;
        seenBeyond = seen.beyond(mean);
        seenEvidence = evidence(seen.g(), seenBeyond);
    }

    /** The same variance in every direction, about a mean. */
    static Template around(DMatrixRMaj mean, double variance, Sums seen) {
        return new Template(mean, CommonOps_DDRM.identity(mean.numRows), Rows.filled(mean.numRows, variance), seen);
    }

    /** A spatial covariance about a mean. */
    static Template around(DMatrixRMaj mean, DMatrixRMaj covariance, Sums seen) {
        SymmetricEigen space = SymmetricEigen.of(covariance);
        return new Template(mean, space.sortedVectors(), space.sortedValues(), seen);
    }

    /** Any response of about this variance. */
    static Template vague(List<String> sites, double variance) {
        return around(new DMatrixRMaj(sites.size(), SHAPES), variance, Sums.none(sites));
    }

    /** How much likelier the sums are with such a response than with none, as a logarithm. */
    double logBayesFactor(Sums sums) {
        DMatrixRMaj beyond = sums.beyond(mean);
        double ofMean = (Rows.dot(mean.data, sums.b().data) + Rows.dot(mean.data, beyond.data)) / 2;
        CommonOps_DDRM.addEquals(beyond, seenBeyond);
        return ofMean + evidence(Matrices.sum(1, seen.g(), 1, sums.g()), beyond) - seenEvidence;
    }

    /** The sum over patterns of [b' (G + I/v)^-1 b - log det(I + v G)] / 2. */
    private double evidence(DMatrixRMaj gram, DMatrixRMaj cross) {
        DMatrixRMaj turned = Matrices.times(patterns, cross);
        CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
        DMatrixRMaj root = gram;
        double logDeterminant = 0;
        double sum = 0;
        for (int c = 0; c < variances.length; c++) {
            if (c == 0 || variances[c] != variances[c - 1]) {
                root = Matrices.loaded(gram, 1 / variances[c]);
                if (!cholesky.decompose(root)) {
                    throw new ArithmeticException("a matrix is not positive definite");
                }
                double product = 1;
                for (int k = 0; k < SHAPES; k++) {
                    product *= variances[c] * root.get(k, k) * root.get(k, k);
                }
                logDeterminant = StrictMath.log(product);
            }
            double[] solved = Matrices.row(turned, c);
            TriangularSolver_DDRM.solveL(root.data, solved, SHAPES);
            sum += Rows.dot(solved, solved) - logDeterminant;
        }
        return sum / 2;
    }

    /** With the size of the variances that best explains what was seen, under a log-normal prior. */
    Template resized() {
        Template best = this;
        double highest = seenEvidence;
        for (int step = -2; step <= 9; step++) {
            double logGain = step * StrictMath.log(2) / 2;
            Template other = new Template(mean, patterns, Rows.times(variances, StrictMath.exp(logGain)), seen);
            if (other.seenEvidence - logGain * logGain / 2 > highest) {
                highest = other.seenEvidence - logGain * logGain / 2;
                best = other;
            }
        }
        return best;
    }

    /** With the spatial covariance moved, by expectation maximisation, toward the few patterns that carry a response. */
    Template focused() {
        SymmetricEigen time = SymmetricEigen.of(seen.g());
        double[] information = time.sortedValues();
        DMatrixRMaj cross = Matrices.timesTransposed(seenBeyond, time.sortedVectors());
        DMatrixRMaj start = unturned(patterns, CommonOps_DDRM.diag(variances));
        DMatrixRMaj directions = patterns;
        double[] sizes = variances;
        for (int round = 0; round < SPATIAL_ROUNDS; round++) {
            DMatrixRMaj estimate = Matrices.times(directions, cross);
            DMatrixRMaj scatter = new DMatrixRMaj(sizes.length, sizes.length);
            for (int c = 0; c < sizes.length; c++) {
                for (int k = 0; k < SHAPES; k++) {
                    double doubt = sizes[c] / (1 + sizes[c] * information[k]);
                    estimate.set(c, k, doubt * estimate.get(c, k));
                    scatter.add(c, c, doubt);
                }
            }
            CommonOps_DDRM.multAddTransB(estimate, estimate, scatter);
            double share = 1 / (SHAPES + SPATIAL_INERTIA);
            SymmetricEigen space = SymmetricEigen.of(
                    Matrices.sum(share, unturned(directions, scatter), SPATIAL_INERTIA * share, start));
            directions = space.sortedVectors();
            sizes = space.sortedValues();
        }
        return new Template(mean, directions, sizes, seen);
    }

    private static DMatrixRMaj unturned(DMatrixRMaj directions, DMatrixRMaj covariance) {
        return Matrices.sandwich(CommonOps_DDRM.transpose(directions, null), covariance);
    }

    /** The expected response. */
    DMatrixRMaj response() {
        List<double[]> turned = Matrices.rows(Matrices.times(patterns, seenBeyond));
        for (int c = 0; c < variances.length; c++) {
            double[] row = turned.get(c);
            double[] solved =
                    Matrices.solver(Matrices.loaded(seen.g(), 1 / variances[c])).apply(row);
            System.arraycopy(solved, 0, row, 0, SHAPES);
        }
        DMatrixRMaj response = mean.copy();
        CommonOps_DDRM.multAddTransA(patterns, Matrices.of(turned), response);
        return response;
    }
}
