package org.rolandic.decoding;

import java.util.function.BiConsumer;

/** A model with a workspace, for one thread. */
public final class Predictor {
    private final BiConsumer<double[][], double[][]> scorer;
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
        scorer.accept(features, scores);
        windows.accept(scores, probabilities);
    }

    public double[] trial(double[][] features) {
        double[] probabilities = new double[scores[0].length];
        scorer.accept(features, scores);
        trials.accept(scores, probabilities);
        return probabilities;
    }

    double[][] scores(double[][] features) {
        double[][] fresh = new double[scores.length][scores[0].length];
        scorer.accept(features, fresh);
        return fresh;
    }
}
