package org.rolandic.features;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.rolandic.signal.Band;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.RowRing;
import org.rolandic.signal.Rows;
import org.rolandic.signal.Shrinkage;
import org.rolandic.signal.SymmetricEigen;

/**
 * The power spectrum of the channels after whitening by their running Ledoit-Wolf covariance. The mean over a trial's
 * windows is Welch's estimate.
 */
final class WhiteSpectrum implements Feature {
    private final BandSignals signals;
    private final BinnedPower power;
    private final RowRing white;
    private DMatrixRMaj covariance;
    private double[][] whitener;
    private double fourthMoment;

    WhiteSpectrum(BandSignals signals, List<Band> bins) {
        this.signals = signals;
        power = new BinnedPower(signals.length, signals.rate, bins);
        white = new RowRing(signals.length, signals.channels);
        covariance = CommonOps_DDRM.identity(signals.channels);
        whitener = Matrices.rows(covariance).toArray(double[][]::new);
    }

    @Override
    public void compute(double[] values) {
        for (int t = 0; t < signals.length; t++) {
            double[] row = white.claim();
            double[] sample = signals.at(t);
            Arrays.fill(row, 0);
            for (int c = 0; c < row.length; c++) {
                Rows.addScaled(row, sample[c], whitener[c]);
            }
        }
        power.compute(white, values);
    }

    @Override
    public void restart() {
        follow(1);
    }

    @Override
    public void move(double[] mean, double share) {
        follow(share);
    }

    private void follow(double share) {
        List<double[]> window = IntStream.range(0, signals.length)
                .mapToObj(t -> Arrays.copyOf(signals.at(t), signals.channels))
                .toList();
        covariance = Matrices.sum(1 - share, covariance, share / signals.length, Matrices.scatter(window));
        fourthMoment += share
                * (window.stream()
                                .mapToDouble(x -> Math.pow(Rows.dot(x, x), 2))
                                .average()
                                .orElseThrow()
                        - fourthMoment);
        whitenBy(Shrinkage.ledoitWolf(
                signals.channels,
                CommonOps_DDRM.trace(covariance),
                Rows.dot(covariance.data, covariance.data),
                fourthMoment,
                signals.length / share));
    }

    private void whitenBy(double shrinkage) {
        DMatrixRMaj shrunk = covariance.copy();
        Matrices.shrink(shrunk, Math.max(1e-6, shrinkage));
        SymmetricEigen.of(shrunk).map(value -> 1 / Math.sqrt(value), shrunk);
        whitener = Matrices.rows(shrunk).toArray(double[][]::new);
    }

    @Override
    public void inherit(Feature earlier, int[] kept) {
        WhiteSpectrum other = (WhiteSpectrum) earlier;
        covariance = Matrices.part(other.covariance, kept);
        fourthMoment = other.fourthMoment;
        whitenBy(0);
    }
}
