package org.rolandic.paradigm;

import java.util.Objects;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.rolandic.engine.TrialResult;

/** The trials of one model whose cues were drawn independently, so that guessing hits by the binomial law. */
record Attempts(String model, int classes, int trials, int decided, int hits) {
    Attempts plus(Attempts other) {
        return new Attempts(model, classes, trials + other.trials, decided + other.decided, hits + other.hits);
    }

    static Attempts of(String model, TrialResult trial) {
        return new Attempts(
                model,
                trial.p().size(),
                1,
                trial.predicted() == null ? 0 : 1,
                Objects.equals(trial.predicted(), trial.label()) ? 1 : 0);
    }

    /** How likely guessing is to hit this often or more in the decided trials. */
    double byChance() {
        return hits == 0
                ? 1
                : 1 - new BinomialDistribution(null, decided, 1.0 / classes).cumulativeProbability(hits - 1);
    }
}
