package org.rolandic.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sums behind the scores of control, which can be pooled over people.
 *
 * @param secondsToDecide summed over the decided trials
 * @param trialSeconds the time that the trials took, with their pauses
 * @param seconds all the time that was decoded, in trials or not
 */
public record Tally(
        int trials,
        int decided,
        int right,
        double secondsToDecide,
        double bits,
        double trialSeconds,
        long windows,
        double windowCredit,
        int hits,
        int falseDecisions,
        double seconds) {
    public static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    /**
     * A labelled trial as the person lived it.
     *
     * @param decided the class of its first decision, if it had one
     * @param secondsToDecide from the cue to that decision
     * @param seconds its length, with the pause before it
     */
    public record Attempt(String label, @Nullable String decided, double secondsToDecide, double seconds) {}

    /**
     * The scores. One that has nothing to be taken from is null.
     *
     * @param windowAccuracy over the windows of labelled trials; one that is not sound counts as chance
     * @param decided the share of the trials with a decision
     * @param right the share of those decisions that name the cued class
     * @param bitsPerMinute Wolpaw's, of the decisions, over the time of all trials and their pauses
     * @param hitsPerMinute decisions made with the cues hidden that name the class of the trial that they fall in
     * @param falsePerMinute the other decisions made with the cues hidden
     */
    public record Scores(
            @Nullable Double windowAccuracy,
            @Nullable Double decided,
            @Nullable Double right,
            @Nullable Double secondsToDecide,
            @Nullable Double bitsPerMinute,
            @Nullable Double hitsPerMinute,
            @Nullable Double falsePerMinute) {}

    /** One person's trials, with nothing known of windows or hidden cues. */
    public static Tally of(List<Attempt> attempts, int classes) {
        List<Attempt> decided =
                attempts.stream().filter(attempt -> attempt.decided() != null).toList();
        int right = (int) decided.stream()
                .filter(attempt -> attempt.label().equals(attempt.decided()))
                .count();
        return new Tally(
                attempts.size(),
                decided.size(),
                right,
                decided.stream().mapToDouble(Attempt::secondsToDecide).sum(),
                decided.size() * bitsPerChoice((double) right / decided.size(), classes),
                attempts.stream().mapToDouble(Attempt::seconds).sum(),
                0,
                0,
                0,
                0,
                0);
    }

    /** Wolpaw's log2 N + P log2 P + (1 - P) log2((1 - P) / (N - 1)). A hit rate at or below chance carries nothing. */
    public static double bitsPerChoice(double hitRate, int classes) {
        if (!(hitRate > 1.0 / classes)) {
            return 0;
        }
        double misses = hitRate < 1 ? (1 - hitRate) * Math.log((1 - hitRate) / (classes - 1)) : 0;
        return (Math.log(classes) + hitRate * Math.log(hitRate) + misses) / Math.log(2);
    }

    public Tally plus(Tally other) {
        return new Tally(
                trials + other.trials,
                decided + other.decided,
                right + other.right,
                secondsToDecide + other.secondsToDecide,
                bits + other.bits,
                trialSeconds + other.trialSeconds,
                windows + other.windows,
                windowCredit + other.windowCredit,
                hits + other.hits,
                falseDecisions + other.falseDecisions,
                seconds + other.seconds);
    }

    public Scores scores() {
        return new Scores(
                ratio(windowCredit, (double) windows),
                ratio(decided, trials),
                ratio(right, decided),
                ratio(secondsToDecide, decided),
                ratio(bits, trialSeconds / 60),
                ratio(hits, seconds / 60),
                ratio(falseDecisions, seconds / 60));
    }

    private static @Nullable Double ratio(double part, double whole) {
        return whole > 0 ? part / whole : null;
    }
}
