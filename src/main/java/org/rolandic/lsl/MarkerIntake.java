package org.rolandic.lsl;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Marker;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;

/** Pulls the open marker streams, and hands on what the {@link MarkerChoice} takes. Any thread may ask for its state. */
final class MarkerIntake implements AutoCloseable {
    /** A flood of markers must not hold up the EEG. */
    private static final int MOST_PER_PULL = 1000;

    private final MarkerWatch watch;
    private MarkerChoice choice;
    private List<Inlet> offered = List.of();
    private List<Inlet> inlets = List.of();
    private volatile String stream = "";
    private volatile String question = "";

    MarkerIntake(@Nullable String selector) {
        choice = new MarkerChoice(selector);
        watch = new MarkerWatch(selector);
        watch.start();
    }

    void select(String selector) {
        watch.select(selector);
    }

    void pull(ClockBridge bridge, double arrival, Source.Sink sink) {
        List<Inlet> now = watch.take();
        String selector = watch.selector();
        boolean chosenAnew = !Objects.equals(selector, choice.selector());
        boolean changed = chosenAnew || !now.equals(offered);
        if (changed) {
            choice = chosenAnew ? new MarkerChoice(selector) : choice;
            offered = now;
            inlets = now.stream()
                    .filter(inlet -> MarkerWatch.wants(selector, inlet.header()))
                    .toList();
            choice.streams(inlets.stream().map(Inlet::header).toList());
        }
        for (int i = 0; i < inlets.size(); i++) {
            Inlet inlet = inlets.get(i);
            Inlet.Row row;
            for (int pulled = 0; pulled < MOST_PER_PULL && (row = inlet.pullRow()) != null; pulled++) {
                Marker marker = choice.take(inlet.header(), row.time(), row.values(), sink.cueing());
                if (marker != null) {
                    sink.marker(new Marker(bridge.forMarker(marker.time(), arrival), marker.label()));
                    changed = true;
                }
            }
        }
        if (changed) {
            StreamHeader taken = choice.taken();
            stream = taken == null ? "" : taken.selector();
            question = choice.question();
            // The stream that cues goes first, so that an echo of it comes second.
            inlets = inlets.stream()
                    .sorted(Comparator.comparing(inlet -> !choice.isTaken(inlet.header())))
                    .toList();
        }
    }

    /** The selector of the stream that was taken, or nothing. */
    String stream() {
        return stream;
    }

    /** What the operator must decide or mend, or nothing. A stream is missed only if one is named or expected. */
    String advice(boolean expected) {
        return question.isEmpty() && (expected || watch.selector() != null) ? watch.advice() : question;
    }

    @Override
    public void close() {
        watch.close();
    }
}
