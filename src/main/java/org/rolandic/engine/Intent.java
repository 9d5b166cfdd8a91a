package org.rolandic.engine;

import java.util.Arrays;
import org.rolandic.signal.Rows;

/**
 * What an uncued person is doing, by the forward filter of a hidden Markov model. They try one class, or pause between
 * tries, or are away. From away they seldom return, so the longer the rest, the more evidence a command needs.
 */
final class Intent {
    // The mean seconds until each change of state.
    private static final double TRY_TO_PAUSE = 8;
    private static final double PAUSE_TO_TRY = 5;
    private static final double PAUSE_TO_AWAY = 15;
    private static final double AWAY_TO_TRY = 120;

    private static final double TRYING_AT_START = 0.3;

    private final int[] active;
    private final double step;
    private final double[] trying;
    private double pause;
    private double away;

    /** For the classes with these indices, and windows {@code step} seconds apart. */
    Intent(int[] active, double step) {
        this.active = active;
        this.step = step;
        trying = new double[active.length];
        restart();
    }

    void restart() {
        Arrays.fill(trying, TRYING_AT_START / trying.length);
        pause = 1 - TRYING_AT_START;
        away = 0;
    }

    /** Takes a window's likelihood under each active class, relative to that under rest. */
    void add(double[] likelihoods) {
        double stopping = leaving(TRY_TO_PAUSE);
        double starting = pause * leaving(PAUSE_TO_TRY);
        double drifting = (pause - starting) * leaving(PAUSE_TO_AWAY);
        double returning = away * leaving(AWAY_TO_TRY);
        pause += stopping * control() - starting - drifting;
        away += drifting - returning;
        for (int i = 0; i < trying.length; i++) {
            trying[i] = likelihoods[i] * ((1 - stopping) * trying[i] + (starting + returning) / trying.length);
        }
        double total = pause + away + control();
        Rows.scale(trying, 1 / total);
        pause /= total;
        away /= total;
    }

    private double leaving(double meanSeconds) {
        return step / (step + meanSeconds);
    }

    /** The probability that the person is trying. */
    double control() {
        return Rows.mean(trying) * trying.length;
    }

    /** Writes each class's evidence. That for rest goes to the classes that mean rest, or else evenly to all. */
    void evidence(double[] evidence) {
        int resting = evidence.length - active.length;
        double share = (pause + away) / (resting > 0 ? resting : evidence.length);
        Arrays.fill(evidence, share);
        for (int i = 0; i < active.length; i++) {
            evidence[active[i]] = trying[i] + (resting > 0 ? 0 : share);
        }
    }
}
