package org.rolandic.bids;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.rolandic.recording.Samples;
import org.rolandic.stream.Marker;
import org.rolandic.stream.SampleClock;
import org.rolandic.study.Event;
import org.rolandic.study.Take;
import org.rolandic.support.Json;
import org.rolandic.support.Text;

/** Names a take's events, and puts each on the sample where the decoder would, since BIDS has no time stamps. */
final class EventRows {
    /** MNE rejects epochs that touch an annotation whose name begins so. */
    static final String GAP = "BAD_gap";

    private final Discretion discretion;
    private final boolean hasTrials;
    private final List<EventRow> rows = new ArrayList<>();
    private String target = "";

    private EventRows(Take take, Discretion discretion) {
        this.discretion = discretion;
        hasTrials = take.events().stream()
                .anyMatch(event -> event.kind() == Event.Kind.TRIAL || event.kind() == Event.Kind.VOID_TRIAL);
    }

    static List<EventRow> of(Take take, double rate, Discretion discretion) {
        EventRows table = new EventRows(take, discretion);
        Deque<Event> waiting = new ArrayDeque<>(take.events());
        waiting.removeIf(event -> !Double.isFinite(event.time()));
        Samples samples = take.recording().samples();
        SampleClock clock = new SampleClock(rate);
        int count = take.to() - take.from();
        for (int i = 0; i < count; i++) {
            double expected = clock.time() + 1 / rate;
            if (clock.advance(samples.time(take.from() + i)) != SampleClock.Step.STEADY) {
                table.rows.add(new EventRow(
                        i, 0, GAP, Text.format("the time stamps jump by %.3f s", clock.time() - expected)));
            }
            while (!waiting.isEmpty() && (waiting.peek().time() < clock.time() + 0.5 / rate || i + 1 == count)) {
                Event event = waiting.remove();
                double offset = (event.time() - clock.time()) * rate;
                // What happened in a gap goes to the sample after it.
                table.add(event, i + (i > 0 && offset < -1 ? 0 : offset));
            }
        }
        table.rows.sort(Comparator.comparingDouble(EventRow::sample));
        return table.rows;
    }

    /** Only a trial has its bare class as its type, so that choosing a class gives each trial once. */
    private void add(Event event, double sample) {
        String detail = discretion.clean(event.value());
        String label = discretion.clean(event.label());
        String type =
                switch (event.kind()) {
                    case TRIAL -> label;
                    case VOID_TRIAL -> label.isEmpty() ? "void" : "void_" + label;
                    case DECISION -> "decision_" + label;
                    case SELECTION -> "selected_" + label;
                    case NOTE -> "note";
                    case MARKER -> markerType(label, detail);
                };
        rows.add(new EventRow(sample, event.seconds(), type.isBlank() ? "marker" : type, detail));
    }

    private String markerType(String label, String text) {
        JsonNode message = parse(text);
        return switch (message.path("type").asText()) {
            case "selection.start" -> {
                target = message.path("target").asText("");
                yield "selection_start";
            }
            case "selection.end" -> "selection_end";
            case "flash" ->
                target.isEmpty()
                        ? "flash"
                        : message.path("symbols")
                                        .valueStream()
                                        .anyMatch(symbol -> symbol.asText().equals(target))
                                ? "flash_target"
                                : "flash_nontarget";
            default ->
                hasTrials ? "marker_" + Marker.canonical(text) : label.isEmpty() ? Marker.canonical(text) : label;
        };
    }

    private static JsonNode parse(String text) {
        try {
            return text.stripLeading().startsWith("{") ? Json.MAPPER.readTree(text) : MissingNode.getInstance();
        } catch (JsonProcessingException plainText) {
            return MissingNode.getInstance();
        }
    }
}
