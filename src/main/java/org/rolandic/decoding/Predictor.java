package org.rolandic.decoding;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rolandic.learning.Calibration;
import org.rolandic.signal.Rounding;
import org.rolandic.signal.Rows;

/** A model with a workspace, for one thread. */
public final class Predictor {
    private final Decoder.Scorer scorer;
    private final Calibration.Mixer trials;
    private final Calibration.Mixer windows;
    private final double[] shares;
    private final Control.@Nullable Weighing weighing;
    private final double[][] scores;
    private final double[] blend;

    Predictor(ModelFile model) {
        scorer = model.rounding() == Rounding.FAST
                ? model.decoder().scorer(model.pipeline())
                : model.decoder().scorerOfVersion1(model.pipeline());
        trials = model.trials().mixer(model.classes().size(), model.rounding());
        windows = model.windows().mixer(model.classes().size(), model.rounding());
        shares = model.trials().shares();
        weighing = model.control() == null ? null : model.control().weighing();
        scores = new double[model.trials().members()][model.classes().size()];
        blend = new double[model.classes().size()];
    }

    public void window(double[][] features, double[] probabilities) {
        scorer.score(features, scores);
        windows.accept(scores, probabilities);
    }

    /** The last window's score of each class, with the members blended. The array is reused. */
    public double[] blendedScores() {
        Arrays.fill(blend, 0);
        for (int m = 0; m < scores.length; m++) {
            Rows.addScaled(blend, shares[m], scores[m]);
        }
        return blend;
    }

    /** Only for a model that {@link Model#learnsControl}. */
    public Control.Weighing weighing() {
        return requireNonNull(weighing);
    }

    public double[] trial(double[][] features) {
        double[] probabilities = new double[scores[0].length];
        scorer.score(features, scores);
        trials.accept(scores, probabilities);
        return probabilities;
    }

    double[][] scores(double[][] features) {
        double[][] fresh = new double[scores.length][scores[0].length];
        scorer.score(features, fresh);
        return fresh;
    }

    double[] blendedScores(double[][] features) {
        return Rows.combine(Arrays.asList(scores(features)), shares);
    }
}
