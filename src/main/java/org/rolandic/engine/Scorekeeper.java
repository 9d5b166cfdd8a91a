package org.rolandic.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;

/**
 * Scores control from an engine's results, live or offline. A trial is scored when it ends, from the windows and
 * decisions within its time, so its marker may come late. Only the engine's thread may use it.
 */
public final class Scorekeeper implements Engine.Listener {
    /** The longest trial and a late marker, at the shortest hop. */
    private static final int KEPT_WINDOWS = 16_384;

    private static final double KEPT_SECONDS = Pipeline.LONGEST_TRIAL_SECONDS + 30;

    /** A longer wait for a cue is a break, which does not count against the bit rate. */
    private static final double LONGEST_PAUSE_SECONDS = 10;

    private static final double ROUNDING_SECONDS = 1e-6;

    private final double[] times = new double[KEPT_WINDOWS];

    /** Each kept window's most probable class, or -1 where it is at chance. */
    private final int[] guesses = new int[KEPT_WINDOWS];

    private final Deque<Decision> decisions = new ArrayDeque<>();
    private final Deque<Decision> uncued = new ArrayDeque<>();
    private final List<Tally.Attempt> attempts = new ArrayList<>();
    private @Nullable Model model;
    private @Nullable TrialResult last;
    private boolean inTrial;
    private long seen;
    private long windows;
    private double windowCredit;
    private int hits;
    private int expired;
    private int falseBeforeTrial;
    private double seconds;

    @Override
    public void window(Window window) {
        if (seen > 0 && window.time < times[slot(seen - 1)] - 1) {
            forgetStream();
        }
        model = window.model;
        seconds += model.pipeline().features().hop();
        int best = 0;
        for (int k = 1; k < window.probabilities.length; k++) {
            best = window.probabilities[k] > window.probabilities[best] ? k : best;
        }
        times[slot(seen)] = window.time;
        guesses[slot(seen++)] = window.probabilities[best] > 1.0 / window.probabilities.length + 1e-12 ? best : -1;
    }

    private static int slot(long position) {
        return (int) (position % KEPT_WINDOWS);
    }

    /** Time has gone back, so a new stream has begun, and nothing of the old one may fall into its trials. */
    private void forgetStream() {
        seen = 0;
        last = null;
        decisions.clear();
        expired += uncued.size();
        uncued.clear();
    }

    @Override
    public void decision(Decision decision) {
        decisions.removeIf(old -> old.time() < decision.time() - KEPT_SECONDS);
        decisions.add(decision);
    }

    @Override
    public void uncuedDecision(Decision decision) {
        expired += remove(old -> old.time() < decision.time() - KEPT_SECONDS).size();
        // Its window still holds the last trial, whose label is learned by now: it is no hit, and not false either.
        boolean echo = last != null
                && model != null
                && decision.label().equals(last.label())
                && decision.time() - end(last) <= model.pipeline().features().window();
        if (!echo) {
            uncued.add(decision);
        }
    }

    private List<Decision> remove(Predicate<Decision> which) {
        List<Decision> removed = uncued.stream().filter(which).toList();
        uncued.removeIf(which);
        return removed;
    }

    @Override
    public void cue(@Nullable String label) {
        inTrial = true;
        falseBeforeTrial = expired + uncued.size();
    }

    @Override
    public void voided(TrialResult trial) {
        inTrial = false;
        remove(decision -> within(trial, 0, decision.time()));
    }

    @Override
    public void trial(TrialResult trial) {
        String label = trial.label();
        if (label == null || !trial.p().containsKey(label)) {
            voided(trial);
            return;
        }
        inTrial = false;
        Decision first = decisions.stream()
                .filter(decision -> within(trial, 0, decision.time()))
                .findFirst()
                .orElse(null);
        double pause = last == null ? 0 : trial.time() - end(last);
        attempts.add(new Tally.Attempt(
                label,
                first == null ? null : first.label(),
                first == null ? 0 : first.time() - trial.time(),
                trial.seconds() + (pause > 0 && pause <= LONGEST_PAUSE_SECONDS ? pause : 0)));
        last = trial;
        if (model != null) {
            scoreWindows(trial, model.pipeline(), model.classes().indexOf(label));
            double start = model.pipeline().trialStart();
            hits += remove(decision -> decision.label().equals(label) && within(trial, start, decision.time()))
                    .size();
        }
    }

    private void scoreWindows(TrialResult trial, Pipeline pipeline, int label) {
        double first = pipeline.trialStart() + pipeline.features().window() - 2 * ROUNDING_SECONDS;
        for (long position = Math.max(0, seen - KEPT_WINDOWS); position < seen; position++) {
            if (within(trial, first, times[slot(position)])) {
                int guess = guesses[slot(position)];
                windows++;
                windowCredit += guess < 0 ? 1.0 / trial.p().size() : guess == label ? 1 : 0;
            }
        }
    }

    private static double end(TrialResult trial) {
        return trial.time() + trial.seconds();
    }

    private static boolean within(TrialResult trial, double after, double time) {
        return time > trial.time() + after + ROUNDING_SECONDS && time <= end(trial) + ROUNDING_SECONDS;
    }

    /** The sums so far. What falls into a trial that is still open is not judged yet. */
    public Tally tally() {
        int falseDecisions = inTrial ? falseBeforeTrial : expired + uncued.size();
        return Tally.of(attempts, model == null ? 2 : model.classes().size())
                .plus(new Tally(0, 0, 0, 0, 0, 0, windows, windowCredit, hits, falseDecisions, seconds));
    }
}
