package org.rolandic.engine;

import org.rolandic.decoding.Model;
import org.rolandic.support.Stable;

/** The result for one window. The engine reuses it, so read it before the listener returns. */
@Stable
public final class Window {
    final double[] probabilities;
    final double[] evidence;
    final Model model;
    long seq;
    long sample;
    double time;
    double control = 1;
    String quality = "";

    Window(Model model) {
        this.model = model;
        probabilities = new double[model.classes().size()];
        evidence = new double[probabilities.length];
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

    /** The probability of a class given the windows since the last cue or decision. */
    public double evidence(int index) {
        return evidence[index];
    }

    /** The probability that the person is trying one of the classes, and not resting. It owes nothing to the cues. */
    public double control() {
        return control;
    }

    /** {@code ok}, or the reason why not. */
    public String quality() {
        return quality;
    }
}
