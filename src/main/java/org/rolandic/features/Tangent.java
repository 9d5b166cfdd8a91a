package org.rolandic.features;

import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rounding;
import org.rolandic.signal.TangentSpaces;

/** Each band's covariance in the tangent space at its running geodesic mean. */
final class Tangent implements Feature {
    /** Keeps a covariance positive definite under an average reference or with bridged electrodes. */
    private static final double SHRINKAGE = 0.001;

    private final Covariances covariances;
    private final TangentSpaces spaces;
    private final DMatrixRMaj covariance;
    private final IntFunction<DMatrixRMaj> byBand = this::covariance;

    Tangent(BandSignals signals, int bands, Rounding rounding) {
        covariances = new Covariances(signals, bands);
        spaces = TangentSpaces.of(signals.channels, bands, rounding);
        covariance = new DMatrixRMaj(signals.channels, signals.channels);
    }

    @Override
    public void slide() {
        covariances.slide();
    }

    @Override
    public void compute(double[] values) {
        spaces.project(byBand, values);
    }

    private DMatrixRMaj covariance(int band) {
        covariances.get(band, covariance);
        Matrices.shrink(covariance, SHRINKAGE);
        return covariance;
    }

    @Override
    public void restart() {
        spaces.centreAt(byBand);
    }

    @Override
    public void move(double[] mean, double share) {
        spaces.move(mean, share);
    }

    @Override
    public void inherit(Feature earlier, int[] kept) {
        spaces.centreAt(band -> Matrices.part(((Tangent) earlier).spaces.centre(band), kept));
    }
}
