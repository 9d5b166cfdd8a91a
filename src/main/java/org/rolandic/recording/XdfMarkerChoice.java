package org.rolandic.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.MarkerColumns;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Takes the stream and the column of a run whose markers cue, and refuses to guess between several. */
final class XdfMarkerChoice {
    /** Two streams that cue one class within this time mean one trial. */
    private static final double SAME_CUE_SECONDS = 0.25;

    private static final int MOST_KINDS = 4;

    private final Function<String, @Nullable String> meaning;
    private final boolean severalAllowed;
    private final Consumer<String> warnings;

    XdfMarkerChoice(Function<String, @Nullable String> meaning, boolean severalAllowed, Consumer<String> warnings) {
        this.meaning = meaning;
        this.severalAllowed = severalAllowed;
        this.warnings = warnings;
    }

    static boolean severalAllowed(Mapping mapping) {
        return MarkerColumns.asksForSeveral(mapping.markers());
    }

    /** Refuses a run whose marker streams could not be told apart once they are one, whatever markers are to cue. */
    static void requireDistinct(Recording run, Mapping mapping) {
        List<MarkerSource> sources =
                run.sources().stream().filter(source -> !source.wholeRows()).toList();
        Map<String, Long> senders = sources.stream()
                .flatMap(source -> source.markers().stream()
                        .map(marker -> Marker.canonical(marker.label()))
                        .distinct())
                .collect(Collectors.groupingBy(label -> label, Collectors.counting()));
        Function<String, @Nullable String> shared =
                label -> senders.getOrDefault(Marker.canonical(label), 0L) > 1 ? Marker.canonical(label) : null;
        XdfMarkerChoice choice = new XdfMarkerChoice(shared, severalAllowed(mapping), warning -> {});
        choice.requireOne(choice.distinct(sources), "send the same markers");
    }

    /** The markers of the source that cues, or all markers if none does. */
    List<Marker> among(Recording run) {
        Map<String, List<MarkerSource>> streams = run.sources().stream()
                .collect(Collectors.groupingBy(MarkerSource::stream, LinkedHashMap::new, Collectors.toList()));
        List<MarkerSource> cueing = distinct(streams.values().stream()
                .flatMap(columns -> columnsOf(columns).stream())
                .toList());
        requireOne(cueing, "cue trials");
        return cueing.isEmpty()
                ? run.markers()
                : cueing.stream().flatMap(source -> source.markers().stream()).toList();
    }

    private List<MarkerSource> columnsOf(List<MarkerSource> columns) {
        List<MarkerSource> cueing = distinct(columns);
        // A column that never changes, such as the number of the block, is no code where another one does change.
        List<MarkerSource> changing = cueing.stream()
                .filter(column ->
                        column.markers().stream().map(Marker::label).distinct().count() > 1)
                .toList();
        List<MarkerSource> taken = changing.stream().anyMatch(column -> meanings(column) > 1) ? changing : cueing;
        if (taken.size() == 1 && !taken.get(0).wholeRows()) {
            columns.stream()
                    .filter(other -> !other.equals(taken.get(0)) && !other.wholeRows())
                    .forEach(other -> warnOfKinds(taken.get(0), other));
        }
        return taken;
    }

    /** A code may mean a cue in one row and a response in the next, with another column to say which. */
    private void warnOfKinds(MarkerSource codes, MarkerSource other) {
        Map<Double, String> beside = new HashMap<>();
        other.markers().forEach(marker -> beside.put(marker.time(), marker.label()));
        Map<String, Set<String>> kinds = new LinkedHashMap<>();
        for (Marker marker : codes.markers()) {
            String kind = beside.getOrDefault(marker.time(), "");
            if (meaning.apply(marker.label()) != null && kind.matches("\\p{L}.*")) {
                kinds.computeIfAbsent(Marker.canonical(marker.label()), code -> new TreeSet<>())
                        .add(kind);
            }
        }
        kinds.entrySet().stream()
                .filter(entry -> entry.getValue().size() > 1 && entry.getValue().size() <= MOST_KINDS)
                .findFirst()
                .ifPresent(entry ->
                        warnings.accept("the code " + entry.getKey() + " of " + codes.selector() + " comes with "
                                + Text.list(entry.getValue()) + " in " + other.selector()
                                + ", and each cues a trial. To take one kind,"
                                + " give --events the columns with spaces between them, such as \"cue 1=left\""));
    }

    /** The sources that cue, without those that only repeat an earlier one. */
    private List<MarkerSource> distinct(List<MarkerSource> sources) {
        List<MarkerSource> distinct = new ArrayList<>();
        for (MarkerSource source : sources) {
            if (cues(source.markers())
                    && distinct.stream().noneMatch(other -> agree(source.markers(), other.markers()))) {
                distinct.add(source);
            }
        }
        return distinct;
    }

    private void requireOne(List<MarkerSource> sources, String clash) {
        boolean one = sources.stream()
                .allMatch(source ->
                        sources.stream().allMatch(other -> source.equals(other) || goTogether(source, other)));
        InputException.require(
                one,
                "several marker streams or columns " + clash + ": "
                        + Text.list(sources.stream()
                                .map(source -> source.selector() + " ("
                                        + cuesOf(source.markers()).size() + " times)")
                                .toList())
                        + ". Choose one with --markers, such as --markers "
                        + (sources.isEmpty() ? "" : sources.get(0).selector()));
    }

    /** The user may ask for several streams, and a program that restarts continues under its name. */
    private boolean goTogether(MarkerSource one, MarkerSource other) {
        List<Marker> first = cuesOf(one.markers());
        List<Marker> second = cuesOf(other.markers());
        boolean inTurn = first.get(first.size() - 1).time() < second.get(0).time()
                || second.get(second.size() - 1).time() < first.get(0).time();
        return !one.stream().equals(other.stream())
                && (severalAllowed || (inTurn && one.name().equals(other.name())));
    }

    boolean cues(List<Marker> markers) {
        return markers.stream().anyMatch(marker -> meaning.apply(marker.label()) != null);
    }

    /** Whether two lists cue the same trials. */
    boolean agree(List<Marker> one, List<Marker> other) {
        List<Marker> first = cuesOf(one);
        List<Marker> second = cuesOf(other);
        return first.size() == second.size()
                && IntStream.range(0, first.size())
                        .allMatch(i -> first.get(i).label().equals(second.get(i).label())
                                && Math.abs(first.get(i).time() - second.get(i).time()) < SAME_CUE_SECONDS);
    }

    private long meanings(MarkerSource source) {
        return cuesOf(source.markers()).stream().map(Marker::label).distinct().count();
    }

    /** The markers that cue, each under its meaning. */
    private List<Marker> cuesOf(List<Marker> markers) {
        List<Marker> cues = new ArrayList<>();
        for (Marker marker : markers) {
            String meant = meaning.apply(marker.label());
            if (meant != null) {
                cues.add(new Marker(marker.time(), meant));
            }
        }
        return cues;
    }
}
