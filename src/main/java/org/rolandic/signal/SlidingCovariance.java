package org.rolandic.signal;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** The mean outer product of the newest rows of some neighbouring lanes, updated row by row. */
public final class SlidingCovariance {
    /** Windows after which the sum is rebuilt, so that rounding errors cannot pile up. */
    private static final int REBUILD_AFTER = 16;

    private final int length;
    private final int firstLane;
    private final int size;
    private final double[] sum;

    public SlidingCovariance(int length, int firstLane, int size) {
        this.length = length;
        this.firstLane = firstLane;
        this.size = size;
        this.sum = new double[size * (size + 1) / 2];
    }

    /** Takes in the newest row of a ring that holds more than one window. */
    public void slide(RowRing ring) {
        long newest = ring.end() - 1;
        if (newest % ((long) REBUILD_AFTER * length) == 0) {
            Arrays.fill(sum, 0);
            for (long position = newest - length + 1; position <= newest; position++) {
                add(ring.row(position));
            }
        } else {
            replace(ring.row(newest - length), ring.row(newest));
        }
    }

    private void replace(double[] leaving, double[] entering) {
        int at = 0;
        for (int i = firstLane; i < firstLane + size; i++) {
            double in = entering[i];
            double out = leaving[i];
            for (int j = i; j < firstLane + size; j++, at++) {
                sum[at] = sum[at] + in * entering[j] - out * leaving[j];
            }
        }
    }

    private void add(double[] row) {
        int at = 0;
        for (int i = firstLane; i < firstLane + size; i++) {
            double factor = row[i];
            for (int j = i; j < firstLane + size; j++) {
                sum[at++] += factor * row[j];
            }
        }
    }

    public void get(DMatrixRMaj covariance) {
        int at = 0;
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                double value = sum[at++] / length;
                covariance.unsafe_set(i, j, value);
                covariance.unsafe_set(j, i, value);
            }
        }
    }

    /** Writes the upper triangle, by rows. */
    public void triangle(double[] values, int start) {
        for (int i = 0; i < sum.length; i++) {
            values[start + i] = sum[i] / length;
        }
    }
}
