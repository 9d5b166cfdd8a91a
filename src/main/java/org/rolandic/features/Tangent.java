package org.rolandic.features;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.TangentSpace;

/** Each band's covariance in the tangent space at its running geodesic mean. */
final class Tangent implements Feature {
    /** Keeps a covariance positive definite under an average reference or with bridged electrodes. */
    private static final double SHRINKAGE = 0.001;

    private final Covariances covariances;
    private final TangentSpace[] spaces;
    private final DMatrixRMaj covariance;
    private final double[] vector;

    Tangent(BandSignals signals, int bands) {
        covariances = new Covariances(signals, bands);
        spaces = new TangentSpace[bands];
        Arrays.setAll(spaces, b -> new TangentSpace(signals.channels));
        covariance = new DMatrixRMaj(signals.channels, signals.channels);
        vector = new double[spaces[0].dimension()];
    }

    @Override
    public void slide() {
        covariances.slide();
    }

    @Override
    public void compute(double[] values) {
        for (int b = 0; b < spaces.length; b++) {
            spaces[b].project(covariance(b), vector);
            System.arraycopy(vector, 0, values, b * vector.length, vector.length);
        }
    }

    private DMatrixRMaj covariance(int band) {
        covariances.get(band, covariance);
        Matrices.shrink(covariance, SHRINKAGE);
        return covariance;
    }

    @Override
    public void restart() {
        for (int b = 0; b < spaces.length; b++) {
            spaces[b].centreAt(covariance(b));
        }
    }

    @Override
    public void move(double[] mean, double share) {
        for (int b = 0; b < spaces.length; b++) {
            System.arraycopy(mean, b * vector.length, vector, 0, vector.length);
            spaces[b].move(vector, share);
        }
    }

    @Override
    public void inherit(Feature earlier, int[] kept) {
        for (int b = 0; b < spaces.length; b++) {
            spaces[b].centreAt(Matrices.part(((Tangent) earlier).spaces[b].centre(), kept));
        }
    }
}
