package org.rolandic.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.decoding.Pipeline;
import org.rolandic.features.Kind;
import org.rolandic.learning.Csp;
import org.rolandic.learning.Data;
import org.rolandic.learning.SpatialFilter;
import org.rolandic.signal.Hilbert;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;

/** AM and FM after CSP. It reads one or more windows of filtered samples, and gives the mean of their features. */
record SourceFeatures(List<SpatialFilter> filters, List<Kind> kinds, int bands, int length, double rate)
        implements Transform {
    private static final int FILTERS_PER_BAND = 4;

    static SourceFeatures fit(Pipeline pipeline, Data data, List<Kind> kinds) {
        int channels = pipeline.channelCount();
        int bands = pipeline.firstBlock().bands().size();
        List<SpatialFilter> filters = new ArrayList<>();
        for (int b = 0; b < bands; b++) {
            int first = b * channels;
            Data covariances = data.map(x -> {
                int steps = x.length / (bands * channels);
                List<double[]> rows = IntStream.range(0, steps)
                        .map(t -> t * bands * channels + first)
                        .mapToObj(at -> Arrays.copyOfRange(x, at, at + channels))
                        .toList();
                return Rows.times(Matrices.triangle(Matrices.scatter(rows)), 1.0 / steps);
            });
            List<DMatrixRMaj> means = Csp.classMeans(covariances, 0, channels);
            filters.addAll(SpatialFilter.all(b, Csp.mostDiverging(means.get(0), means.get(1), FILTERS_PER_BAND)));
        }
        return new SourceFeatures(
                filters,
                kinds,
                bands,
                pipeline.features().windowLength(),
                pipeline.features().rate());
    }

    @Override
    public double[] apply(double[] x) {
        int channels = filters.get(0).weights().length;
        int windows = x.length / (length * bands * channels);
        double[] features = new double[kinds.size() * filters.size()];
        double[] source = new double[length];
        for (int window = 0; window < windows; window++) {
            for (int f = 0; f < filters.size(); f++) {
                SpatialFilter filter = filters.get(f);
                for (int t = 0; t < length; t++) {
                    int at = ((window * length + t) * bands + filter.band()) * channels;
                    source[t] = Rows.dot(filter.weights(), Arrays.copyOfRange(x, at, at + channels));
                }
                for (int k = 0; k < kinds.size(); k++) {
                    double value = kinds.get(k) == Kind.AM
                            ? Math.log(Rows.dot(source, source) / length + Double.MIN_NORMAL)
                            : Hilbert.medianFrequency(source, rate);
                    features[k * filters.size() + f] += value / windows;
                }
            }
        }
        return features;
    }

    @Override
    public double[] credit(double[] weights, int inputs) {
        double[] credited = new double[inputs];
        for (int i = 0; i < weights.length; i++) {
            SpatialFilter filter = filters.get(i % filters.size());
            double[] w = filter.weights();
            for (int c = 0; c < w.length; c++) {
                credited[filter.band() * w.length + c] += weights[i] * w[c] * w[c] / Rows.dot(w, w);
            }
        }
        return credited;
    }
}
