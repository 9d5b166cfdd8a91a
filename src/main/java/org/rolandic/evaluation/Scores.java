package org.rolandic.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.jspecify.annotations.Nullable;
import org.rolandic.engine.TrialResult;
import org.rolandic.signal.Rows;

/**
 * The scores of labelled trials. A trial without a decision counts as chance.
 *
 * @param auc the area under the ROC curve; for more classes, the mean of each against the rest
 * @param kappa Cohen's
 */
public record Scores(int trials, int undecided, double accuracy, double logLoss, double auc, double kappa) {
    private static final int CALIBRATION_BINS = 10;

    public static Scores of(List<TrialResult> trials) {
        Set<String> classes = trials.get(0).p().keySet();
        double accuracy = mean(trials, TrialResult::credit);
        double agreementByLuck = classes.stream()
                .mapToDouble(k -> mean(trials, t -> k.equals(t.label()) ? 1 : 0)
                        * mean(
                                trials,
                                t -> t.predicted() == null ? 1.0 / classes.size() : k.equals(t.predicted()) ? 1 : 0))
                .sum();
        return new Scores(
                trials.size(),
                (int) trials.stream().filter(t -> t.predicted() == null).count(),
                accuracy,
                mean(trials, t -> -Math.log(probability(t, t.label()))),
                classes.stream()
                        .mapToDouble(k -> auc(trials, k))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0.5),
                agreementByLuck < 1 ? (accuracy - agreementByLuck) / (1 - agreementByLuck) : 0);
    }

    private static double auc(List<TrialResult> trials, String label) {
        double[] ranks = new NaturalRanking()
                .rank(trials.stream().mapToDouble(t -> probability(t, label)).toArray());
        double[] own = IntStream.range(0, ranks.length)
                .filter(i -> label.equals(trials.get(i).label()))
                .mapToDouble(i -> ranks[i])
                .toArray();
        return (Rows.mean(own) - (own.length + 1) / 2.0) / (ranks.length - own.length);
    }

    /** The mean distance between confidence and accuracy, over ten equal bins of the confidence. */
    public static double calibrationError(List<TrialResult> trials) {
        double[] excess = new double[CALIBRATION_BINS];
        for (TrialResult trial : trials) {
            double confidence = Collections.max(trial.p().values());
            excess[Math.min(CALIBRATION_BINS - 1, (int) (confidence * CALIBRATION_BINS))] +=
                    confidence - trial.credit();
        }
        return Arrays.stream(excess).map(Math::abs).sum() / trials.size();
    }

    private static double probability(TrialResult trial, @Nullable String label) {
        return requireNonNull(trial.p().get(label));
    }

    private static double mean(List<TrialResult> trials, ToDoubleFunction<TrialResult> value) {
        return trials.stream().mapToDouble(value).average().orElseThrow();
    }
}
