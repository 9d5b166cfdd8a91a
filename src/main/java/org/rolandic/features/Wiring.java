package org.rolandic.features;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rolandic.signal.Band;
import org.rolandic.stream.Electrode;
import org.rolandic.stream.Montage;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * Which channels of a stream feed each block.
 *
 * @param used the names of the stream's channels that are read
 * @param standIns model channels that the stream lacks, with the neighbour that stands in
 */
public record Wiring(List<String> used, Map<String, String> standIns, List<List<Lead>> blocks) {
    private static final List<String> ESSENTIAL = List.of("C3", "C4");
    private static final List<String> PARIETAL = List.of("P3", "P4", "P7", "P8");
    private static final double STAND_IN_STEPS = 1.5;
    private static final double NEIGHBOUR_STEPS = 2.3;

    /** The block's channel number {@code place}, as a weighted sum of the stream's channels. */
    record Lead(int place, Map<String, Double> weights) {}

    /** Wires a stream to the features without its excluded channels, or says what the stream lacks. */
    public static Wiring of(FeatureSpec spec, Montage montage, Set<String> excluded) {
        check(spec, montage);
        List<String> sound = montage.names().stream()
                .filter(name -> !excluded.contains(name))
                .toList();
        Map<String, String> standIns = new LinkedHashMap<>();
        List<List<Lead>> blocks = new ArrayList<>();
        for (Block block : spec.blocks()) {
            Map<String, String> replaced = standIns(block.channels(), montage.names());
            replaced.forEach(standIns::putIfAbsent);
            List<Lead> leads = new ArrayList<>();
            for (int place = 0; place < block.channels().size(); place++) {
                String wanted = block.channels().get(place);
                String name = replaced.getOrDefault(wanted, wanted);
                Map<String, Double> weights = new LinkedHashMap<>();
                if (sound.contains(name)) {
                    weights.put(name, 1.0);
                    List<String> around = block.reference() == Reference.LAPLACIAN
                            ? neighbours(name, sound, NEIGHBOUR_STEPS)
                            : List.of();
                    around.forEach(other -> weights.put(other, -1.0 / around.size()));
                } else if (!block.bearsAbsence()) {
                    List<String> around = neighbours(name, sound, Double.POSITIVE_INFINITY);
                    around.forEach(other -> weights.put(other, 1.0 / around.size()));
                }
                if (!weights.isEmpty() || !block.bearsAbsence()) {
                    leads.add(new Lead(place, weights));
                }
            }
            // One channel less its own average is nothing.
            blocks.add(leads.size() == 1 && block.reference() == Reference.AVERAGE ? List.of() : leads);
        }
        Set<String> read = blocks.stream()
                .flatMap(List::stream)
                .flatMap(lead -> lead.weights().keySet().stream())
                .collect(Collectors.toSet());
        return new Wiring(sound.stream().filter(read::contains).toList(), standIns, blocks);
    }

    private static void check(FeatureSpec spec, Montage montage) {
        double highest = spec.bands().mapToDouble(Band::high).max().orElseThrow();
        InputException.require(
                highest <= FeatureSpec.USABLE_SHARE * montage.rate(),
                "The model needs a rate of at least " + Text.number(highest / FeatureSpec.USABLE_SHARE)
                        + " Hz, but the stream has " + Text.number(montage.rate()) + " Hz");
        boolean flexible = spec.blocks().stream().allMatch(Block::bearsAbsence)
                && spec.channels().containsAll(ESSENTIAL);
        List<String> missing = (flexible ? ESSENTIAL : spec.channels())
                .stream().filter(name -> !montage.names().contains(name)).toList();
        InputException.require(missing.isEmpty(), "The model needs " + Text.list(missing) + ". " + montage.describe());
    }

    private static Map<String, String> standIns(List<String> wanted, List<String> present) {
        record Pair(Electrode missing, Electrode spare) {
            double distance() {
                return missing.distance(spare);
            }
        }
        // A block that ends at the P row brings in nothing from behind it, where visual alpha can pass for control.
        boolean endsAtParietal = wanted.containsAll(PARIETAL)
                && electrodes(wanted.stream()).stream().noneMatch(Wiring::visual);
        List<Electrode> spares = electrodes(
                        present.stream().filter(name -> !wanted.contains(name)).sorted())
                .stream()
                .filter(spare -> !(endsAtParietal && visual(spare)))
                .toList();
        Map<String, String> chosen = new LinkedHashMap<>();
        electrodes(wanted.stream().filter(name -> !present.contains(name))).stream()
                .flatMap(missing -> spares.stream().map(spare -> new Pair(missing, spare)))
                .filter(pair -> pair.distance() <= STAND_IN_STEPS
                        && Math.signum(pair.missing().column())
                                == Math.signum(pair.spare().column()))
                .sorted(Comparator.comparingDouble(Pair::distance))
                .forEachOrdered(pair -> {
                    if (!chosen.containsValue(pair.spare().name())) {
                        chosen.putIfAbsent(pair.missing().name(), pair.spare().name());
                    }
                });
        return chosen;
    }

    private static boolean visual(Electrode electrode) {
        return electrode.row() < -2;
    }

    /** The electrodes that share the least distance from one, if that is within reach. */
    private static List<String> neighbours(String name, List<String> present, double reach) {
        Electrode centre = Electrode.of(name).orElse(null);
        if (centre == null) {
            return List.of();
        }
        List<Electrode> others =
                electrodes(present.stream().filter(other -> !other.equals(name)).sorted());
        double nearest = others.stream().mapToDouble(centre::distance).min().orElse(0);
        return others.stream()
                .filter(other -> centre.distance(other) <= Math.min(reach, 1.05 * nearest))
                .map(Electrode::name)
                .toList();
    }

    /** Frontal electrodes are never brought in unasked, because they carry eye movements. */
    private static List<Electrode> electrodes(Stream<String> names) {
        return names.flatMap(name -> Electrode.of(name).stream())
                .filter(electrode -> !electrode.nearEyes())
                .toList();
    }
}
