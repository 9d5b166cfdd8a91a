package org.rolandic.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.rolandic.recording.Recording;
import org.rolandic.recording.RunCues;
import org.rolandic.recording.XdfParser;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.StreamHeader;

/** Cuts a file's recordings where the person changes, and gives each part its events. */
final class Takes implements SessionStreams.Listener {
    /** The person from this sample of this recording on. */
    private record Turn(int recording, int sample, String person) {}

    private final Study study;
    private final StudyFile file;
    private final Mapping mapping;
    private final List<Turn> turns = new ArrayList<>();
    private final List<List<Event>> messages = new ArrayList<>(List.of(new ArrayList<>()));
    private int sample;
    private String person;

    Takes(Study study, StudyFile file, Mapping mapping) {
        this.study = study;
        this.file = file;
        this.mapping = mapping;
        person = file.person();
    }

    List<Take> of(List<Recording> recordings) {
        if (file.session()) {
            XdfParser.parse(file.path(), new SessionStreams(this));
        }
        List<Take> takes = new ArrayList<>();
        String who = file.person();
        for (int r = 0; r < recordings.size(); r++) {
            Recording recording = recordings.get(r);
            List<Event> events = events(recording, r < messages.size() ? messages.get(r) : List.of());
            int from = 0;
            for (Turn turn : turns) {
                if (turn.recording() == r) {
                    int to = Math.min(turn.sample(), recording.samples().size());
                    cut(takes, who, recording, from, to, events);
                    from = to;
                    who = turn.person();
                }
            }
            cut(takes, who, recording, from, recording.samples().size(), events);
        }
        return takes;
    }

    private void cut(List<Take> takes, String who, Recording recording, int from, int to, List<Event> events) {
        if (from < to) {
            double first =
                    from == 0 ? Double.NEGATIVE_INFINITY : recording.samples().time(from);
            double next = to == recording.samples().size()
                    ? Double.POSITIVE_INFINITY
                    : recording.samples().time(to);
            takes.add(new Take(
                    file,
                    who,
                    recording,
                    from,
                    to,
                    events.stream()
                            .filter(event -> event.time() >= first && event.time() < next)
                            .toList()));
        }
    }

    private List<Event> events(Recording recording, List<Event> said) {
        List<Event> events = new ArrayList<>(said);
        recording
                .cues()
                .forEach(cue -> events.add(new Event(cue.time(), cue.seconds(), Event.Kind.TRIAL, cue.label(), "")));
        marked(recording)
                .markers()
                .forEach(marker -> events.add(new Event(
                        marker.time(),
                        0,
                        Event.Kind.MARKER,
                        Objects.toString(mapping.classOf(marker.label(), mapping.classes()), ""),
                        marker.label())));
        events.sort(Comparator.comparingDouble(Event::time));
        return events;
    }

    /** Where events are mapped, only the marker stream that cues them is kept. */
    private Recording marked(Recording recording) {
        if (file.session()) {
            return recording;
        }
        return mapping.events().isEmpty()
                ? RunCues.withTriggers(recording, mapping)
                : new RunCues(Cueing.ofClasses(mapping, mapping.classes()), warning -> study.warn(file, warning))
                        .chooseWithTriggers(recording);
    }

    @Override
    public void connected(StreamHeader header) {
        // A connection without samples gives no recording.
        if (sample > 0) {
            messages.add(new ArrayList<>());
        }
        sample = 0;
    }

    @Override
    public void sample(double time, double[] values) {
        sample++;
    }

    @Override
    public void command(double time, JsonNode command, String model) {
        if (command.path("type").asText().equals("model")) {
            String next = study.person(command.path("subject").textValue());
            if (!next.equals(person)) {
                person = next;
                turns.add(new Turn(messages.size() - 1, sample, next));
            }
        }
    }

    @Override
    public void message(double written, JsonNode message) {
        String type = message.path("type").asText();
        Event.Kind kind =
                switch (type) {
                    case "trial" -> message.hasNonNull("void") ? Event.Kind.VOID_TRIAL : null;
                    case "decision" -> Event.Kind.DECISION;
                    case "selection" -> Event.Kind.SELECTION;
                    case "note" -> Event.Kind.NOTE;
                    default -> null;
                };
        if (kind != null) {
            messages.get(messages.size() - 1)
                    .add(new Event(
                            message.path("time").asDouble(written),
                            kind == Event.Kind.VOID_TRIAL
                                    ? message.path("seconds").asDouble()
                                    : 0,
                            kind,
                            message.path(kind == Event.Kind.SELECTION ? "symbol" : "label")
                                    .asText(""),
                            message.path(kind == Event.Kind.NOTE ? "text" : "void")
                                    .asText("")));
        }
    }
}
