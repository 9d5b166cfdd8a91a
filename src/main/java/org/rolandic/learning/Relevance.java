package org.rolandic.learning;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/** How much each feature by itself tells about the label. */
public final class Relevance {
    private static final int NEIGHBOURS = 3;

    private Relevance() {}

    /** The nearest-neighbour estimate of Ross (2014), as in scikit-learn's {@code mutual_info_classif}. */
    public static double[] mutualInformation(Data data) {
        return IntStream.range(0, data.dimension())
                .mapToDouble(f -> mutualInformation(
                        data.x().stream().mapToDouble(x -> x[f]).toArray(), data.labels()))
                .toArray();
    }

    private static double mutualInformation(double[] x, int[] labels) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double here = x[i];
            int label = labels[i];
            double[] distances = IntStream.range(0, x.length)
                    .filter(j -> labels[j] == label)
                    .mapToDouble(j -> Math.abs(x[j] - here))
                    .sorted()
                    .toArray();
            int k = Math.min(NEIGHBOURS, distances.length - 1);
            long nearer = Arrays.stream(x)
                    .filter(other -> Math.abs(other - here) < distances[k])
                    .count();
            sum += Gamma.digamma(Math.max(1, k))
                    - Gamma.digamma(distances.length)
                    - Gamma.digamma((double) Math.max(1, nearer));
        }
        return Math.max(0, Gamma.digamma(x.length) + sum / x.length);
    }

    /** The squared difference of two classes' means over the sum of their variances. */
    public static double[] fisherScore(Data data) {
        Standardiser a = Standardiser.of(data.of(0));
        Standardiser b = Standardiser.of(data.of(1));
        return IntStream.range(0, data.dimension())
                .mapToDouble(f -> Math.pow(
                        (a.mean().values()[f] - b.mean().values()[f])
                                / Math.hypot(
                                        a.deviation().values()[f], b.deviation().values()[f]),
                        2))
                .toArray();
    }
}
