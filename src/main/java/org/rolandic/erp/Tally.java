package org.rolandic.erp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;

/**
 * Regresses the whitened EEG of one selection on each symbol's flashes, frame by frame. Responses that overlap add
 * up, so flashes may come at any pace and in any order.
 */
final class Tally {
    private static final int SHAPES = Waveforms.COUNT;

    /** The prior variance of the response that every flash evokes, attended or not. It is wide. */
    static final double COMMON_VARIANCE = 0.3;

    /** The noise's level is followed over about a second. */
    private static final double UNREST_STEP = 0.04;

    static final double LEAST_UNREST = 0.5;

    /**
     * A flash.
     *
     * @param time in seconds from the selection's first flash
     * @param gains for each symbol, the size of the response if it is the attended one; zero if it is not lit
     */
    record Flash(double time, double[] gains) {}

    private final List<String> sites;
    private final Whitener whitener;

    /** For each symbol the sum of u [u, a, e]', and last the same for a, which is u for all flashes. */
    private final double[][][] products;

    private final double[][] shapes;
    private final double[] shape = new double[SHAPES];
    private final double[] row;
    private final double[] power;
    private int firstFlash;
    private int frames;
    private double unrest = 1;

    Tally(List<String> sites, int symbols, Whitener whitener) {
        this.sites = sites;
        this.whitener = whitener;
        row = new double[2 * SHAPES + sites.size()];
        products = new double[symbols + 1][SHAPES][row.length];
        shapes = new double[symbols + 1][SHAPES];
        power = new double[sites.size()];
    }

    /** Adds a frame with its past. Frames come in order, and the flashes hold all that came before it. */
    void add(double time, double[] past, List<Flash> flashes) {
        double[] innovation = whitener.innovation(past);
        double weight = whitener.weight(innovation, unrest);
        double surprise = weight * Rows.dot(innovation, innovation) / innovation.length;
        unrest = Math.max(LEAST_UNREST, unrest * (1 + UNREST_STEP * (surprise - 1)));
        frames++;
        for (int c = 0; c < power.length; c++) {
            power[c] += weight * innovation[c] * innovation[c];
        }
        sumShapes(time, flashes);
        System.arraycopy(shapes[shapes.length - 1], 0, row, SHAPES, SHAPES);
        System.arraycopy(innovation, 0, row, 2 * SHAPES, innovation.length);
        for (int s = 0; s < shapes.length; s++) {
            System.arraycopy(shapes[s], 0, row, 0, SHAPES);
            for (int k = 0; k < SHAPES; k++) {
                if (row[k] != 0) {
                    Rows.addScaled(products[s][k], weight * row[k], row);
                }
            }
        }
    }

    private void sumShapes(double time, List<Flash> flashes) {
        while (firstFlash < flashes.size() && flashes.get(firstFlash).time() < time - Waveforms.SECONDS) {
            firstFlash++;
        }
        for (double[] sum : shapes) {
            Arrays.fill(sum, 0);
        }
        for (int f = firstFlash; f < flashes.size() && flashes.get(f).time() < time; f++) {
            Flash flash = flashes.get(f);
            Arrays.fill(shape, 0);
            Waveforms.add(shape, time - flash.time(), 1);
            Rows.addScaled(shapes[shapes.length - 1], 1, shape);
            for (int s = 0; s < flash.gains().length; s++) {
                if (flash.gains()[s] > 0) {
                    Rows.addScaled(shapes[s], flash.gains()[s], shape);
                }
            }
        }
    }

    /** The variance of the recent noise, over the variance that the whitener expects. */
    double unrest() {
        return unrest;
    }

    /** Each symbol's sums, with the response that is common to all flashes integrated out. */
    List<Sums> sums() {
        DMatrixRMaj all = new DMatrixRMaj(products[products.length - 1]);
        DMatrixRMaj root = Matrices.loaded(columns(all, 0, SHAPES), 1 / COMMON_VARIANCE);
        new CholeskyDecompositionInner_DDRM(true).decompose(root);
        TriangularSolver_DDRM.invertLower(root.data, SHAPES);
        DMatrixRMaj common = Matrices.times(root, columns(all, 2 * SHAPES, row.length));
        // A site that is noisier than the others expect, such as an electrode that has just come loose, is scaled down.
        double[] trust = Arrays.stream(power)
                .map(sum -> sum > frames ? Math.sqrt(frames / sum) : 1)
                .toArray();
        List<Sums> sums = new ArrayList<>();
        for (int s = 0; s + 1 < products.length; s++) {
            DMatrixRMaj own = new DMatrixRMaj(products[s]);
            DMatrixRMaj shared = Matrices.timesTransposed(root, columns(own, SHAPES, 2 * SHAPES));
            DMatrixRMaj gram = columns(own, 0, SHAPES);
            CommonOps_DDRM.multAddTransA(-1, shared, shared, gram);
            DMatrixRMaj cross = CommonOps_DDRM.transpose(columns(own, 2 * SHAPES, row.length), null);
            CommonOps_DDRM.multAddTransA(-1, common, shared, cross);
            CommonOps_DDRM.multRows(trust, cross);
            sums.add(Sums.of(sites, gram, cross));
        }
        return sums;
    }

    private static DMatrixRMaj columns(DMatrixRMaj matrix, int from, int to) {
        return CommonOps_DDRM.extract(matrix, 0, SHAPES, from, to);
    }
}
