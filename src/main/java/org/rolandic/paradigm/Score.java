package org.rolandic.paradigm;

import java.util.stream.IntStream;
import org.rolandic.engine.Tally;

/** The cursor trials with one model. It runs on across runs, so that starting again is no second try at significance. */
final class Score {
    /** Without control, the likelihood ratio ever gets this far in one session of twenty at most (Ville's inequality). */
    private static final double SIGNIFICANT = 20;

    private static final int STEPS = 200;

    /**
     * The score as it is shown.
     *
     * @param bitsPerMinute Wolpaw's rate over the decided trials, with all pauses counted
     * @param control whether the hits are above chance at 5%, however often one has looked
     */
    record Shown(int trials, int hits, double bitsPerMinute, boolean control) {}

    private int trials;
    private int decided;
    private int hits;
    private double seconds;
    private Shown shown = new Shown(0, 0, 0, false);

    /** Takes a trial's result, and the time that it took with its pauses. */
    void add(Steering.Result result, int classes, double took) {
        trials++;
        decided += result == Steering.Result.HIT || result == Steering.Result.MISS ? 1 : 0;
        hits += result == Steering.Result.HIT ? 1 : 0;
        seconds += took;
        shown = new Shown(
                trials,
                hits,
                Tally.bitsPerChoice((double) hits / decided, classes) * decided * 60 / seconds,
                evidenceOfControl(hits, decided, classes) >= SIGNIFICANT);
    }

    Shown shown() {
        return shown;
    }

    /** The likelihood ratio of some control, any hit rate above chance being equally likely, against none. */
    private static double evidenceOfControl(int hits, int trials, int classes) {
        double chance = 1.0 / classes;
        return IntStream.range(0, STEPS)
                .mapToDouble(step -> chance + (1 - chance) * (step + 0.5) / STEPS)
                .map(rate -> Math.exp(
                        hits * Math.log(rate / chance) + (trials - hits) * Math.log((1 - rate) / (1 - chance))))
                .average()
                .orElseThrow();
    }
}
