package org.rolandic.erp;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;
import org.rolandic.signal.SymmetricEigen;

/**
 * The ongoing EEG, as a vector autoregression. It sums z z' over pasts z, each of which is a frame followed by the
 * {@link #ORDER} frames before it. A value: adding gives a new one.
 *
 * @param frames how many pasts the sum holds
 */
record Background(int channels, DMatrixRMaj moments, double frames) {
    static final int ORDER = 8;

    /** The weight, in frames per channel, of the belief that all channels follow one and the same scalar law. */
    private static final double RIDGE = 30;

    private static final double SPHERE_SHARE = 0.3;
    private static final double LOADING = 0.002;

    static Background empty(int channels) {
        int size = channels * (ORDER + 1);
        return new Background(channels, new DMatrixRMaj(size, size), 0);
    }

    /** With more pasts, each weighted down by as much as this whitener finds it an outlier. */
    Background plus(List<double[]> pasts, Whitener judge) {
        double[][] sum = new double[moments.numRows][moments.numRows];
        for (double[] past : pasts) {
            double weight = judge.weight(judge.innovation(past), 1);
            for (int i = 0; i < sum.length; i++) {
                Rows.addScaled(sum[i], weight * past[i], past);
            }
        }
        return new Background(channels, Matrices.sum(1, moments, 1, new DMatrixRMaj(sum)), frames + pasts.size());
    }

    /** The same, counting for no more than so many frames. */
    Background fadedTo(double most) {
        return frames <= most ? this : new Background(channels, Matrices.sum(most / frames, moments, 0, moments), most);
    }

    /** Fits the autoregression. It needs at least one frame. */
    Whitener whitener() {
        int size = moments.numRows;
        double[] scale = new double[size];
        for (int i = 0; i < size; i++) {
            scale[i] = 1 / Math.sqrt(moments.get(i % channels, i % channels) + Double.MIN_NORMAL);
        }
        DMatrixRMaj correlation = moments.copy();
        CommonOps_DDRM.multRows(scale, correlation);
        CommonOps_DDRM.multCols(correlation, scale);
        DMatrixRMaj errors = predictionErrors(correlation);
        DMatrixRMaj filter = Matrices.times(decorrelator(Matrices.sandwich(errors, correlation)), errors);
        CommonOps_DDRM.multCols(filter, Rows.times(scale, Math.sqrt(frames)));
        return new Whitener(Matrices.rows(filter));
    }

    /** [I, -A], where A is a ridge regression of a frame on those before it, drawn toward the scalar law. */
    private DMatrixRMaj predictionErrors(DMatrixRMaj correlation) {
        int size = correlation.numRows;
        DMatrixRMaj lags = new DMatrixRMaj(ORDER + 1, ORDER + 1);
        for (int i = 0; i < size; i++) {
            for (int j = i % channels; j < size; j += channels) {
                lags.add(i / channels, j / channels, correlation.get(i, j) / channels);
            }
        }
        DMatrixRMaj earlier = Matrices.loaded(corner(lags, 1), LOADING);
        DMatrixRMaj scalar = solve(earlier.copy(), CommonOps_DDRM.extract(lags, 1, ORDER + 1, 0, 1));
        DMatrixRMaj law = new DMatrixRMaj(1, ORDER + 1);
        for (int lag = 0; lag <= ORDER; lag++) {
            law.set(lag, lag == 0 ? 1 : -scalar.get(lag - 1));
        }
        DMatrixRMaj errors = CommonOps_DDRM.kron(law, CommonOps_DDRM.identity(channels), null);
        DMatrixRMaj space = CommonOps_DDRM.extract(correlation, 0, channels, 0, channels);
        DMatrixRMaj penalty = CommonOps_DDRM.kron(
                Matrices.sum(0.5, earlier, 0.5, CommonOps_DDRM.identity(ORDER)),
                Matrices.sum(1 - SPHERE_SHARE, space, SPHERE_SHARE, CommonOps_DDRM.identity(channels)),
                null);
        DMatrixRMaj rest = solve(
                Matrices.sum(1, corner(correlation, channels), RIDGE * channels / frames, penalty),
                CommonOps_DDRM.extract(Matrices.timesTransposed(correlation, errors), channels, size, 0, channels));
        for (int c = 0; c < channels; c++) {
            for (int i = channels; i < size; i++) {
                errors.add(c, i, -rest.get(i - channels, c));
            }
        }
        return errors;
    }

    /** The whitening that stays nearest to the channels, so that a response keeps its place from day to day. */
    private DMatrixRMaj decorrelator(DMatrixRMaj covariance) {
        double[] scale = new double[channels];
        for (int c = 0; c < channels; c++) {
            scale[c] = 1 / Math.sqrt(covariance.get(c, c) + 1e-12);
        }
        CommonOps_DDRM.multRows(scale, covariance);
        CommonOps_DDRM.multCols(covariance, scale);
        double loading = LOADING + 2 / frames;
        SymmetricEigen.of(covariance).map(value -> 1 / Math.sqrt(Math.max(0, value) + loading), covariance);
        CommonOps_DDRM.multCols(covariance, scale);
        return covariance;
    }

    private static DMatrixRMaj corner(DMatrixRMaj matrix, int from) {
        return CommonOps_DDRM.extract(matrix, from, matrix.numRows, from, matrix.numRows);
    }

    private static DMatrixRMaj solve(DMatrixRMaj positive, DMatrixRMaj right) {
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(positive.numRows);
        DMatrixRMaj solution = new DMatrixRMaj(right.numRows, right.numCols);
        if (solver.setA(positive)) {
            solver.solve(right, solution);
        }
        return solution;
    }
}
