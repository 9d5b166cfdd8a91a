package org.rolandic.decoding;

import java.util.List;
import java.util.function.Function;
import org.rolandic.learning.Data;

/** The features of a trial, one vector per block, and the index of its class. */
public record Trial(double[][] features, int label, Course course) {
    public Trial(double[][] features, int label) {
        this(features, label, Course.NONE);
    }

    public static Data data(List<Trial> trials, int classes, Function<double[][], double[]> vector) {
        return new Data(
                trials.stream().map(trial -> vector.apply(trial.features())).toList(),
                trials.stream().mapToInt(Trial::label).toArray(),
                classes);
    }
}
