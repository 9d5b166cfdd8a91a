package org.rolandic.evaluation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rolandic.engine.Tally;
import org.rolandic.engine.TrialResult;
import org.rolandic.signal.Rows;

/**
 * An evaluation's result. Accuracy and log loss are means over the subjects.
 *
 * @param standardError of the accuracy: over the subjects, or over the trials if there is one subject
 * @param calibrationError the expected calibration error of all trials together
 * @param control of all subjects together
 */
public record Summary(
        double accuracy,
        double standardError,
        double chance,
        double logLoss,
        double calibrationError,
        Tally.Scores control,
        boolean openToEyes,
        List<Subject> subjects) {
    /**
     * One folder. Its {@code results} are there only when asked for.
     *
     * @param undecided the trials that got no prediction
     * @param whyUndecided their number by reason
     */
    public record Subject(
            String name,
            int trials,
            int undecided,
            Map<String, Long> whyUndecided,
            double accuracy,
            double logLoss,
            Tally.Scores control,
            boolean seenInTraining,
            @Nullable List<TrialResult> results) {}

    public static Summary of(List<Evaluation.Outcome> outcomes, boolean everyTrial) {
        List<Subject> subjects = outcomes.stream()
                .map(outcome -> {
                    Scores scores = Scores.of(outcome.trials());
                    return new Subject(
                            outcome.name(),
                            scores.trials(),
                            scores.undecided(),
                            whyUndecided(outcome.trials()),
                            scores.accuracy(),
                            scores.logLoss(),
                            outcome.tally().scores(),
                            outcome.seenInTraining(),
                            everyTrial ? outcome.trials() : null);
                })
                .toList();
        List<TrialResult> all =
                outcomes.stream().flatMap(outcome -> outcome.trials().stream()).toList();
        double[] accuracies = subjects.stream().mapToDouble(Subject::accuracy).toArray();
        return new Summary(
                Rows.mean(accuracies),
                Statistics.standardError(
                        subjects.size() > 1
                                ? accuracies
                                : all.stream().mapToDouble(TrialResult::credit).toArray()),
                1.0 / all.get(0).p().size(),
                subjects.stream().mapToDouble(Subject::logLoss).average().orElseThrow(),
                Scores.calibrationError(all),
                outcomes.stream()
                        .map(Evaluation.Outcome::tally)
                        .reduce(Tally.NONE, Tally::plus)
                        .scores(),
                outcomes.stream().anyMatch(Evaluation.Outcome::openToEyes),
                subjects);
    }

    private static Map<String, Long> whyUndecided(List<TrialResult> trials) {
        return trials.stream()
                .filter(trial -> trial.predicted() == null)
                .collect(Collectors.groupingBy(
                        trial -> trial.quality().equals("ok") ? "nothing learned yet" : trial.quality(),
                        TreeMap::new,
                        Collectors.counting()));
    }
}
