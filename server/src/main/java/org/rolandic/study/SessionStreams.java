package org.rolandic.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import org.rolandic.recording.XdfEncoder;
import org.rolandic.recording.XdfParser;
import org.rolandic.stream.Marker;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;

/** Sorts the streams of a session file by what they mean, and hands them on in the order in which they were written. */
public final class SessionStreams implements XdfParser.Visitor {
    /** Receives a session. */
    public interface Listener {
        /** The amplifier has connected, and its samples count from zero. */
        default void connected(StreamHeader header) {}

        /** The array is reused. */
        default void sample(double time, double[] values) {}

        default void marker(Marker marker) {}

        /** An entry of the journal. The model is JSON, or empty. */
        default void command(double time, JsonNode command, String model) {}

        /** A message that the clients got. Format 1 has none. */
        default void message(double time, JsonNode message) {}
    }

    private final Listener listener;
    private final Map<Integer, String> types = new HashMap<>();
    private int eeg = -1;

    public SessionStreams(Listener listener) {
        this.listener = listener;
    }

    @Override
    public void stream(int id, StreamHeader header) {
        types.put(id, header.type());
        if (header.note().equals(XdfEncoder.SESSION_NOTE)) {
            eeg = id;
            listener.connected(header);
        }
    }

    @Override
    public void numbers(int id, double time, double[] values) {
        if (id == eeg) {
            listener.sample(time, values);
        }
    }

    @Override
    public void texts(int id, double time, String[] values) {
        switch (types.getOrDefault(id, "")) {
            case "RolandicJournal" -> listener.command(time, parse(values[0]), values[values.length - 1]);
            case "RolandicEvents" -> listener.message(time, parse(values[0]));
            case "Markers" -> listener.marker(new Marker(time, values[0]));
            default -> {}
        }
    }

    private static JsonNode parse(String json) {
        try {
            return Json.MAPPER.readTree(json);
        } catch (JsonProcessingException e) {
            throw new InputException("the session's record is damaged: " + e.getOriginalMessage(), e);
        }
    }
}
