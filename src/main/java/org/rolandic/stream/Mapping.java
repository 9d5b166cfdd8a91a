package org.rolandic.stream;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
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
 * @param markers the marker streams to use, where there are several
 * @param triggerMask the bits of a trigger that hold its code
 * @param literal whether letter case counts and every step of a trigger is a marker, as in sessions of version 1
 */
@Stable
public record Mapping(
        Map<String, String> events,
        List<String> channels,
        List<String> pick,
        @Nullable String trigger,
        @Nullable Double rate,
        @Nullable String markers,
        @Nullable Long triggerMask,
        boolean literal) {
    public static final Mapping NONE = ofEvents(Map.of());

    @Internal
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
        InputException.require(markers == null || !markers.isBlank(), "--markers needs the name of a marker stream");
        if (triggerMask != null) {
            InputException.require(
                    triggerMask > 0, "The trigger mask must be above 0, such as 255, not " + triggerMask);
            for (String marker : events.keySet()) {
                InputException.require(
                        masked(marker, triggerMask).equals(marker),
                        "The trigger mask " + triggerMask + " hides the code " + marker + " that --events names");
            }
        }
    }

    public Mapping(
            Map<String, String> events,
            List<String> channels,
            List<String> pick,
            @Nullable String trigger,
            @Nullable Double rate) {
        this(events, channels, pick, trigger, rate, null, null, false);
    }

    /** Only a session of version 1 has no {@code literal}, and it must replay as it ran. */
    @JsonCreator
    static Mapping stored(
            @JsonProperty("events") Map<String, String> events,
            @JsonProperty("channels") List<String> channels,
            @JsonProperty("pick") List<String> pick,
            @JsonProperty("trigger") @Nullable String trigger,
            @JsonProperty("rate") @Nullable Double rate,
            @JsonProperty("markers") @Nullable String markers,
            @JsonProperty("triggerMask") @Nullable Long triggerMask,
            @JsonProperty("literal") @Nullable Boolean literal) {
        return new Mapping(events, channels, pick, trigger, rate, markers, triggerMask, literal == null || literal);
    }

    public static Mapping ofEvents(Map<String, String> events) {
        return new Mapping(events, List.of(), List.of(), null, null);
    }

    @Internal
    public Mapping withMarkers(@Nullable String selector) {
        return new Mapping(events, channels, pick, trigger, rate, selector, triggerMask, literal);
    }

    /** With the bits of a trigger that hold its code, such as 255 where a button sets bit 256. */
    public Mapping withTriggerMask(@Nullable Long mask) {
        return new Mapping(events, channels, pick, trigger, rate, markers, mask, literal);
    }

    /** The classes that the events name, in their order. */
    @Internal
    public List<String> classes() {
        return events.values().stream().distinct().toList();
    }

    /** The class that a marker cues, if any. */
    @Internal
    public @Nullable String classOf(String marker, List<String> classes) {
        if (events.isEmpty()) {
            return match(Marker.canonical(marker), classes, name -> name);
        }
        String event = eventOf(marker);
        return event == null ? null : events.get(event);
    }

    /** The key of {@link #events} that a marker answers to. BrainVision's {@code Stimulus/S 1} answers to {@code S 1}. */
    @Internal
    public @Nullable String eventOf(String marker) {
        String label = Marker.canonical(marker);
        String whole = match(label, events.keySet(), events::get);
        if (whole != null) {
            return whole;
        }
        String code = Marker.canonical(label.substring(label.indexOf('/') + 1));
        // A named trigger channel is masked as it is read. Otherwise the codes come as markers.
        return match(
                triggerMask == null || trigger != null ? code : masked(code, triggerMask),
                events.keySet(),
                events::get);
    }

    /** The name as it is written, or else in another letter case if all such names mean one class. */
    private @Nullable String match(String label, Collection<String> names, UnaryOperator<String> classOf) {
        if (names.contains(label)) {
            return label;
        }
        List<String> alike = names.stream().filter(label::equalsIgnoreCase).toList();
        return !literal && alike.stream().map(classOf).distinct().count() == 1 ? alike.get(0) : null;
    }

    private static String masked(String marker, long mask) {
        return marker.matches("\\d{1,18}") ? Long.toString(Long.parseLong(marker) & mask) : marker;
    }
}
