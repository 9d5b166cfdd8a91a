package org.rolandic.signal;

import java.util.Arrays;
import java.util.List;

/** Arithmetic on whole arrays, in loops that the JIT vectorises. The first argument gives the length. */
public final class Rows {
    private Rows() {}

    /** y += a x. */
    public static void addScaled(double[] y, double a, double[] x) {
        for (int i = 0; i < y.length; i++) {
            y[i] += a * x[i];
        }
    }

    /** y += x x, element by element. */
    public static void addSquares(double[] y, double[] x) {
        for (int i = 0; i < y.length; i++) {
            y[i] += x[i] * x[i];
        }
    }

    public static void scale(double[] y, double a) {
        for (int i = 0; i < y.length; i++) {
            y[i] *= a;
        }
    }

    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    public static double[] minus(double[] x, double[] y) {
        double[] difference = x.clone();
        addScaled(difference, -1, y);
        return difference;
    }

    public static double[] times(double[] x, double a) {
        double[] product = x.clone();
        scale(product, a);
        return product;
    }

    public static double[] mean(List<double[]> rows) {
        double[] mean = new double[rows.get(0).length];
        rows.forEach(row -> addScaled(mean, 1.0 / rows.size(), row));
        return mean;
    }

    public static double mean(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += value;
        }
        return sum / x.length;
    }

    public static int argmax(double[] x) {
        int best = 0;
        for (int i = 1; i < x.length; i++) {
            best = x[i] > x[best] ? i : best;
        }
        return best;
    }

    /** Turns log weights into probabilities, in place. */
    public static void softmax(double[] x) {
        double most = x[argmax(x)];
        double total = 0;
        for (int i = 0; i < x.length; i++) {
            x[i] = Math.exp(x[i] - most);
            total += x[i];
        }
        scale(x, 1 / total);
    }

    public static boolean finite(double[] x) {
        for (double value : x) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    public static double[] filled(int length, double value) {
        double[] row = new double[length];
        Arrays.fill(row, value);
        return row;
    }

    public static double[] concat(double[]... rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }
}
