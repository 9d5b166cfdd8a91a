package org.rolandic.signal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link MatrixKernels} on the Vector API. It is compiled apart and loaded by name. */
final class VectorMatrixKernels extends MatrixKernels {
    private static final VectorSpecies<Double> DOUBLES =
            DoubleVector.SPECIES_PREFERRED.length() < LANES ? DoubleVector.SPECIES_PREFERRED : DoubleVector.SPECIES_256;
    private static final int WIDTH = DOUBLES.length();
    private static final long NEGLIGIBLE_BITS = Double.doubleToLongBits(NEGLIGIBLE);
    private static final long ONE_BITS = Double.doubleToLongBits(1);

    VectorMatrixKernels() {
        if (WIDTH < 2) {
            throw new UnsupportedOperationException();
        }
    }

    @Override
    void timesTransposed(int size, double[] a, double[] b, double[] out, boolean symmetric) {
        int row = size * LANES;
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            // Two rows by two share their loads. An odd last row is done twice.
            for (int i = 0; i < size; i += 2) {
                int i2 = Math.min(i + 1, size - 1);
                for (int j = symmetric ? i : 0; j < size; j += 2) {
                    int j2 = Math.min(j + 1, size - 1);
                    DoubleVector upperLeft = DoubleVector.zero(DOUBLES);
                    DoubleVector upperRight = upperLeft;
                    DoubleVector lowerLeft = upperLeft;
                    DoubleVector lowerRight = upperLeft;
                    for (int k = lane; k < row; k += LANES) {
                        DoubleVector upper = DoubleVector.fromArray(DOUBLES, a, i * row + k);
                        DoubleVector lower = DoubleVector.fromArray(DOUBLES, a, i2 * row + k);
                        DoubleVector left = DoubleVector.fromArray(DOUBLES, b, j * row + k);
                        DoubleVector right = DoubleVector.fromArray(DOUBLES, b, j2 * row + k);
                        upperLeft = upperLeft.add(upper.mul(left));
                        upperRight = upperRight.add(upper.mul(right));
                        lowerLeft = lowerLeft.add(lower.mul(left));
                        lowerRight = lowerRight.add(lower.mul(right));
                    }
                    lowerLeft.intoArray(out, i2 * row + j * LANES + lane);
                    upperLeft.intoArray(out, i * row + j * LANES + lane);
                    upperRight.intoArray(out, i * row + j2 * LANES + lane);
                    lowerRight.intoArray(out, i2 * row + j2 * LANES + lane);
                }
            }
            for (int i = 1; symmetric && i < size; i++) {
                for (int j = 0; j < i; j++) {
                    DoubleVector.fromArray(DOUBLES, out, j * row + i * LANES + lane)
                            .intoArray(out, i * row + j * LANES + lane);
                }
            }
        }
    }

    @Override
    void transpose(int size, double[] a, double[] factors, double[] out) {
        int row = size * LANES;
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            for (int i = 0; i < size; i++) {
                DoubleVector factor = DoubleVector.fromArray(DOUBLES, factors, i * LANES + lane);
                for (int j = 0; j < size; j++) {
                    DoubleVector.fromArray(DOUBLES, a, i * row + j * LANES + lane)
                            .mul(factor)
                            .intoArray(out, j * row + i * LANES + lane);
                }
            }
        }
    }

    @Override
    void reflectRows(int size, double[] a, double[] v, int first) {
        int row = size * LANES;
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            for (int at = first * row; at < size * row; at += row) {
                DoubleVector along = DoubleVector.zero(DOUBLES);
                for (int k = first * LANES + lane; k < row; k += LANES) {
                    along = along.add(
                            DoubleVector.fromArray(DOUBLES, a, at + k).mul(DoubleVector.fromArray(DOUBLES, v, k)));
                }
                for (int k = first * LANES + lane; k < row; k += LANES) {
                    DoubleVector.fromArray(DOUBLES, a, at + k)
                            .sub(along.mul(DoubleVector.fromArray(DOUBLES, v, k)))
                            .intoArray(a, at + k);
                }
            }
        }
    }

    @Override
    void reflectBlock(int size, double[] a, double[] v, int first, double[] w) {
        int row = size * LANES;
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            int from = first * LANES + lane;
            DoubleVector along = DoubleVector.zero(DOUBLES);
            for (int i = first; i < size; i++) {
                DoubleVector sum = DoubleVector.zero(DOUBLES);
                for (int k = from; k < row; k += LANES) {
                    sum = sum.add(
                            DoubleVector.fromArray(DOUBLES, a, i * row + k).mul(DoubleVector.fromArray(DOUBLES, v, k)));
                }
                sum.intoArray(w, i * LANES + lane);
                along = along.add(sum.mul(DoubleVector.fromArray(DOUBLES, v, i * LANES + lane)));
            }
            DoubleVector half = along.mul(0.5);
            for (int k = from; k < row; k += LANES) {
                DoubleVector.fromArray(DOUBLES, w, k)
                        .sub(half.mul(DoubleVector.fromArray(DOUBLES, v, k)))
                        .intoArray(w, k);
            }
            for (int i = first; i < size; i++) {
                DoubleVector vi = DoubleVector.fromArray(DOUBLES, v, i * LANES + lane);
                DoubleVector wi = DoubleVector.fromArray(DOUBLES, w, i * LANES + lane);
                for (int k = from; k < row; k += LANES) {
                    DoubleVector.fromArray(DOUBLES, a, i * row + k)
                            .sub(vi.mul(DoubleVector.fromArray(DOUBLES, w, k))
                                    .add(wi.mul(DoubleVector.fromArray(DOUBLES, v, k))))
                            .intoArray(a, i * row + k);
                }
            }
        }
    }

    @Override
    void stepQl(int size, double[] diagonal, double[] beside, int top, double[] shifts, double[] z, double[] turns) {
        int row = size * LANES;
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector zero = DoubleVector.zero(DOUBLES);
            DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
            DoubleVector shift = DoubleVector.fromArray(DOUBLES, shifts, lane);
            DoubleVector pivot = DoubleVector.fromArray(DOUBLES, diagonal, row - LANES + lane)
                    .sub(shift);
            DoubleVector cos = one;
            DoubleVector sin = zero;
            for (int at = row - 2 * LANES + lane; at >= top * LANES; at -= LANES) {
                DoubleVector off = DoubleVector.fromArray(DOUBLES, beside, at);
                DoubleVector turnedOff = cos.mul(off);
                DoubleVector turnedPivot = cos.mul(pivot);
                DoubleVector square = pivot.mul(pivot).add(off.mul(off));
                DoubleVector length = square.sqrt();
                sin.mul(length).intoArray(beside, at + LANES);
                // Bits stand in for a mask, for which Java 17 allocates on an x86 with two lanes.
                LongVector negligible =
                        square.abs().reinterpretAsLongs().sub(NEGLIGIBLE_BITS).lanewise(VectorOperators.ASHR, 63);
                LongVector kept = negligible.lanewise(VectorOperators.XOR, -1L);
                cos = pivot.div(length)
                        .reinterpretAsLongs()
                        .and(kept)
                        .or(negligible.and(ONE_BITS))
                        .reinterpretAsDoubles();
                sin = off.div(length).reinterpretAsLongs().and(kept).reinterpretAsDoubles();
                cos.intoArray(turns, at);
                sin.intoArray(turns, row + at);
                DoubleVector entry =
                        DoubleVector.fromArray(DOUBLES, diagonal, at).sub(shift);
                pivot = cos.mul(entry).sub(sin.mul(turnedOff));
                sin.mul(cos.mul(turnedOff).add(sin.mul(entry)))
                        .add(turnedPivot)
                        .add(shift)
                        .intoArray(diagonal, at + LANES);
                // The rows take the last rotation while this one waits for its root.
                if (at < row - 2 * LANES) {
                    rotate(z, (at + LANES - lane) * size + lane, row, turns, at + LANES);
                }
            }
            rotate(z, top * row + lane, row, turns, top * LANES + lane);
            sin.mul(pivot).intoArray(beside, top * LANES + lane);
            cos.mul(pivot).add(shift).intoArray(diagonal, top * LANES + lane);
        }
    }

    private static void rotate(double[] z, int start, int row, double[] turns, int turn) {
        DoubleVector cos = DoubleVector.fromArray(DOUBLES, turns, turn);
        DoubleVector sin = DoubleVector.fromArray(DOUBLES, turns, row + turn);
        for (int k = start; k < start + row; k += LANES) {
            DoubleVector upper = DoubleVector.fromArray(DOUBLES, z, k);
            DoubleVector lower = DoubleVector.fromArray(DOUBLES, z, k + row);
            cos.mul(upper).sub(sin.mul(lower)).intoArray(z, k);
            sin.mul(upper).add(cos.mul(lower)).intoArray(z, k + row);
        }
    }
}
