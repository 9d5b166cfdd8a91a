package example;

import java.util.Arrays;
import org.rolandic.decoding.CustomMethod;

/** A new method: the class whose mean is nearest wins. One line in META-INF/services registers it. */
public final class NearestMean implements CustomMethod {
    @Override
    public String name() {
        return "nearest-mean";
    }

    /** Returns the class means, one after another. */
    @Override
    public double[] fit(double[][] trials, int[] labels, int classes) {
        int size = trials[0].length;
        int[] counts = new int[classes];
        Arrays.stream(labels).forEach(label -> counts[label]++);
        double[] means = new double[classes * size];
        for (int t = 0; t < trials.length; t++) {
            for (int i = 0; i < size; i++) {
                means[labels[t] * size + i] += trials[t][i] / counts[labels[t]];
            }
        }
        return means;
    }

    @Override
    public double[] scores(double[] means, double[] features) {
        double[] scores = new double[means.length / features.length];
        for (int i = 0; i < means.length; i++) {
            scores[i / features.length] -= Math.pow(means[i] - features[i % features.length], 2);
        }
        return scores;
    }
}
