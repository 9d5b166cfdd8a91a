package org.rolandic.paradigm;

import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** One trial's made-up evidence, which wanders toward a class that was drawn before the trial began. */
final class Sham {
    /** The share of a trial before real evidence begins to move. */
    private static final double STILL = 0.2;

    private static final double SWAY = 0.25;

    private final int classes;
    private final int shown;
    private final boolean hit;
    private final double reach;
    private final double[] swayTurns;

    Sham(int classes, int cue, double hitRate, long seed) {
        Random random = new Random(seed);
        this.classes = classes;
        hit = random.nextDouble() < hitRate;
        shown = hit ? cue : (cue + 1 + random.nextInt(classes - 1)) % classes;
        reach = 0.3 + 0.6 * random.nextDouble();
        swayTurns = random.doubles(classes, -3, 3).toArray();
    }

    boolean hit() {
        return hit;
    }

    /** The evidence for each class once this share of the trial has passed. The sway dies out by its end. */
    IntToDoubleFunction evidence(double passed) {
        double progress = Math.max(0, Math.min(1, (passed - STILL) / (1 - STILL)));
        double sway = SWAY * Math.sin(Math.PI * progress);
        return k -> 1.0 / classes
                + (k == shown ? reach * progress : 0)
                + sway * Math.sin(2 * Math.PI * swayTurns[k] * progress) / 2;
    }
}
