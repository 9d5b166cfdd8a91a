package org.rolandic.report;

import java.util.List;
import org.rolandic.engine.Scorekeeper;
import org.rolandic.engine.Tally;

/** The scores of some runs of one condition together. */
record Score(Accuracy accuracy, int voided, Tally tally, double bitsPerMinute, double seconds) {
    static Score of(List<Run> runs) {
        List<Trial> all = runs.stream().flatMap(run -> run.trials.stream()).toList();
        Accuracy accuracy = Accuracy.of(
                all.stream().filter(Trial::scored).map(Trial::result).toList());
        Tally tally = runs.stream().map(Score::tally).reduce(Tally.NONE, Tally::plus);
        int choices = all.stream()
                .filter(Trial::scored)
                .mapToInt(trial -> trial.result().p().size())
                .min()
                .orElse(2);
        // From the pooled hit rate, since a short run is often perfect by luck.
        double bits = tally.decided() * Tally.bitsPerChoice((double) tally.right() / tally.decided(), choices);
        return new Score(
                accuracy,
                (int) all.stream().filter(trial -> trial.voided() != null).count(),
                tally,
                bits / (tally.trialSeconds() / 60),
                runs.stream().mapToDouble(run -> run.signal.seconds()).sum());
    }

    private static Tally tally(Run run) {
        Scorekeeper keeper = new Scorekeeper();
        for (Trial trial : run.trials) {
            if (trial.scored()) {
                trial.decisions().forEach(keeper::decision);
                keeper.trial(trial.result());
            }
        }
        return keeper.tally();
    }
}
