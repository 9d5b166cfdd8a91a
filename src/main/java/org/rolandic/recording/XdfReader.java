package org.rolandic.recording;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.recording.XdfTimeline.Placed;
import org.rolandic.recording.XdfTrack.Role;
import org.rolandic.stream.Cue;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.MarkerColumns;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Takes the EEG and the markers out of an XDF file, on one clock. */
final class XdfReader implements XdfParser.Visitor {
    private static final int FEWEST_COUNTED = 5;

    private final FileInput in;
    private final Mapping mapping;
    private final Map<Integer, XdfTrack> tracks = new LinkedHashMap<>();
    private @Nullable XdfTrack newestSignal;
    private long samplesRead;

    private XdfReader(FileInput in, Mapping mapping) {
        this.in = in;
        this.mapping = mapping;
    }

    static List<Recording> read(FileInput in, @Nullable String wanted, Mapping mapping) throws IOException {
        XdfReader reader = new XdfReader(in, mapping);
        XdfParser.parse(in, reader);
        return reader.runs(wanted);
    }

    private List<Recording> runs(@Nullable String wanted) {
        tracks.values().forEach(XdfTrack::correctSamples);
        List<XdfTrack> signals = XdfSignals.choose(List.copyOf(tracks.values()), wanted, in);
        XdfTimeline timeline = new XdfTimeline(signals, mapping.rate(), in);
        List<XdfTrack> markers = markerTracks(signals.get(0).ofSession());
        Map<XdfTrack, List<Placed>> events = new LinkedHashMap<>();
        Stream.concat(markers.stream(), with(Role.CUES)).forEach(track -> events.put(track, timeline.place(track)));
        Stream.concat(signals.stream(), markers.stream())
                .forEach(track -> track.offsets.doubts(track.header.name()).forEach(in::warn));
        markers.forEach(track -> compareClocks(track, requireNonNull(events.get(track)), timeline.runs()));

        List<StreamHeader> headers =
                with(Role.MARKERS).map(track -> track.header).toList();
        List<Recording> recordings = new ArrayList<>();
        for (XdfTimeline.Run run : timeline.runs()) {
            List<MarkerSource> sources = new ArrayList<>();
            List<Cue> cues = new ArrayList<>();
            events.forEach((track, placed) -> {
                List<Placed> own = placed.stream()
                        .filter(event -> event.run() == recordings.size())
                        .sorted(Comparator.comparingDouble(Placed::time))
                        .toList();
                if (track.role == Role.MARKERS) {
                    sources.addAll(sources(track, track.header.selectorAmong(headers), own));
                } else {
                    own.forEach(cue -> cues.add(new Cue(
                            cue.time(),
                            Double.parseDouble(cue.labels().get(1)),
                            cue.labels().get(0))));
                }
            });
            recordings.add(Recording.of(run.layout(), run.samples(), sources, cues, in.warnings()));
        }
        return recordings;
    }

    private Stream<XdfTrack> with(Role role) {
        return tracks.values().stream().filter(track -> track.role == role);
    }

    /** A session has one marker stream, which was chosen when it ran. */
    private List<XdfTrack> markerTracks(boolean session) {
        String selector = mapping.markers();
        if (selector == null || session) {
            return with(Role.MARKERS).toList();
        }
        List<StreamHeader> headers =
                with(Role.MARKERS).map(track -> track.header).toList();
        List<String> unknown = MarkerColumns.unanswered(selector, headers);
        InputException.require(
                unknown.isEmpty(),
                "it has no marker stream '" + String.join(",", unknown) + "'. Choose with --markers among: "
                        + Text.list(headers.stream()
                                .flatMap(header -> new MarkerColumns(header, null)
                                        .selectors(header.selectorAmong(headers)).stream())
                                .toList()));
        return with(Role.MARKERS)
                .filter(track -> MarkerColumns.asksFor(selector, track.header))
                .toList();
    }

    private static List<MarkerSource> sources(XdfTrack track, String selector, List<Placed> events) {
        List<String> columns = track.columns.names();
        return IntStream.range(0, columns.size())
                .filter(c -> columns.size() == 1 || !counts(track, c))
                .mapToObj(c -> new MarkerSource(
                        track.header.name(),
                        selector,
                        columns.get(c),
                        events.stream()
                                .filter(event -> !event.labels().get(c).isEmpty())
                                .map(event ->
                                        new Marker(event.time(), event.labels().get(c)))
                                .toList()))
                .filter(source -> !source.markers().isEmpty())
                .toList();
    }

    /** A column that counts the trials passes through every small code once. */
    private static boolean counts(XdfTrack track, int column) {
        List<String> labels = track.rows.stream()
                .map(row -> Marker.canonical(row.labels().get(column)))
                .toList();
        return labels.size() >= FEWEST_COUNTED
                && labels.stream().allMatch(label -> label.matches("\\d{1,9}"))
                && IntStream.range(1, labels.size())
                        .allMatch(i -> Integer.parseInt(labels.get(i)) == Integer.parseInt(labels.get(i - 1)) + 1);
    }

    private void compareClocks(XdfTrack markers, List<Placed> placed, List<XdfTimeline.Run> runs) {
        XdfTrack eeg = runs.get(0).signal();
        XdfTimeline.Run lastRun = runs.get(runs.size() - 1);
        double first = runs.get(0).first();
        double last = lastRun.last() + lastRun.shift();
        if (placed.isEmpty()) {
            return;
        }
        if (placed.stream().noneMatch(marker -> marker.time() >= first - 1 && marker.time() <= last)) {
            in.warn(Text.format(
                    "no marker of '%s' lies within the EEG, which starts at %.1f s while they start at %.1f s;"
                            + " the two streams may be on different clocks",
                    markers.header.name(), first, placed.get(0).time()));
        }
        if (markers.onOtherComputerThan(eeg) && (markers.offsets.count() == 0 || eeg.offsets.count() == 0)) {
            in.warn("the EEG comes from the computer " + eeg.header.host() + " and the markers of '"
                    + markers.header.name()
                    + "' from " + markers.header.host() + ", but the file lacks the clock offsets between them."
                    + " The markers may label the wrong samples");
        }
    }

    @Override
    public void stream(int id, StreamHeader header) {
        boolean unique = !header.uid().isEmpty()
                && tracks.values().stream()
                        .noneMatch(track -> track.header.uid().equals(header.uid()));
        tracks.put(id, new XdfTrack(unique ? header : header.withUid(Integer.toUnsignedString(id)), mapping.markers()));
    }

    @Override
    public void numbers(int id, double time, double[] values) {
        XdfTrack track = requireNonNull(tracks.get(id));
        if (track.role == Role.SIGNAL) {
            track.addSample(time, values, samplesRead++);
            newestSignal = newestSignal == null || track.header.typedEeg() ? track : newestSignal;
        } else if (track.role == Role.MARKERS) {
            track.addEvent(time, MarkerColumns.texts(values), place());
        }
    }

    @Override
    public void texts(int id, double time, String[] values) {
        requireNonNull(tracks.get(id)).addEvent(time, List.of(values), place());
    }

    private XdfTrack.@Nullable Place place() {
        return newestSignal == null ? null : new XdfTrack.Place(newestSignal, newestSignal.samples.size());
    }

    @Override
    public void clockOffset(int id, double time, double offset) {
        XdfTrack track = tracks.get(id);
        if (track != null) {
            track.offsets.add(time, offset);
        }
    }
}
