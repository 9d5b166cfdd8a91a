package org.rolandic.session;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.rolandic.engine.Scorekeeper;
import org.rolandic.engine.TrialResult;
import org.rolandic.support.Text;

/** The labelled trials of one session since its model last changed. A trial without a decision counts as chance. */
public final class Scoreboard {
    private static final int MOST_KEPT = 1000;

    private final Deque<Double> recent = new ArrayDeque<>();
    private final Scorekeeper control = new Scorekeeper();
    private long trials;
    private double credit;

    /** The scores of windows and decisions. Only the engine's thread may use it. */
    public Scorekeeper control() {
        return control;
    }

    /** Counts a trial if its label is one of the model's classes, and then describes it. */
    synchronized Optional<String> add(TrialResult trial) {
        if (trial.label() == null || !trial.p().containsKey(trial.label())) {
            return Optional.empty();
        }
        trials++;
        credit += trial.credit();
        recent.add(trial.credit());
        if (recent.size() > MOST_KEPT) {
            recent.remove();
        }
        String outcome = trial.predicted() == null
                ? "no decision" + (trial.quality().equals("ok") ? "" : " (" + trial.quality() + ")")
                : Text.format(
                        "predicted %s (p = %.2f)",
                        trial.predicted(), Collections.max(trial.p().values()));
        return Optional.of(
                Text.format("trial %d: cue %s, %s, accuracy %.0f%%", trials, trial.label(), outcome, 100 * accuracy()));
    }

    public synchronized long trials() {
        return trials;
    }

    /** NaN before the first trial. */
    public synchronized double accuracy() {
        return credit / (double) trials;
    }

    public synchronized List<Double> recent() {
        return List.copyOf(recent);
    }
}
