package org.rolandic.signal;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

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
        DoubleBuffer joined = DoubleBuffer.allocate(
                Arrays.stream(rows).mapToInt(row -> row.length).sum());
        Arrays.stream(rows).forEach(joined::put);
        return joined.array();
    }

    /** The sum of the rows, each times its weight. */
    public static double[] combine(List<double[]> rows, double[] weights) {
        double[] sum = new double[rows.get(0).length];
        for (int i = 0; i < weights.length; i++) {
            addScaled(sum, weights[i], rows.get(i));
        }
        return sum;
    }

    public static double[] pick(double[] x, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> x[i]).toArray();
    }

    /** The indices of the highest values, the highest first. */
    public static int[] highest(double[] x, int count) {
        return IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -x[i]))
                .limit(count)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The value of a rank, from zero, among the first {@code count}. It reorders them, and allocates nothing. */
    public static double select(double[] x, int count, int rank) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            double pivot = x[rank];
            int i = low;
            int j = high;
            while (i <= j) {
                while (x[i] < pivot) {
                    i++;
                }
                while (x[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    double swapped = x[i];
                    x[i++] = x[j];
                    x[j--] = swapped;
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
        return x[rank];
    }
}
