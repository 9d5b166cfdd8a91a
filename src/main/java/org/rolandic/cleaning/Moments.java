package org.rolandic.cleaning;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.rolandic.signal.Band;
import org.rolandic.signal.FilterBank;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.RowRing;
import org.rolandic.signal.Rows;

/** Running sums of the products of channels, which are all that a fit needs of the past signal. */
final class Moments {
    static final Band BROAD = new Band(1, 40);
    static final Band SLOW = new Band(1, 5);
    static final Band MIDDLE = new Band(8, 20);
    static final Band FAST = new Band(20, 40);

    private static final List<Band> BANDS = List.of(BROAD, SLOW, MIDDLE, FAST);
    private static final double PRODUCTS_PER_SECOND = 80;

    /** Covariances in each band, up to one factor, and the symmetric ones of the broad band at each lag. */
    record Covariances(
            DMatrixRMaj broad, DMatrixRMaj slow, DMatrixRMaj middle, DMatrixRMaj fast, List<DMatrixRMaj> lagged) {}

    private final List<FilterBank> filters;
    private final int[] lags;
    private final int stride;
    private final RowRing broad;
    private final double[][] filtered;
    private final double[][][] inBand;
    private final double[][][] atLag;

    Moments(int channels, double rate, double[] lagSeconds) {
        filters = BANDS.stream()
                .map(band -> FilterBank.bandPass(List.of(band), 2, rate, channels))
                .toList();
        lags = Arrays.stream(lagSeconds)
                .mapToInt(seconds -> (int) Math.max(1, Math.round(seconds * rate)))
                .distinct()
                .toArray();
        stride = (int) Math.max(1, Math.round(rate / PRODUCTS_PER_SECOND));
        broad = new RowRing(1 + Arrays.stream(lags).max().orElse(0), channels);
        filtered = new double[BANDS.size()][channels];
        inBand = new double[BANDS.size()][channels][channels];
        atLag = new double[lags.length][channels][channels];
    }

    /** Takes every sample, and adds it to the sums only if it is sound. */
    void push(double[] row, boolean sound) {
        filtered[0] = broad.claim();
        for (int b = 0; b < filtered.length; b++) {
            filters.get(b).apply(row, filtered[b]);
        }
        if (sound && broad.end() % stride == 0) {
            for (int b = 0; b < filtered.length; b++) {
                add(inBand[b], filtered[b], filtered[b]);
            }
            for (int l = 0; l < lags.length; l++) {
                add(atLag[l], filtered[0], broad.row(broad.end() - 1 - lags[l]));
            }
        }
    }

    private static void add(double[][] sums, double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            Rows.addScaled(sums[i], x[i], y);
        }
    }

    /** Lets all that was summed count by this share from now on. */
    void fade(double share) {
        for (double[][][] sums : List.of(inBand, atLag)) {
            Arrays.stream(sums).flatMap(Arrays::stream).forEach(row -> Rows.scale(row, share));
        }
    }

    Covariances of(int[] channels) {
        Function<double[][], DMatrixRMaj> part = sums -> {
            DMatrixRMaj matrix = Matrices.part(new DMatrixRMaj(sums), channels);
            return Matrices.sum(0.5, matrix, 0.5, CommonOps_DDRM.transpose(matrix, null));
        };
        List<DMatrixRMaj> bands = Arrays.stream(inBand).map(part).toList();
        return new Covariances(
                bands.get(0),
                bands.get(1),
                bands.get(2),
                bands.get(3),
                Arrays.stream(atLag).map(part).toList());
    }
}
