package org.rolandic.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.rolandic.signal.Rows;

/** MOABB's comparison of two methods (Jayaram and Barachant 2018). Each test asks whether differences exceed zero. */
public final class Statistics {
    private static final int FEWEST_FOR_WILCOXON = 20;
    private static final int MOST_FOR_EXACT_WILCOXON = 50;
    private static final NormalDistribution NORMAL = new NormalDistribution();

    private Statistics() {}

    /** A one-sided p-value and a standardised mean difference, from so many subjects. */
    public record Comparison(int subjects, double p, double effect) {}

    public static double standardError(double[] values) {
        return Math.sqrt(StatUtils.variance(values) / values.length);
    }

    public static Comparison compare(double[] differences) {
        double deviation = Math.sqrt(StatUtils.variance(differences));
        return new Comparison(
                differences.length,
                differences.length < FEWEST_FOR_WILCOXON ? permutation(differences) : wilcoxon(differences),
                deviation > 1e-12 ? Rows.mean(differences) / deviation : 0);
    }

    /** The exact paired permutation test. Under sign flips the t statistic orders as the sum does. */
    static double permutation(double[] differences) {
        double[] flipped = new double[1 << differences.length];
        for (int signs = 1; signs < flipped.length; signs++) {
            flipped[signs] = flipped[signs & (signs - 1)] + differences[Integer.numberOfTrailingZeros(signs)];
        }
        return (double) Arrays.stream(flipped).filter(sum -> sum <= 1e-12).count() / flipped.length;
    }

    /** The signed-rank test as SciPy does it: zeros dropped; exact up to 50 without ties or zeros, else normal. */
    static double wilcoxon(double[] differences) {
        double[] kept = Arrays.stream(differences).filter(d -> d != 0).toArray();
        int n = kept.length;
        if (n == 0) {
            return 1;
        }
        double[] ranks =
                new NaturalRanking().rank(Arrays.stream(kept).map(Math::abs).toArray());
        double positive = IntStream.range(0, n)
                .filter(i -> kept[i] > 0)
                .mapToDouble(i -> ranks[i])
                .sum();
        if (n > MOST_FOR_EXACT_WILCOXON || Arrays.stream(ranks).distinct().count() < differences.length) {
            return NORMAL.cumulativeProbability((n * (n + 1) / 4.0 - positive) / Math.sqrt(Rows.dot(ranks, ranks) / 4));
        }
        double[] chances = new double[n * (n + 1) / 2 + 1];
        chances[0] = 1;
        for (int rank = 1; rank <= n; rank++) {
            for (int sum = chances.length - 1; sum >= 0; sum--) {
                chances[sum] = (chances[sum] + (sum >= rank ? chances[sum - rank] : 0)) / 2;
            }
        }
        return Arrays.stream(chances, (int) positive, chances.length).sum();
    }

    /** Stouffer's combination and the mean effect, both weighted by the root of each data set's subject count. */
    public static Comparison combine(List<Comparison> sets) {
        double[] weights =
                sets.stream().mapToDouble(set -> Math.sqrt(set.subjects())).toArray();
        double[] z = sets.stream()
                .mapToDouble(set -> -NORMAL.inverseCumulativeProbability(Math.max(1e-15, Math.min(1 - 1e-15, set.p()))))
                .toArray();
        return new Comparison(
                sets.stream().mapToInt(Comparison::subjects).sum(),
                NORMAL.cumulativeProbability(-Rows.dot(weights, z) / Math.sqrt(Rows.dot(weights, weights))),
                Rows.dot(weights, sets.stream().mapToDouble(Comparison::effect).toArray())
                        / Arrays.stream(weights).sum());
    }

    /** Half the width of the 95% interval of the combined effect, from each effect's large-sample variance. */
    static double interval(List<Comparison> sets) {
        double variance = sets.stream()
                .mapToDouble(set -> 1 + set.effect() * set.effect() / 2)
                .sum();
        return 1.96
                * Math.sqrt(variance)
                / sets.stream().mapToDouble(set -> Math.sqrt(set.subjects())).sum();
    }

    /** Bonferroni's correction for comparing one method with each of the others. */
    public static double corrected(double p, int methods) {
        return Math.min(1, p * Math.max(1, methods - 1));
    }
}
