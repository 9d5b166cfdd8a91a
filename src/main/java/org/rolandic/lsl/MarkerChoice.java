package org.rolandic.lsl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Marker;
import org.rolandic.stream.MarkerColumns;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.Text;

/**
 * Takes the stream and the column whose markers cue. While several do, none may, and it asks. A marker that it does not
 * take goes on as {@code (Buttons: 1)}, which cues nothing but is counted and recorded.
 */
final class MarkerChoice {
    /** Two streams that cue one class within this time mean one trial. */
    private static final double SAME_CUE_SECONDS = 0.25;

    /** A column that has cued, with its last cue and that cue's number among all samples. */
    private record Sender(StreamHeader stream, String column, String label, double time, long number) {}

    private record Stream(MarkerColumns columns, long firstNumber) {}

    private final @Nullable String selector;
    private final Map<String, Stream> streams = new HashMap<>();
    private final List<Sender> senders = new ArrayList<>();
    private List<StreamHeader> open = List.of();
    private String besideTrigger = "";
    private long number;

    MarkerChoice(@Nullable String selector) {
        this.selector = selector;
    }

    @Nullable
    String selector() {
        return selector;
    }

    /** Tells which streams are open, oldest first. */
    void streams(List<StreamHeader> now) {
        open = now;
        List<String> uids = now.stream().map(StreamHeader::uid).toList();
        streams.keySet().retainAll(uids);
        senders.removeIf(sender -> !uids.contains(sender.stream().uid()));
        now.forEach(stream ->
                streams.computeIfAbsent(stream.uid(), uid -> new Stream(new MarkerColumns(stream, selector), number)));
        besideTrigger = "";
    }

    /** The marker that a sample gives, if any. */
    @Nullable
    Marker take(StreamHeader stream, double time, List<String> values, Cueing cueing) {
        Stream known = requireNonNull(streams.get(stream.uid()));
        MarkerColumns.Row row = known.columns().read(time, values);
        if (row == null) {
            return null;
        }
        String label = labelOf(stream, known, row.time(), row.labels(), cueing);
        return label.isEmpty() ? null : new Marker(row.time(), label);
    }

    private String labelOf(StreamHeader stream, Stream known, double time, List<String> labels, Cueing cueing) {
        number++;
        // After a swap of the model, another stream may be the one that cues.
        senders.removeIf(sender -> cueing.meaningOf(sender.label()) == null);
        List<Sender> cues = cuesAmong(stream, known.columns().names(), labels, time, cueing);
        if (cues.isEmpty()) {
            String row = labels.stream()
                    .filter(label -> !label.isEmpty())
                    .reduce((first, last) -> last)
                    .orElse("");
            return selector != null || isTaken(stream) ? row : senders.isEmpty() ? aside(stream, row) : "";
        }
        Sender cue = cues.get(0);
        if (selector == null && cueing.mapping().trigger() != null && !cueing.spelling()) {
            besideTrigger =
                    "The markers of " + stream.name() + " are left out, because the trigger channel cues the trials."
                            + " To use both, give --markers " + stream.selectorAmong(open) + ".";
            return aside(stream, cue.label());
        }
        if (senders.stream().anyMatch(other -> !sameStream(cue, other) && echoes(cue, other, cueing))) {
            return "";
        }
        for (Sender sender : cues) {
            senders.removeIf(other -> other.column().equals(sender.column())
                    && (sameStream(sender, other) || succeeds(known, stream, other)));
            senders.add(sender);
        }
        return inDoubt() ? aside(stream, cue.label()) : cue.label();
    }

    /** The columns that cue, one for each meaning. A column that has cued before goes first. */
    private List<Sender> cuesAmong(
            StreamHeader stream, List<String> columns, List<String> labels, double time, Cueing cueing) {
        Map<String, Sender> byMeaning = new LinkedHashMap<>();
        for (int c = 0; c < columns.size(); c++) {
            String meaning = cueing.meaningOf(labels.get(c));
            Sender cue = new Sender(stream, columns.get(c), labels.get(c), time, number);
            if (meaning != null
                    && (!byMeaning.containsKey(meaning)
                            || senders.stream()
                                    .anyMatch(other -> sameStream(cue, other)
                                            && other.column().equals(cue.column())))) {
                byMeaning.put(meaning, cue);
            }
        }
        return List.copyOf(byMeaning.values());
    }

    private static boolean sameStream(Sender one, Sender other) {
        return one.stream().uid().equals(other.stream().uid());
    }

    private static boolean echoes(Sender cue, Sender other, Cueing cueing) {
        return Math.abs(cue.time() - other.time()) < SAME_CUE_SECONDS
                && (cueing.spelling()
                        ? cue.label().equals(other.label())
                        : Objects.equals(cueing.meaningOf(cue.label()), cueing.meaningOf(other.label())));
    }

    /** A program that restarts may leave its old outlet behind. The new one appears after the old one's last cue. */
    private static boolean succeeds(Stream known, StreamHeader stream, Sender old) {
        return twins(stream, old.stream()) && known.firstNumber() >= old.number();
    }

    private static boolean twins(StreamHeader one, StreamHeader other) {
        return one.name().equals(other.name()) && one.host().equals(other.host());
    }

    private boolean inDoubt() {
        return MarkerColumns.asksForSeveral(selector)
                ? senders.stream()
                                .map(sender -> sender.stream().uid())
                                .distinct()
                                .count()
                        < senders.size()
                : senders.size() > 1;
    }

    private static String aside(StreamHeader stream, String label) {
        return "(" + stream.name() + ": " + label + ")";
    }

    boolean isTaken(StreamHeader stream) {
        StreamHeader taken = taken();
        return taken != null && twins(stream, taken);
    }

    /** The stream that cues, or before any has, the newest of the only name. */
    @Nullable
    StreamHeader taken() {
        if (!senders.isEmpty()) {
            boolean one = !inDoubt() || senders.stream().allMatch(sender -> sameStream(sender, senders.get(0)));
            return one ? senders.get(senders.size() - 1).stream() : null;
        }
        return !open.isEmpty() && open.stream().allMatch(stream -> twins(stream, open.get(0)))
                ? open.get(open.size() - 1)
                : null;
    }

    /** What the operator must decide, or nothing. */
    String question() {
        if (!inDoubt()) {
            return besideTrigger;
        }
        return "Several marker streams or columns cue trials, so none is used: "
                + Text.list(senders.stream()
                        .map(sender -> MarkerColumns.selector(sender.stream().selectorAmong(open), sender.column()))
                        .sorted()
                        .toList())
                + ". Choose one in the console or with --markers.";
    }
}
