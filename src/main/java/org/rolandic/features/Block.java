package org.rolandic.features;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.signal.Band;
import org.rolandic.stream.Electrode;
import org.rolandic.stream.Montage;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * Features of one set of channels. Its vector holds the kinds in order, within a kind the groups, and within a group
 * the channels or their pairs.
 *
 * @param channels in order of preference; {@code all} takes every EEG channel
 * @param limit the most channels to take, or zero for no limit
 * @param bins the bands of the kind {@code power}; null for the thesis's bins
 */
public record Block(
        List<Kind> kinds,
        List<String> channels,
        int limit,
        Reference reference,
        List<Band> bands,
        @Nullable List<Band> bins) {
    public static final List<String> ALL = List.of("ALL");

    /** The FC, C and CP rows, from the hand and foot areas outward. */
    public static final List<String> MOTOR =
            List.of("C3 C4 Cz FC3 FC4 CP3 CP4 FCz CPz C5 C6 C1 C2 FC1 FC2 CP1 CP2 FC5 FC6 CP5 CP6".split(" "));

    public static final List<Band> MU_AND_BETA = List.of(new Band(8, 13), new Band(13, 30));

    private static final List<Band> THESIS_BINS = Band.sliding(7, 29, 2, 2);

    /** A run of values in the vector. */
    public record Group(Kind kind, Band band, int start, int size) {}

    public Block {
        requireKinds(kinds);
        kinds = kinds.stream().distinct().toList();
        channels = requireNonNullElse(channels, MOTOR).stream()
                .map(name -> Electrode.canonical(String.valueOf(name)))
                .distinct()
                .toList();
        reference = requireNonNullElse(reference, Reference.NONE);
        bands = requireNonNullElse(bands, MU_AND_BETA);
        InputException.require(
                !bands.isEmpty()
                        && !channels.isEmpty()
                        && limit >= 0
                        && bands.stream().allMatch(Objects::nonNull),
                "A block needs bands, channels and a limit of 0 or more");
        InputException.require(
                kinds.size() == 1 || kinds.stream().allMatch(Kind::bearsAbsence),
                "Only am, fm, power and tangent can share a block");
    }

    public Block(List<Kind> kinds, List<String> channels, int limit, Reference reference, List<Band> bands) {
        this(kinds, channels, limit, reference, bands, null);
    }

    public static void requireKinds(@Nullable List<Kind> kinds) {
        InputException.require(
                kinds != null && !kinds.isEmpty() && kinds.stream().allMatch(Objects::nonNull),
                "A block needs kinds, such as `kinds: [am, fm]`");
    }

    public static Block of(Reference reference, List<Band> bands, Kind... kinds) {
        return new Block(List.of(kinds), MOTOR, 0, reference, bands);
    }

    public Block limitedTo(int most) {
        return with(channels, most);
    }

    public Block with(List<String> names, int most) {
        return new Block(kinds, names, most, reference, bands, bins);
    }

    /** The block with every kind in these bands. */
    public Block in(List<Band> others) {
        return new Block(kinds, channels, limit, reference, others, kinds.contains(Kind.POWER) ? others : null);
    }

    /** The block on the channels of some recordings. A cap with other names than the default ones is taken whole. */
    Block on(List<String> available) {
        List<String> found = channels.stream().filter(available::contains).toList();
        if (channels.equals(ALL) || (channels.containsAll(MOTOR) && found.size() < 2)) {
            found = limit == 0 || limit >= available.size()
                    ? available
                    : Stream.concat(MOTOR.stream().filter(available::contains), available.stream())
                            .distinct()
                            .toList();
        }
        InputException.require(
                found.size() >= Math.min(2, channels.size()) && !found.isEmpty(),
                "The pipeline asks for " + Text.list(channels) + ", but the recordings share only "
                        + Text.list(available)
                        + ". " + Montage.adviceFor(available));
        return with(limit == 0 ? found : found.stream().limit(limit).toList(), 0);
    }

    List<Group> groups(int windowLength) {
        List<Group> groups = new ArrayList<>();
        int count = channels.size();
        int start = 0;
        for (Kind kind : kinds) {
            int size = kind.pairwise() ? count * (count + 1) / 2 : count;
            for (Band band :
                    kind.groups(kind == Kind.POWER ? requireNonNullElse(bins, THESIS_BINS) : bands, windowLength)) {
                groups.add(new Group(kind, band, start, size));
                start += size;
            }
        }
        return groups;
    }

    public boolean bearsAbsence() {
        return kinds.get(0).bearsAbsence();
    }
}
