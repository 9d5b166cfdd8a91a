package org.rolandic.learning;

import java.util.Arrays;
import java.util.List;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/** (x - mean) / deviation, with zero for a value that is absent. */
public record Standardiser(Packed mean, Packed deviation) {
    public static Standardiser of(List<double[]> rows) {
        double[] mean = new double[rows.get(0).length];
        double[] deviation = new double[mean.length];
        for (int i = 0; i < mean.length; i++) {
            int at = i;
            double[] column = rows.stream()
                    .mapToDouble(row -> row[at])
                    .filter(Double::isFinite)
                    .toArray();
            double centre = column.length == 0 ? 0 : Rows.mean(column);
            double spread = Math.sqrt(Arrays.stream(column)
                    .map(v -> (v - centre) * (v - centre))
                    .average()
                    .orElse(0));
            mean[i] = centre;
            deviation[i] = spread > 1e-12 * Math.abs(centre) ? spread : 1;
        }
        return new Standardiser(new Packed(mean), new Packed(deviation));
    }

    public Standardiser withoutScaling() {
        return new Standardiser(mean, new Packed(Rows.filled(mean.values().length, 1)));
    }

    public double[] apply(double[] x) {
        double[] result = new double[mean.values().length];
        apply(x, result);
        return result;
    }

    /** Writes the start of {@code result}, which may be {@code x} itself. */
    public void apply(double[] x, double[] result) {
        for (int i = 0; i < mean.values().length; i++) {
            result[i] = Double.isFinite(x[i])
                    ? (x[i] - mean.values()[i]) / deviation.values()[i]
                    : 0;
        }
    }
}
