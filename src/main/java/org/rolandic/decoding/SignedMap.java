package org.rolandic.decoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.signal.Band;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;
import org.rolandic.signal.SymmetricEigen;

/**
 * One class's weights on power, as the product of a map of the head and a spectrum, each scaled to a largest size of 1.
 * The spectrum's strongest weight is positive. At that frequency, more power at a positive channel speaks for the class.
 */
public record SignedMap(Map<String, Double> channels, Map<Integer, Double> spectrum) {
    private static final Set<Kind> OF_POWER = Set.of(Kind.AM, Kind.POWER, Kind.TANGENT);

    /** The nearest such product to the weights. For a feature decomposition it is exact. */
    static SignedMap of(FeatureSpec spec, double[] weights) {
        List<String> names = spec.channels();
        Map<Band, double[]> byBand = new LinkedHashMap<>();
        for (int b = 0, start = 0; b < spec.blocks().size(); start += spec.size(b++)) {
            List<String> own = spec.blocks().get(b).channels();
            for (Block.Group group : spec.groups(b)) {
                for (int c = 0; c < own.size() && OF_POWER.contains(group.kind()); c++) {
                    int place = group.kind().pairwise() ? Matrices.triangleIndex(c, c, own.size()) : c;
                    byBand.computeIfAbsent(group.band(), band -> new double[names.size()])[names.indexOf(own.get(c))] +=
                            weights[start + group.start() + place];
                }
            }
        }
        List<double[]> rows = new ArrayList<>(byBand.values());
        if (rows.stream().allMatch(row -> Rows.dot(row, row) == 0)) {
            return new SignedMap(Map.of(), Map.of());
        }
        double[] spectral = Matrices.row(SymmetricEigen.of(Matrices.gram(rows)).sortedVectors(), 0);
        Rows.scale(spectral, 1 / strongest(spectral));
        double[] spatial = Rows.combine(rows, spectral);
        Rows.scale(spatial, 1 / Math.abs(strongest(spatial)));
        Map<String, Double> channels = new LinkedHashMap<>();
        names.forEach(name -> channels.put(name, spatial[channels.size()]));
        Map<Integer, Double> spectrum = new TreeMap<>();
        int at = 0;
        for (Band band : byBand.keySet()) {
            double weight = spectral[at++];
            for (int hertz = (int) band.low(); hertz < band.high(); hertz++) {
                spectrum.merge(hertz, weight, (a, b) -> Math.abs(a) >= Math.abs(b) ? a : b);
            }
        }
        return new SignedMap(channels, spectrum);
    }

    private static double strongest(double[] values) {
        return values[Rows.argmax(Arrays.stream(values).map(Math::abs).toArray())];
    }
}
