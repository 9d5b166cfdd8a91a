package org.rolandic.features;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.signal.SlidingCovariance;

/** Each band's covariance over the window, as an upper triangle. */
final class Covariances implements Feature {
    private final BandSignals signals;
    private final SlidingCovariance[] bands;

    Covariances(BandSignals signals, int bandCount) {
        this.signals = signals;
        bands = new SlidingCovariance[bandCount];
        Arrays.setAll(bands, b -> new SlidingCovariance(signals.length, b * signals.channels, signals.channels));
    }

    @Override
    public void slide() {
        for (SlidingCovariance band : bands) {
            band.slide(signals.lanes);
        }
    }

    @Override
    public void compute(double[] values) {
        for (int b = 0; b < bands.length; b++) {
            bands[b].triangle(values, b * (values.length / bands.length));
        }
    }

    void get(int band, DMatrixRMaj covariance) {
        bands[band].get(covariance);
    }
}
