package org.rolandic.signal;

import java.util.Arrays;

/** The variance of the newest window of many lanes, updated row by row. */
public final class SlidingVariance {
    private final int length;
    private final double[] sums;
    private final double[] squares;

    public SlidingVariance(int length, int lanes) {
        this.length = length;
        sums = new double[lanes];
        squares = new double[lanes];
    }

    /** Takes in the newest row of a ring that holds more than one window. */
    public void slide(RowRing ring) {
        long newest = ring.end() - 1;
        // Summing afresh once per window keeps rounding errors from piling up.
        if (newest % length == 0) {
            Arrays.fill(sums, 0);
            Arrays.fill(squares, 0);
            for (long position = newest - length + 1; position <= newest; position++) {
                Rows.addScaled(sums, 1, ring.row(position));
                Rows.addSquares(squares, ring.row(position));
            }
            return;
        }
        double[] entering = ring.row(newest);
        double[] leaving = ring.row(newest - length);
        for (int i = 0; i < sums.length; i++) {
            sums[i] += entering[i] - leaving[i];
        }
        for (int i = 0; i < squares.length; i++) {
            squares[i] += entering[i] * entering[i] - leaving[i] * leaving[i];
        }
    }

    public double get(int lane) {
        double mean = sums[lane] / length;
        return squares[lane] / length - mean * mean;
    }

    public double meanSquare() {
        return Rows.mean(squares) / length;
    }
}
