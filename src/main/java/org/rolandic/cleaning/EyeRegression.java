package org.rolandic.cleaning;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.SymmetricEigen;

/**
 * Regression on the eyes. The patterns A are every channel's coefficients on the references, at 1 to 5 Hz. The
 * references hear the brain too, so what is subtracted is not their signal but that of the filters W = (A' C^-1 A)^-1
 * A' C^-1, which pass the patterns whole and have the least power in C, the covariance from 8 to 40 Hz.
 */
record EyeRegression(List<Site> sites, Moments.Covariances covariances) implements Fit {
    /** In order of preference. Two of them tell looking sideways from blinking. */
    static final List<String> STAND_INS = List.of("Fp1", "Fp2", "AF7", "AF8", "Fpz", "AF3", "AF4", "AFz");

    private static final double LOADING = 1e-3;

    /** The EOG channels, or else two electrodes at the eyes. */
    static int[] references(List<Site> sites) {
        int[] eog =
                IntStream.range(0, sites.size()).filter(c -> sites.get(c).eog()).toArray();
        return eog.length > 0
                ? eog
                : STAND_INS.stream()
                        .mapToInt(name -> sites.indexOf(new Site(name, false)))
                        .filter(c -> c >= 0)
                        .limit(2)
                        .toArray();
    }

    @Override
    public List<Component> artefacts() {
        int[] references = references(sites);
        if (references.length == 0) {
            return List.of();
        }
        DMatrixRMaj slow = covariances.slow();
        DMatrixRMaj products = Matrices.of(
                IntStream.of(references).mapToObj(c -> Matrices.row(slow, c)).toList());
        DMatrixRMaj patterns = Matrices.times(inverse(Matrices.part(slow, references), 1e-6), products);
        DMatrixRMaj weighted = Matrices.times(
                patterns, inverse(Matrices.sum(1, covariances.middle(), 1, covariances.fast()), LOADING));
        DMatrixRMaj filters = Matrices.times(inverse(Matrices.timesTransposed(weighted, patterns), 1e-9), weighted);
        return uncorrelated(patterns, filters);
    }

    /** The same subtraction as components whose shares add up: as a rule, blinks and then sideways looks. */
    private List<Component> uncorrelated(DMatrixRMaj patterns, DMatrixRMaj filters) {
        DMatrixRMaj covariance = Matrices.sandwich(filters, covariances.broad());
        DMatrixRMaj whitener = Matrices.whitener(covariance);
        DMatrixRMaj white = Matrices.times(Matrices.times(whitener, covariance), patterns);
        DMatrixRMaj rotation =
                SymmetricEigen.of(Matrices.timesTransposed(white, white)).sortedVectors();
        DMatrixRMaj turnedPatterns = Matrices.times(rotation, white);
        DMatrixRMaj turnedFilters = Matrices.times(Matrices.times(rotation, whitener), filters);
        return IntStream.range(0, rotation.numRows)
                .mapToObj(k -> new Component(
                        Component.Origin.EYE, Matrices.row(turnedPatterns, k), Matrices.row(turnedFilters, k)))
                .toList();
    }

    private static DMatrixRMaj inverse(DMatrixRMaj matrix, double loading) {
        return Matrices.inverse(Matrices.loaded(matrix, loading * Matrices.meanDiagonal(matrix)));
    }
}
