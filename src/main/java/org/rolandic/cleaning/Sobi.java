package org.rolandic.cleaning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.signal.Band;
import org.rolandic.signal.JointDiagonaliser;
import org.rolandic.signal.Matrices;

/**
 * Second-order blind identification (Belouchrani et al. 1997): the rotation of the whitened channels that makes their
 * covariances at several lags diagonal. A fixed rule then names the components that are artefacts.
 */
final class Sobi implements Fit {
    static final double[] LAG_SECONDS = {0.01, 0.02, 0.03, 0.04, 0.06, 0.08, 0.12, 0.16, 0.24, 0.32};
    static final int FEWEST_CHANNELS = 4;

    private static final int MOST_COMPONENTS = 32;
    private static final int MOST_SWEEPS = 20;
    private static final double LEAST_SINE = 1e-3;
    private static final double ROTATIONS_PER_SECOND = 2500;
    private static final double LEAST_SLOW_SHARE = 0.5;
    private static final double EYE_CONTRAST = 2.5;
    private static final double MUSCLE_CONTRAST = 4;

    private final List<Site> sites;
    private final Moments.Covariances covariances;
    private final DMatrixRMaj whitener;
    private final JointDiagonaliser diagonaliser;

    Sobi(List<Site> sites, Moments.Covariances covariances) {
        this.sites = sites;
        this.covariances = covariances;
        whitener = Matrices.of(Matrices.rows(Matrices.whitener(covariances.broad())).stream()
                .limit(MOST_COMPONENTS)
                .toList());
        diagonaliser = new JointDiagonaliser(
                covariances.lagged().stream()
                        .map(lagged -> Matrices.sandwich(whitener, lagged))
                        .toList(),
                LEAST_SINE,
                MOST_SWEEPS);
    }

    @Override
    public boolean advance(double rate) {
        return diagonaliser.advance((int) Math.ceil(ROTATIONS_PER_SECOND / rate));
    }

    /** One filter a row, whose output has unit variance in the broad band. */
    DMatrixRMaj unmixing() {
        return Matrices.times(diagonaliser.solve(), whitener);
    }

    @Override
    public List<Component> artefacts() {
        DMatrixRMaj filters = unmixing();
        DMatrixRMaj patterns = Matrices.timesTransposed(filters, covariances.broad());
        List<Component> found = new ArrayList<>();
        for (int k = 0; k < filters.numRows; k++) {
            double[] filter = Matrices.row(filters, k);
            double[] pattern = Matrices.row(patterns, k);
            if (isEye(filter, pattern)) {
                found.add(new Component(Component.Origin.EYE, pattern, filter));
            } else if (isMuscle(filter, pattern)) {
                found.add(new Component(Component.Origin.MUSCLE, pattern, filter));
            }
        }
        return found;
    }

    /** Mostly slow, and far stronger at the eyes than behind the frontal rows. */
    private boolean isEye(double[] filter, double[] pattern) {
        return Matrices.quadratic(filter, covariances.slow()) > LEAST_SLOW_SHARE
                && strength(pattern, Site::atEyes) > EYE_CONTRAST * strength(pattern, site -> !site.frontal());
    }

    /** A spectrum that does not fall, and a peak at the rim of the cap that is far stronger than the inner channels. */
    private boolean isMuscle(double[] filter, double[] pattern) {
        int peak = Component.peak(pattern);
        return density(filter, covariances.fast(), Moments.FAST) > density(filter, covariances.middle(), Moments.MIDDLE)
                && sites.get(peak).atRim()
                && Math.abs(pattern[peak]) > MUSCLE_CONTRAST * strength(pattern, site -> !site.atRim() && !site.eog());
    }

    private static double density(double[] filter, DMatrixRMaj covariance, Band band) {
        return Matrices.quadratic(filter, covariance) / (band.high() - band.low());
    }

    /** The root mean square over some channels; NaN, which passes no test, where there are none. */
    private double strength(double[] pattern, Predicate<Site> where) {
        return Math.sqrt(IntStream.range(0, pattern.length)
                .filter(c -> where.test(sites.get(c)))
                .mapToDouble(c -> pattern[c] * pattern[c])
                .average()
                .orElse(Double.NaN));
    }
}
