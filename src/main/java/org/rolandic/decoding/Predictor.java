package org.rolandic.decoding;

import java.util.function.BiConsumer;

/** A model with a workspace, for one thread. */
public final class Predictor {
    private final Decoder.Scorer scorer;
    private final BiConsumer<double[][], double[]> trials;
    private final BiConsumer<double[][], double[]> windows;
    private final double[][] scores;

    Predictor(ModelFile model) {
        scorer = model.decoder().scorer(model.pipeline());
        trials = model.trials().mixer(model.classes().size());
        windows = model.windows().mixer(model.classes().size());
        scores = new double[model.trials().members()][model.classes().size()];
    }

    public void window(double[][] features, double[] probabilities) {
        scorer.score(features, scores);
        windows.accept(scores, probabilities);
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
}
