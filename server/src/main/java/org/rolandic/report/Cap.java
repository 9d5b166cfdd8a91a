package org.rolandic.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rolandic.stream.Electrode;

/** The channels of a recording. Those of the EOG are counted after those of the EEG. */
record Cap(double rate, List<String> eeg, List<String> eog) {
    private static final List<String> MOTOR = List.of("C3", "Cz", "C4");

    /** The EEG channels whose place is known and suits. */
    int[] where(Predicate<Electrode> suits) {
        return IntStream.range(0, eeg.size())
                .filter(c -> Electrode.of(eeg.get(c)).filter(suits).isPresent())
                .toArray();
    }

    Electrode electrode(int channel) {
        return Electrode.of(eeg.get(channel)).orElseThrow();
    }

    /** Those of the wanted channels that it has; or, if that is none, as many of its first channels. */
    int[] preferring(List<String> wanted) {
        int[] found = wanted.stream().mapToInt(eeg::indexOf).filter(c -> c >= 0).toArray();
        return found.length > 0
                ? found
                : IntStream.range(0, Math.min(wanted.size(), eeg.size())).toArray();
    }

    int[] motor() {
        return preferring(MOTOR);
    }

    /** Row by row from the front, each from left to right, and then the channels of unknown place. */
    int[] frontToBack() {
        return IntStream.range(0, eeg.size())
                .boxed()
                .sorted(Comparator.comparingDouble(c -> Electrode.of(eeg.get(c))
                        .map(place -> place.column() - 100 * place.row())
                        .orElse(Double.POSITIVE_INFINITY)))
                .mapToInt(c -> c)
                .toArray();
    }

    List<String> names(int[] channels) {
        return IntStream.of(channels).mapToObj(eeg::get).toList();
    }

    int samples(double seconds) {
        return (int) Math.round(seconds * rate);
    }
}
