package org.rolandic.paradigm.writing;

import java.util.Random;
import java.util.Set;

/**
 * Ends a pause when the answers follow the pause symbol from side to side, which is drawn by lot, for longer than
 * chance would. It is Page's cumulative sum of log likelihood ratios, so a long rest makes waking no harder.
 */
final class WakeUp {
    private static final double ODDS = 100;

    private final Trust trust;
    private final Random random;
    private double evidence;
    private boolean yes = true;

    WakeUp(Trust trust, Random random) {
        this.trust = trust;
        this.random = random;
    }

    Set<Symbol> asked() {
        return yes ? Set.of(Symbol.PAUSE) : Set.of();
    }

    /** Takes the decoder's probability of yes, and returns whether the pause is over. */
    boolean answer(double p) {
        double believed = trust.yes(p);
        evidence = Math.max(0, evidence + Math.log(2 * (yes ? believed : 1 - believed)));
        yes = random.nextBoolean();
        return progress() >= 1;
    }

    double progress() {
        return Math.min(1, evidence / Math.log(ODDS));
    }
}
