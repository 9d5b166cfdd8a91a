package org.rolandic.engine;

import org.rolandic.decoding.Model;
import org.rolandic.decoding.Predictor;

/** Adds windows up to decisions. */
interface Evidence {
    static Evidence of(Model model, double threshold) {
        return model.learnsControl() ? new LearnedEvidence(model, threshold) : new SummedEvidence(model, threshold);
    }

    /** A stream begins. */
    void connect();

    void begin(Finding.TrialBegun trial);

    /**
     * Takes a window that the predictor has just decoded, unless it is not sound, and writes the evidence, the control
     * and the decisions into its result.
     */
    void weigh(WindowFeatures input, boolean sound, Predictor predictor, Window result);
}
