package org.rolandic.decoding;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.signal.Band;

/**
 * The share of a model's weight that falls on each channel, and on each hertz of the spectrum.
 *
 * @param signed a map for each class, where the method is linear in its features
 */
public record Weights(Map<String, Double> channels, Map<Integer, Double> spectrum, Map<String, SignedMap> signed) {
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
        return new Weights(channels, spectrum, Map.of());
    }

    /** With the maps of one vector of weights for each class, or of none. */
    Weights withSigns(FeatureSpec spec, List<String> classes, List<double[]> weights) {
        Map<String, SignedMap> maps = new LinkedHashMap<>();
        weights.forEach(vector -> maps.put(classes.get(maps.size()), SignedMap.of(spec, vector)));
        return new Weights(channels, spectrum, maps);
    }

    /**
     * The weights as they act on a cap. A channel that it lacks hands its weight to its stand-in, or else is left out.
     *
     * @param used the cap's channels that are read
     * @param standIns the cap's channel for each of the model's that it lacks
     */
    public Weights on(List<String> used, Map<String, String> standIns) {
        Map<String, Double> shares = renamed(channels, used, standIns);
        double total = shares.values().stream().mapToDouble(share -> share).sum() + Double.MIN_NORMAL;
        shares.replaceAll((name, share) -> share / total);
        Map<String, SignedMap> maps = new LinkedHashMap<>();
        signed.forEach((label, map) ->
                maps.put(label, new SignedMap(renamed(map.channels(), used, standIns), map.spectrum())));
        return new Weights(shares, spectrum, maps);
    }

    private static Map<String, Double> renamed(
            Map<String, Double> values, List<String> used, Map<String, String> standIns) {
        Map<String, Double> renamed = new LinkedHashMap<>();
        values.forEach((name, value) -> renamed.merge(standIns.getOrDefault(name, name), value, Double::sum));
        renamed.keySet().retainAll(used);
        return renamed;
    }
}
