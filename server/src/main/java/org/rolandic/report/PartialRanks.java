package org.rolandic.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.rolandic.learning.Data;
import org.rolandic.signal.Rows;

/** Tests whether class scores go with the labels once other class scores are accounted for, by partial rank correlation. */
final class PartialRanks {
    private static final int NEIGHBOURS = 5;

    private PartialRanks() {}

    /** One-sided, for the class that stands out most, with Bonferroni's correction. The trials are in order. */
    static double pValue(Data output, List<Data> given) {
        int tried = output.classes() == 2 ? 1 : output.classes();
        double least = 1;
        for (int k = 0; k < tried; k++) {
            List<double[]> basis = new ArrayList<>(List.of(unit(Rows.filled(output.size(), 1))));
            for (Data scores : given) {
                double[] fresh = unit(without(ranks(favouring(scores, k)), basis));
                if (Rows.finite(fresh)) {
                    basis.add(fresh);
                }
            }
            double r = Rows.dot(
                    unit(without(ranks(levelled(favouring(output, k))), basis)),
                    unit(without(output.against(k).signs(), basis)));
            int freedom = output.size() - basis.size() - 1;
            if (!Double.isNaN(r)) {
                double t = r * Math.sqrt(freedom / Math.max(1e-12, 1 - r * r));
                least = Math.min(least, tried * new TDistribution(null, freedom).cumulativeProbability(-t));
            }
        }
        return least;
    }

    private static double[] favouring(Data scores, int label) {
        return scores.x().stream().mapToDouble(x -> x[label] - Rows.mean(x)).toArray();
    }

    /** A decoder grows surer as it learns. Each output is taken against the size of its neighbours, so that this drops out. */
    private static double[] levelled(double[] output) {
        double[] result = new double[output.length];
        Arrays.setAll(result, t -> {
            double[] near = Arrays.copyOfRange(
                    output, Math.max(0, t - NEIGHBOURS), Math.min(output.length, t + NEIGHBOURS + 1));
            return output[t] == 0 ? 0 : output[t] / Math.sqrt(Rows.dot(near, near) / near.length);
        });
        return result;
    }

    private static double[] ranks(double[] values) {
        return new NaturalRanking().rank(values);
    }

    private static double[] without(double[] values, List<double[]> basis) {
        double[] rest = values.clone();
        basis.forEach(direction -> Rows.addScaled(rest, -Rows.dot(rest, direction), direction));
        return rest;
    }

    /** NaN where only rounding is left. */
    private static double[] unit(double[] values) {
        double length = Math.sqrt(Rows.dot(values, values));
        return Rows.times(values, length > 1e-6 ? 1 / length : Double.NaN);
    }
}
