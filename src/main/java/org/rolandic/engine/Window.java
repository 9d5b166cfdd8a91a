package org.rolandic.engine;

import org.rolandic.decoding.Model;
import org.rolandic.support.Stable;

/** The result for one window. The engine reuses it, so read it before the listener returns. */
@Stable
public final class Window {
    static final int UNDECIDED = -1;

    final double[] probabilities;
    final double[] evidence;
    final double[] uncuedEvidence;
    final Model model;
    long seq;
    long sample;
    double time;
    double control = 1;
    int decided = UNDECIDED;
    int uncuedDecided = UNDECIDED;
    String quality = "";

    Window(Model model) {
        this.model = model;
        probabilities = new double[model.classes().size()];
        evidence = new double[probabilities.length];
        uncuedEvidence = new double[probabilities.length];
    }

    Decision decision(int index, double[] p) {
        return new Decision(sample, time, model.classes().get(index), Learner.byClass(model.classes(), p));
    }

    /** Counts the engine's windows from zero, across streams and models. */
    public long seq() {
        return seq;
    }

    /** The index, in its stream, of the newest sample used. */
    public long sample() {
        return sample;
    }

    /** The time of that sample. */
    public double time() {
        return time;
    }

    public Model model() {
        return model;
    }

    /** The probability of the model's class with this index. It is at chance unless the quality is {@code ok}. */
    public double probability(int index) {
        return probabilities[index];
    }

    /**
     * The probability of a class given the windows since the trial's cue, or outside trials since the last decision.
     * There the probability of rest goes to the class named {@code rest} or {@code idle}, or else evenly to all.
     */
    public double evidence(int index) {
        return evidence[index];
    }

    /**
     * The probability that the person is trying a class, and not resting. It owes nothing to the cues. A model of
     * format version 1 gives 1.
     */
    public double control() {
        return control;
    }

    /** {@code ok}, or the reason why not. */
    public String quality() {
        return quality;
    }
}
