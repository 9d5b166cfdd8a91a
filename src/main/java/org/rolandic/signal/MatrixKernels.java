package org.rolandic.signal;

/**
 * The innermost loops on {@link #LANES} square matrices at once. Entry (i, j) of each lies at {@code (i * size + j) *
 * LANES + lane}, and entry i of a vector at {@code i * LANES + lane}. {@code VectorMatrixKernels} gives the same bits.
 */
class MatrixKernels {
    static final int LANES = 4;

    /** A squared length below this has lost its digits, and counts as zero. */
    static final double NEGLIGIBLE = 1e-280;

    static final MatrixKernels FASTEST = VectorApi.inPlaceOf(MatrixKernels.class, new MatrixKernels());

    /** out = A B'. Where that is known to be symmetric, its upper triangle is mirrored. */
    void timesTransposed(int size, double[] a, double[] b, double[] out, boolean symmetric) {
        int row = size * LANES;
        for (int i = 0; i < size; i++) {
            for (int j = symmetric ? i : 0; j < size; j++) {
                for (int lane = 0; lane < LANES; lane++) {
                    double sum = 0;
                    for (int k = lane; k < row; k += LANES) {
                        sum += a[i * row + k] * b[j * row + k];
                    }
                    out[i * row + j * LANES + lane] = sum;
                    if (symmetric) {
                        out[j * row + i * LANES + lane] = sum;
                    }
                }
            }
        }
    }

    /** out = A' diag(factors). */
    void transpose(int size, double[] a, double[] factors, double[] out) {
        int row = size * LANES;
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < row; k++) {
                out[i * row + k] = a[k / LANES * row + i * LANES + k % LANES] * factors[k];
            }
        }
    }

    /** A = A (I - v v') for the block from entry {@code first} on. */
    void reflectRows(int size, double[] a, double[] v, int first) {
        int row = size * LANES;
        for (int at = first * row; at < size * row; at += row) {
            for (int lane = 0; lane < LANES; lane++) {
                double along = 0;
                for (int k = first * LANES + lane; k < row; k += LANES) {
                    along += a[at + k] * v[k];
                }
                for (int k = first * LANES + lane; k < row; k += LANES) {
                    a[at + k] -= along * v[k];
                }
            }
        }
    }

    /** A = (I - v v') A (I - v v') for the symmetric block from entry {@code first} on. It overwrites w. */
    void reflectBlock(int size, double[] a, double[] v, int first, double[] w) {
        int row = size * LANES;
        for (int lane = 0; lane < LANES; lane++) {
            int from = first * LANES + lane;
            double along = 0;
            for (int i = first; i < size; i++) {
                double sum = 0;
                for (int k = from; k < row; k += LANES) {
                    sum += a[i * row + k] * v[k];
                }
                w[i * LANES + lane] = sum;
                along += sum * v[i * LANES + lane];
            }
            for (int k = from; k < row; k += LANES) {
                w[k] -= along * 0.5 * v[k];
            }
            for (int i = first; i < size; i++) {
                for (int k = from; k < row; k += LANES) {
                    a[i * row + k] -= v[i * LANES + lane] * w[k] + w[i * LANES + lane] * v[k];
                }
            }
        }
    }

    /**
     * One QL step on the tridiagonal matrix from entry {@code top} on, whose rotations also turn the rows of z. The
     * shift is explicit, so a zero beside the diagonal does not stall a lane. It may overwrite {@code turns}, of two vectors' length.
     */
    void stepQl(int size, double[] diagonal, double[] beside, int top, double[] shifts, double[] z, double[] turns) {
        int row = size * LANES;
        for (int lane = 0; lane < LANES; lane++) {
            double shift = shifts[lane];
            double pivot = diagonal[row - LANES + lane] - shift;
            double cos = 1;
            double sin = 0;
            for (int at = row - 2 * LANES + lane; at >= top * LANES; at -= LANES) {
                double off = beside[at];
                double turnedOff = cos * off;
                double turnedPivot = cos * pivot;
                double square = pivot * pivot + off * off;
                double length = Math.sqrt(square);
                beside[at + LANES] = sin * length;
                cos = square < NEGLIGIBLE ? 1 : pivot / length;
                sin = square < NEGLIGIBLE ? 0 : off / length;
                double entry = diagonal[at] - shift;
                pivot = cos * entry - sin * turnedOff;
                diagonal[at + LANES] = sin * (cos * turnedOff + sin * entry) + turnedPivot + shift;
                int start = (at - lane) * size + lane;
                for (int k = start; k < start + row; k += LANES) {
                    double upper = z[k];
                    double lower = z[k + row];
                    z[k] = cos * upper - sin * lower;
                    z[k + row] = sin * upper + cos * lower;
                }
            }
            beside[top * LANES + lane] = sin * pivot;
            diagonal[top * LANES + lane] = cos * pivot + shift;
        }
    }
}
