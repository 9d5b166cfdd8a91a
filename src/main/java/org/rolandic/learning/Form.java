package org.rolandic.learning;

import java.util.stream.IntStream;
import org.rolandic.signal.Rows;

/**
 * How weights and a vector of {@code size} features give an output. Without channels it is {@code w' x}. With them,
 * x is a matrix X with {@code X[c][f] = x[f * channels + c]}, the output is {@code a' X w}, and the weights are the
 * spectral w followed by the spatial a: the feature decomposition of Jayaram et al. (2016).
 */
public record Form(int size, int channels) {
    /** Where each part of the weights starts, and where the last ends. The output is linear in each part. */
    int[] bounds() {
        return channels == 0 ? new int[] {0, size} : new int[] {0, size / channels, size / channels + channels};
    }

    public double value(double[] weights, double[] x) {
        if (channels == 0) {
            return Rows.dot(weights, x);
        }
        int spectral = size / channels;
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weights[i / channels] * weights[spectral + i % channels] * x[i];
        }
        return sum;
    }

    /** The derivative of the output by each weight. */
    double[] gradient(double[] weights, double[] x) {
        if (channels == 0) {
            return x;
        }
        int spectral = size / channels;
        double[] gradient = new double[weights.length];
        for (int f = 0; f < spectral; f++) {
            for (int c = 0; c < channels; c++) {
                gradient[f] += weights[spectral + c] * x[f * channels + c];
                gradient[spectral + c] += weights[f] * x[f * channels + c];
            }
        }
        return gradient;
    }

    /** The weight that each feature gets in the end. */
    public double[] expand(double[] weights) {
        return channels == 0
                ? weights
                : IntStream.range(0, size)
                        .mapToDouble(i -> weights[i / channels] * weights[size / channels + i % channels])
                        .toArray();
    }
}
