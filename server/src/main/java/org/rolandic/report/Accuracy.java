package org.rolandic.report;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.rolandic.engine.TrialResult;
import org.rolandic.evaluation.Chart;
import org.rolandic.support.Text;

/** A share of right trials, and the share that guessing would get. */
record Accuracy(int trials, double share, double chance) {
    private static final double Z = 1.959964;
    private static final double LOPSIDED = 0.1;

    /** Of labelled trials. One without a prediction counts as chance. */
    static Accuracy of(List<TrialResult> trials) {
        return of(
                trials.stream().mapToDouble(TrialResult::credit).sum(),
                trials.stream().map(trial -> String.valueOf(trial.label())).toList(),
                trials.stream().mapToDouble(t -> 1.0 / t.p().size()).average().orElse(Double.NaN));
    }

    /** Where one of a few classes has far more than its part of the cues, always guessing it is the chance to beat. */
    static Accuracy of(double right, List<?> labels, double evenChance) {
        double commonest = labels.isEmpty()
                ? 0
                : (double) Collections.max(labels.stream()
                                .collect(Collectors.groupingBy(label -> label, Collectors.counting()))
                                .values())
                        / labels.size();
        boolean lopsided = evenChance > LOPSIDED && commonest > evenChance + LOPSIDED;
        return new Accuracy(labels.size(), right / labels.size(), lopsided ? commonest : evenChance);
    }

    /** Wilson's 95% interval. */
    Chart.Interval interval() {
        double spread = Z * Z / trials;
        double centre = (share + spread / 2) / (1 + spread);
        double half = Math.sqrt(spread * (share * (1 - share) + spread / 4)) / (1 + spread);
        return new Chart.Interval(Math.max(0, centre - half), Math.min(1, centre + half));
    }

    boolean aboveChance() {
        return interval().low() > chance;
    }

    /** In percent. */
    Chart.Interval percentInterval() {
        return new Chart.Interval(100 * interval().low(), 100 * interval().high());
    }

    @Override
    public String toString() {
        return Text.format(
                "%.0f%% (%.0f–%.0f)",
                100 * share, percentInterval().low(), percentInterval().high());
    }
}
