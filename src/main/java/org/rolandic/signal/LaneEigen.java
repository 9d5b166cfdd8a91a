package org.rolandic.signal;

import static org.rolandic.signal.MatrixKernels.LANES;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A = Z' diag(values) Z for four small symmetric matrices at once, laid out as {@link MatrixKernels} says: Householder's
 * reduction, then QL steps with Wilkinson's shift (Golub and Van Loan, chapter 8). One small matrix leaves a processor
 * waiting for square roots; four share that wait. A matrix that is not finite gives NaN in its own lane alone.
 */
final class LaneEigen {
    /** An entry beside the diagonal counts as zero below this share of the diagonal's mean size. */
    private static final double TOLERANCE = 1e-13;

    private static final int MOST_STEPS = 40;

    private final MatrixKernels kernels;
    private final int size;
    private final int row;
    private final double[] vectors;
    private final double[] values;
    private final double[] beside;
    private final double[][] normals;
    private final double[] columns;
    private final double[] ones;
    private final double[] work;
    private final double[] small = new double[LANES];
    private final double[] shifts = new double[LANES];

    LaneEigen(int size, MatrixKernels kernels) {
        this.kernels = kernels;
        this.size = size;
        row = size * LANES;
        vectors = new double[size * row];
        values = new double[row];
        beside = new double[row];
        normals = new double[size][row];
        columns = new double[size * row];
        ones = Rows.filled(row, 1);
        work = new double[2 * row];
    }

    /** It overwrites the matrices. */
    void decompose(double[] matrices) {
        reduce(matrices);
        Arrays.fill(small, 0);
        for (int at = 0; at < row; at++) {
            small[at % LANES] += TOLERANCE / size * (Math.abs(values[at]) + Math.abs(beside[at]));
        }
        for (int top = 0; top < size - 1; top++) {
            for (int step = 0; chooseShifts(top, step == MOST_STEPS); step++) {
                kernels.stepQl(size, values, beside, top, shifts, vectors, work);
            }
        }
        kernels.transpose(size, vectors, ones, columns);
    }

    private void reduce(double[] matrices) {
        Arrays.fill(vectors, 0);
        for (int i = 0; i < size; i++) {
            int diagonal = i * (row + LANES);
            Arrays.fill(vectors, diagonal, diagonal + LANES, 1);
        }
        for (int i = 0; i < size; i++) {
            for (int lane = 0; lane < LANES; lane++) {
                int diagonal = i * (row + LANES) + lane;
                values[i * LANES + lane] = matrices[diagonal];
                beside[i * LANES + lane] =
                        i < size - 2 ? chooseNormal(matrices, i, lane) : i < size - 1 ? matrices[diagonal + LANES] : 0;
            }
            if (i < size - 2) {
                kernels.reflectBlock(size, matrices, normals[i], i + 1, work);
            }
        }
        for (int i = size - 3; i >= 0; i--) {
            kernels.reflectRows(size, vectors, normals[i], i + 1);
        }
    }

    /** Finds the reflection that leaves one entry of row i beyond the diagonal, and returns that entry. */
    private double chooseNormal(double[] matrices, int i, int lane) {
        double[] normal = normals[i];
        int first = (i + 1) * LANES + lane;
        double square = 0;
        for (int k = first; k < row; k += LANES) {
            square += matrices[i * row + k] * matrices[i * row + k];
        }
        double head = matrices[i * row + first];
        double length = Math.copySign(Math.sqrt(square), head);
        double scale = square < MatrixKernels.NEGLIGIBLE ? 0 : 1 / Math.sqrt(square + length * head);
        for (int k = first; k < row; k += LANES) {
            normal[k] = scale * matrices[i * row + k];
        }
        normal[first] += scale * length;
        return -length;
    }

    /** Returns whether any lane still has to split off its value at {@code top}. */
    private boolean chooseShifts(int top, boolean givingUp) {
        boolean open = false;
        for (int lane = 0; lane < LANES; lane++) {
            int at = top * LANES + lane;
            double off = beside[at];
            shifts[lane] = values[at];
            if (Math.abs(off) > small[lane]) {
                double half = (values[at + LANES] - values[at]) / 2;
                shifts[lane] -= off * off / (half + Math.copySign(Math.sqrt(half * half + off * off), half));
                values[at] = givingUp ? Double.NaN : values[at];
                open = !givingUp;
            }
        }
        return open;
    }

    /** f(A) = Z' diag(f(values)) Z in the first lanes, and zero in the rest. It overwrites {@code scaled}. */
    void map(DoubleUnaryOperator function, int lanes, double[] scaled, double[] result) {
        for (int k = 0; k < row; k++) {
            work[k] = k % LANES < lanes ? function.applyAsDouble(values[k]) : 0;
        }
        kernels.transpose(size, vectors, work, scaled);
        kernels.timesTransposed(size, scaled, columns, result, true);
    }
}
