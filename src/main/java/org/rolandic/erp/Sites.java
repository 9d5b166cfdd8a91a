package org.rolandic.erp;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rolandic.stream.Electrode;
import org.rolandic.stream.Montage;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** The places at which the decoder listens. Any cap serves, because the nearest electrode takes each place. */
public final class Sites {
    /** The usual eight of a P300 cap, and eight more around them. */
    public static final List<String> ALL = List.of("Fz Cz Pz Oz P3 P4 PO7 PO8 C3 C4 P7 P8 O1 O2 CPz FCz".split(" "));

    private static final double LOWEST_RATE = 50;

    /** The F row. In front of it, the eyes are stronger than the brain. */
    private static final double FRONT_ROW = 2;

    private Sites() {}

    /**
     * The stream's channel for each site that gets one, in the order of {@link #ALL}.
     *
     * @throws InputException if the stream cannot show a P300
     */
    public static Map<String, String> on(Montage montage) {
        InputException.require(
                montage.rate() >= LOWEST_RATE,
                "The model needs a rate of at least " + Text.number(LOWEST_RATE) + " Hz, but the stream has "
                        + Text.number(montage.rate()) + " Hz");
        List<Electrode> electrodes = electrodes(
                        montage.names().stream().sorted().toList())
                .stream()
                .filter(electrode -> electrode.row() <= FRONT_ROW)
                .toList();
        InputException.require(
                electrodes.stream().anyMatch(electrode -> electrode.row() <= 0),
                "The model needs a central, parietal or occipital channel, such as Cz, Pz or Oz. "
                        + montage.describe());
        record Pair(Electrode site, Electrode electrode) {}
        Map<String, String> taken = new HashMap<>();
        electrodes(ALL).stream()
                .flatMap(site -> electrodes.stream().map(electrode -> new Pair(site, electrode)))
                .sorted(Comparator.comparingDouble(pair -> pair.site().distance(pair.electrode())))
                .forEachOrdered(pair -> {
                    if (!taken.containsValue(pair.electrode().name())) {
                        taken.putIfAbsent(pair.site().name(), pair.electrode().name());
                    }
                });
        Map<String, String> ordered = new LinkedHashMap<>();
        ALL.stream().filter(taken::containsKey).forEach(site -> ordered.put(site, taken.get(site)));
        return ordered;
    }

    private static List<Electrode> electrodes(List<String> names) {
        return names.stream().flatMap(name -> Electrode.of(name).stream()).toList();
    }
}
