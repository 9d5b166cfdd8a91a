package org.rolandic.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.support.Text;

/** The ways to read the samples of one marker stream: each column that may hold a code, and the columns together. */
public final class MarkerColumns {
    /** The name of the reading that joins a sample's columns with spaces, as in {@code cue 1}. */
    public static final String ALL = "all";

    private static final Pattern BOOKKEEPING =
            Pattern.compile("(?i)((trial|block|run|session|sample|frame|event|marker|seq)"
                    + "[ _.-]*(number|num|no|nr|index|idx|count(er)?)|trial|block|run|session|sample|frame|seq(uence)?|index|count(er)?"
                    + "|.*time(stamp)?|duration|latency|onset|rt)");

    /** The index is -1 for all columns together. */
    private record Reading(int index, String name, MarkerRepeats repeats) {}

    private final List<Reading> readings = new ArrayList<>();

    /** A selector that names a column of this stream, as in {@code Cues:code} or {@code Cues:2}, leaves only that one. */
    public MarkerColumns(StreamHeader stream, @Nullable String selector) {
        int count = stream.channels().size();
        List<Integer> named = selector == null ? List.of() : columnsNamed(stream, selector);
        List<Integer> likely = IntStream.range(0, count)
                .filter(c ->
                        !BOOKKEEPING.matcher(stream.channels().get(c).label()).matches())
                .boxed()
                .toList();
        for (int c : !named.isEmpty()
                ? named
                : !likely.isEmpty() ? likely : IntStream.range(0, count).boxed().toList()) {
            readings.add(new Reading(c, count == 1 ? "" : nameOf(stream, c), new MarkerRepeats(stream.rate())));
        }
        if (count > 1 && named.isEmpty() && stream.rate() <= 0) {
            readings.add(new Reading(-1, ALL, new MarkerRepeats(0)));
        }
    }

    /** Whether a selector asks for this stream or for one of its columns. Commas join several selectors. */
    public static boolean asksFor(String selector, StreamHeader stream) {
        return parts(selector).anyMatch(stream::answersTo)
                || !columnsNamed(stream, selector).isEmpty();
    }

    /** As {@link #asksFor}, for a stream that is only listed, so that the labels of its columns are not known. */
    public static boolean mayAskFor(String selector, StreamHeader stream) {
        return parts(selector)
                .anyMatch(part -> stream.answersTo(part) || stream.answersTo(part.replaceFirst(":[^:]*$", "")));
    }

    /** Whether the user has asked for the cues of several streams together. */
    public static boolean asksForSeveral(@Nullable String selector) {
        return selector != null && selector.contains(",");
    }

    /** The parts of a selector that ask for none of these streams. */
    public static List<String> unanswered(String selector, List<StreamHeader> streams) {
        return streams.stream().anyMatch(stream -> stream.answersTo(selector))
                ? List.of()
                : Arrays.stream(selector.split(",", -1))
                        .map(String::strip)
                        .filter(part -> streams.stream().noneMatch(stream -> asksFor(part, stream)))
                        .toList();
    }

    /** What {@code --markers} takes for one reading of a stream. */
    public static String selector(String stream, String reading) {
        return reading.isEmpty() || reading.equals(ALL) ? stream : stream + ":" + reading;
    }

    /** A sample of a numeric stream, as text. */
    public static List<String> texts(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Text::number).toList();
    }

    private static Stream<String> parts(String selector) {
        return Stream.concat(
                        Stream.of(selector),
                        Arrays.stream(selector.split(",", -1)).map(String::strip))
                .filter(part -> !part.isEmpty());
    }

    private static List<Integer> columnsNamed(StreamHeader stream, String selector) {
        return IntStream.range(0, stream.channels().size())
                .filter(c -> parts(selector).anyMatch(part -> {
                    int colon = part.lastIndexOf(':');
                    String column = part.substring(colon + 1);
                    return colon > 0
                            && stream.answersTo(part.substring(0, colon))
                            && (column.equals(String.valueOf(c + 1)) || column.equalsIgnoreCase(nameOf(stream, c)));
                }))
                .boxed()
                .toList();
    }

    private static String nameOf(StreamHeader stream, int column) {
        String label = stream.channels().get(column).label();
        boolean unique = stream.channels().stream()
                        .filter(c -> c.label().equalsIgnoreCase(label))
                        .count()
                == 1;
        return unique && label.matches("\\p{L}[\\p{L}\\d_-]*") && !label.equals(ALL)
                ? label
                : String.valueOf(column + 1);
    }

    /** The name of each reading. That of a stream's only column is empty. */
    public List<String> names() {
        return readings.stream().map(Reading::name).toList();
    }

    /** What {@code --markers} takes for each reading, given how to ask for the stream. */
    public List<String> selectors(String stream) {
        return readings.stream()
                .map(reading -> selector(stream, reading.name()))
                .toList();
    }

    /** The events of one moment: for each reading a label, or nothing. */
    public record Row(double time, List<String> labels) {}

    /** The events that the next sample makes certain, if any. */
    public @Nullable Row read(double time, List<String> values) {
        List<String> labels = new ArrayList<>();
        double onset = Double.NaN;
        for (Reading reading : readings) {
            String label = reading.index() >= 0
                    ? values.get(reading.index())
                    : String.join(" ", values.stream().map(Marker::canonical).toList())
                            .strip();
            Marker event = reading.repeats().next(time, label);
            labels.add(event == null ? "" : event.label());
            onset = event == null || onset < event.time() ? onset : event.time();
        }
        return Double.isFinite(onset) ? new Row(onset, labels) : null;
    }
}
