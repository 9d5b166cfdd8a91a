package org.rolandic.signal;

import org.ejml.data.DMatrixRMaj;

/** How far a sample covariance S of n samples should be drawn toward a sphere, as scikit-learn estimates it. */
public final class Shrinkage {
    private Shrinkage() {}

    /** Ledoit and Wolf (2004), from the trace of S, the sum of its squared entries, and the samples' mean |x|^4. */
    public static double ledoitWolf(int size, double trace, double squares, double fourthMoment, double n) {
        double distance = squares - trace * trace / size;
        return distance > 0 ? Math.max(0, Math.min(1, (fourthMoment - squares) / n / distance)) : 0;
    }

    /** The oracle approximating shrinkage of Chen and colleagues (2010). */
    public static double oracle(DMatrixRMaj s, double n) {
        double meanSquare = Rows.dot(s.data, s.data) / s.data.length;
        double sphere = Math.pow(Matrices.meanDiagonal(s), 2);
        double denominator = (n + 1) * (meanSquare - sphere / s.numRows);
        return denominator > 0 ? Math.min(1, (meanSquare + sphere) / denominator) : 1;
    }
}
