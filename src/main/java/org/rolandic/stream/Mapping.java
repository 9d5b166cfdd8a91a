package org.rolandic.stream;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rolandic.support.InputException;
import org.rolandic.support.Internal;
import org.rolandic.support.Stable;

/**
 * What the user says about a stream, where the stream itself is silent or wrong.
 *
 * @param events marker to class; when empty, a marker that names a class is its cue
 * @param channels names for the first channels, by position; the rest are dropped
 * @param pick the only channels to use, by name
 * @param trigger a channel whose steps are markers, by name or by its number from 1
 * @param rate the true rate in Hz
 */
@Stable
public record Mapping(
        Map<String, String> events,
        List<String> channels,
        List<String> pick,
        @Nullable String trigger,
        @Nullable Double rate) {
    public static final Mapping NONE = ofEvents(Map.of());

    public Mapping {
        Map<String, String> canonical = new LinkedHashMap<>();
        events.forEach((marker, label) -> {
            InputException.require(
                    label != null && !label.isBlank() && !marker.isBlank(),
                    "Events are written MARKER=CLASS, such as T1=left,T2=right");
            String earlier = canonical.put(Marker.canonical(marker), label.strip());
            InputException.require(
                    earlier == null || earlier.equals(label.strip()), "The marker " + marker + " has two classes");
        });
        events = Collections.unmodifiableMap(canonical);
        channels = List.copyOf(channels);
        pick = List.copyOf(pick);
        InputException.require(rate == null || (rate > 0 && rate <= 1e6), "The rate must be above 0 Hz, not " + rate);
    }

    public static Mapping ofEvents(Map<String, String> events) {
        return new Mapping(events, List.of(), List.of(), null, null);
    }

    /** The classes that the events name, in their order. */
    @Internal
    public List<String> classes() {
        return events.values().stream().distinct().toList();
    }

    /** The class that a marker cues, if any. BrainVision's {@code Stimulus/S 1} also answers to {@code S 1}. */
    @Internal
    public @Nullable String classOf(String marker, List<String> classes) {
        String label = Marker.canonical(marker);
        if (events.isEmpty()) {
            return classes.contains(label) ? label : null;
        }
        String whole = events.get(label);
        return whole != null ? whole : events.get(Marker.canonical(label.substring(label.indexOf('/') + 1)));
    }
}
