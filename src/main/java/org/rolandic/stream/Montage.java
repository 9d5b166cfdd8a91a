package org.rolandic.stream;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * The EEG channels of a stream under their canonical names, once the user's {@link Mapping} is applied.
 *
 * @param sources each channel's place in the stream
 * @param microvolts each channel's microvolts per unit
 * @param repeated names that several channels claim, and that are therefore not used
 * @param trigger the place of the trigger channel, or -1
 */
public record Montage(
        double rate, List<String> names, int[] sources, double[] microvolts, Set<String> repeated, int trigger) {
    /** What programs put where a label is missing: {@code 1}, {@code Ch1}, {@code EEG 001}, {@code EXG Channel 0}. */
    private static final Pattern NUMBERED =
            Pattern.compile("(?i)(E[EX]G|CH(AN(NEL)?)?|ELECTRODE|COL(UMN)?|E|[ _#:.-])*\\d+");

    public static Montage of(Layout layout, Mapping mapping) {
        List<Channel> channels = layout.channels();
        List<String> given = mapping.channels();
        InputException.require(
                given.size() <= channels.size(),
                "--channels gives " + given.size() + " names, but '" + layout.name() + "' has " + channels.size()
                        + " channels");
        List<String> labels = given.isEmpty() ? layout.labels() : given;
        int trigger = triggerOf(mapping.trigger(), labels, layout);
        Set<String> picked = mapping.pick().stream().map(Electrode::canonical).collect(Collectors.toSet());
        Map<String, Integer> found = new LinkedHashMap<>();
        Set<String> repeated = new TreeSet<>();
        for (int i = 0; i < labels.size(); i++) {
            String name = Electrode.canonical(labels.get(i));
            Channel channel = given.isEmpty() ? channels.get(i) : Channel.eeg(labels.get(i));
            boolean wanted = picked.isEmpty() || picked.contains(name);
            if (wanted && i != trigger && !name.isEmpty() && channel.carriesEeg() && found.put(name, i) != null) {
                repeated.add(name);
            }
        }
        List<String> absent =
                picked.stream().filter(name -> !found.containsKey(name)).toList();
        InputException.require(
                absent.isEmpty(),
                "--pick names " + Text.list(absent) + ", but '" + layout.name() + "' has " + Text.list(labels));
        found.keySet().removeAll(repeated);
        int[] sources = found.values().stream().mapToInt(Integer::intValue).toArray();
        return new Montage(
                requireNonNullElse(mapping.rate(), layout.rate()),
                List.copyOf(found.keySet()),
                sources,
                Arrays.stream(sources)
                        .mapToDouble(i -> channels.get(i).microvolts())
                        .toArray(),
                repeated,
                trigger);
    }

    private static int triggerOf(@Nullable String wanted, List<String> labels, Layout layout) {
        if (wanted == null) {
            return -1;
        }
        for (int i = 0; i < layout.channels().size(); i++) {
            if (wanted.equalsIgnoreCase(layout.channels().get(i).label())
                    || (i < labels.size() && wanted.equalsIgnoreCase(labels.get(i)))
                    || wanted.equals(String.valueOf(i + 1))) {
                return i;
            }
        }
        throw new InputException("There is no trigger channel '" + wanted + "' among " + Text.list(layout.labels()));
    }

    /** What a stream offers, for a message about a channel that it lacks. */
    public String describe() {
        if (!repeated.isEmpty()) {
            return "The stream has more than one channel labelled " + Text.list(repeated)
                    + ". Give each channel its true name, in order, with --channels";
        }
        return (names.isEmpty() ? "The stream has no EEG channel labels" : "The stream has " + Text.list(names)) + ". "
                + adviceFor(names);
    }

    /** Only channels whose labels name no place may be renamed: a forehead band must not pass as motor cortex. */
    public static String adviceFor(List<String> names) {
        if (names.isEmpty() || names.stream().allMatch(NUMBERED.asMatchPredicate())) {
            return "Name the channels by their true places, in order, with --channels, such as --channels C3,C4,Cz";
        }
        boolean placed = names.stream().anyMatch(name -> Electrode.of(name).isPresent());
        return "Use a model or a pipeline for these channels, or learn one from the first trial with `rolandic serve --classes`"
                + (placed ? "" : ". If the labels are only the amplifier's own, give the true places with --channels");
    }
}
