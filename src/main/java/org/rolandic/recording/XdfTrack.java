package org.rolandic.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.MarkerColumns;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.StreamHeader;

/** One stream of an XDF file, as it is read. */
final class XdfTrack {
    static final Comparator<XdfTrack> FILE_ORDER = Comparator.comparingLong(track -> track.firstNumber);

    enum Role {
        SIGNAL,
        MARKERS,
        /** A session's labelled trials. */
        CUES,
        UNUSED
    }

    /** How far the file had got: this many samples of that signal came before. */
    record Place(XdfTrack signal, int samples) {}

    /** An event, with a label for each of the stream's {@link MarkerColumns}; for a cue, its class and its length. */
    record Row(double time, List<String> labels, @Nullable Place place) {}

    final StreamHeader header;
    final Role role;
    final ClockOffsets offsets = new ClockOffsets();
    final Samples samples;
    final MarkerColumns columns;
    final List<Row> rows = new ArrayList<>();
    private long firstNumber;
    private long lastNumber;

    XdfTrack(StreamHeader header, @Nullable String markerSelector) {
        this.header = header;
        role = roleOf(header, markerSelector);
        samples = new Samples(header.channels().size());
        columns = new MarkerColumns(header, role == Role.MARKERS ? markerSelector : null);
    }

    private static Role roleOf(StreamHeader header, @Nullable String markerSelector) {
        boolean text = header.format() == SampleFormat.STRING;
        if (header.note().equals(XdfEncoder.SESSION_NOTE)) {
            return text ? Role.UNUSED : Role.SIGNAL;
        } else if (header.type().equals(XdfEncoder.CUES_TYPE)) {
            return Role.CUES;
        } else if (header.type().startsWith("Rolandic") || header.type().equals("Probabilities")) {
            return Role.UNUSED;
        } else if (header.typedEeg()) {
            return Role.SIGNAL;
        } else if (markerSelector != null && MarkerColumns.asksFor(markerSelector, header)) {
            return Role.MARKERS;
        } else if (text
                || header.typedMarkers()
                || (header.rate() <= 0 && header.channels().size() == 1)) {
            return header.ours() ? Role.UNUSED : Role.MARKERS;
        }
        return Role.SIGNAL;
    }

    boolean ofSession() {
        return header.note().equals(XdfEncoder.SESSION_NOTE);
    }

    /** Adds a sample, with its number among all samples of the file. */
    void addSample(double time, double[] values, long number) {
        firstNumber = samples.size() == 0 ? number : firstNumber;
        lastNumber = number;
        samples.add(time, values);
    }

    /** Whether it was written after another stream had ended, and is no second copy of that. */
    boolean follows(XdfTrack other) {
        return firstNumber > other.lastNumber
                && Math.abs(first() - other.first()) + Math.abs(last() - other.last()) > 1;
    }

    void addEvent(double time, List<String> values, @Nullable Place place) {
        if (role == Role.CUES && values.size() >= 2 && values.get(1).matches("\\d{1,9}(\\.\\d+)?")) {
            rows.add(new Row(time, values, place));
        } else if (role == Role.MARKERS && Double.isFinite(time)) {
            MarkerColumns.Row row = columns.read(time, values);
            if (row != null) {
                rows.add(new Row(row.time(), row.labels(), place));
            }
        }
    }

    /** Moves the samples to the recorder's clock. */
    void correctSamples() {
        double[] stamps =
                IntStream.range(0, samples.size()).mapToDouble(samples::time).toArray();
        offsets.correct(stamps);
        IntStream.range(0, stamps.length).forEach(i -> samples.setTime(i, stamps[i]));
    }

    /** The times of the rows on the recorder's clock, or NaN where a reset leaves that in doubt. */
    double[] rowTimes() {
        double[] stamps = rows.stream().mapToDouble(Row::time).toArray();
        offsets.correct(stamps);
        return stamps;
    }

    boolean eventsStepBack() {
        double[] times = rowTimes();
        return IntStream.range(1, times.length).anyMatch(i -> times[i] < times[i - 1] - XdfTimeline.STEP_SECONDS);
    }

    double first() {
        return samples.time(0);
    }

    double last() {
        return samples.time(samples.size() - 1);
    }

    /** Samples a second, with pauses and steps of the clock left out; NaN if the stamps do not tell. */
    double measuredRate() {
        double longest = header.rate() > 0 ? Math.max(1, 3 / header.rate()) : 2;
        double seconds = 0;
        int steps = 0;
        for (int i = 1; i < samples.size(); i++) {
            double step = samples.time(i) - samples.time(i - 1);
            if (step > -XdfTimeline.STEP_SECONDS && step <= longest) {
                seconds += step;
                steps++;
            }
        }
        return seconds > 0 ? steps / seconds : Double.NaN;
    }

    boolean onOtherComputerThan(XdfTrack other) {
        return !header.host().isEmpty()
                && !other.header.host().isEmpty()
                && !header.host().equalsIgnoreCase(other.header.host());
    }
}
