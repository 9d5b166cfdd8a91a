package org.rolandic.decoding;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.signal.Band;

/** The share of a model's weight that falls on each channel, and on each hertz of the spectrum. */
public record Weights(Map<String, Double> channels, Map<Integer, Double> spectrum) {
    static Weights of(FeatureSpec spec, double[] weights) {
        Map<String, Double> channels = new LinkedHashMap<>();
        Map<Integer, Double> spectrum = new TreeMap<>();
        double total = Arrays.stream(weights).sum() + Double.MIN_NORMAL;
        int at = 0;
        for (int b = 0; b < spec.blocks().size(); b++) {
            List<String> names = spec.blocks().get(b).channels();
            for (Block.Group group : spec.groups(b)) {
                double sum = 0;
                for (int i = 0; i < names.size(); i++) {
                    for (int j = i; j < (group.kind().pairwise() ? names.size() : i + 1); j++) {
                        double share = weights[at++] / total;
                        channels.merge(names.get(i), share / 2, Double::sum);
                        channels.merge(names.get(j), share / 2, Double::sum);
                        sum += share;
                    }
                }
                Band band = group.band();
                for (int hertz = (int) band.low(); hertz < band.high(); hertz++) {
                    double overlap = Math.min(hertz + 1, band.high()) - Math.max(hertz, band.low());
                    spectrum.merge(hertz, sum * overlap / (band.high() - band.low()), Double::sum);
                }
            }
        }
        return new Weights(channels, spectrum);
    }
}
