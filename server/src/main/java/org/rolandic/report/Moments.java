package org.rolandic.report;

import org.rolandic.signal.Rows;

/** The running sums of rows of one length, and of their squares. */
final class Moments {
    private final double[] sum;
    private final double[] squares;
    private int count;

    Moments(int length) {
        sum = new double[length];
        squares = new double[length];
    }

    /** A row that is not finite throughout is left out. */
    void add(double[] row) {
        if (Rows.finite(row)) {
            Rows.addScaled(sum, 1, row);
            Rows.addSquares(squares, row);
            count++;
        }
    }

    void add(Moments other) {
        Rows.addScaled(sum, 1, other.sum);
        Rows.addScaled(squares, 1, other.squares);
        count += other.count;
    }

    int count() {
        return count;
    }

    /** NaN without a row. */
    double[] mean() {
        return Rows.times(sum, 1.0 / count);
    }

    /** The squared correlation with belonging to these rows and not to the others, with the sign of the correlation. */
    double[] signedRSquared(Moments others) {
        double n = count + others.count;
        double[] result = new double[sum.length];
        for (int i = 0; i < sum.length; i++) {
            double total = sum[i] + others.sum[i];
            double scatter = squares[i] + others.squares[i] - total * total / n;
            double difference = sum[i] / count - others.sum[i] / others.count;
            result[i] = difference * Math.abs(difference) * count * others.count / n / scatter;
        }
        return result;
    }
}
