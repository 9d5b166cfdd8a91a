package org.rolandic.recording;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Cue;
import org.rolandic.stream.Marker;
import org.rolandic.stream.MarkerRepeats;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Takes the EEG and the markers out of an XDF file, on one clock. */
final class XdfReader implements XdfParser.Visitor {
    private record Track(
            StreamHeader header,
            ClockOffsets offsets,
            Samples samples,
            List<Marker> markers,
            MarkerRepeats repeats,
            List<Cue> cues) {

        boolean carriesMarkers() {
            return !header.name().startsWith("Rolandic-")
                    && (header.format() == SampleFormat.STRING
                            || header.typedMarkers()
                            || (header.rate() <= 0 && header.channels().size() == 1));
        }

        void mark(double time, String label) {
            if (carriesMarkers() && Double.isFinite(time) && repeats.isEvent(time, label)) {
                markers.add(new Marker(time, label));
            }
        }
    }

    private final Map<Integer, Track> tracks = new LinkedHashMap<>();
    private final Set<Integer> signals = new HashSet<>();

    private XdfReader() {}

    static List<Recording> read(FileInput in, @Nullable String wanted) throws IOException {
        XdfReader reader = new XdfReader();
        XdfParser.parse(in, reader);
        List<Marker> markers = new ArrayList<>();
        List<Cue> cues = new ArrayList<>();
        for (Track track : reader.tracks.values()) {
            DoubleUnaryOperator correct = track.offsets().correction();
            track.markers().forEach(m -> markers.add(new Marker(correct.applyAsDouble(m.time()), m.label())));
            for (int i = 0; i < track.samples().size(); i++) {
                track.samples().setTime(i, correct.applyAsDouble(track.samples().time(i)));
            }
            cues.addAll(track.cues());
        }
        List<Track> runs = reader.eeg(in, wanted);
        List<Recording> recordings = new ArrayList<>();
        for (Track run : runs) {
            double first = run.samples().time(0);
            double last = run.samples().time(run.samples().size() - 1);
            DoublePredicate during = time -> time >= first - 1 && time <= last;
            if (runs.size() == 1 && !markers.isEmpty() && markers.stream().noneMatch(m -> during.test(m.time()))) {
                in.warn(Text.format(
                        "no marker lies within the EEG, which starts at %.1f s while they start at %.1f s;"
                                + " the two streams may be on different clocks",
                        first, markers.get(0).time()));
            }
            recordings.add(new Recording(
                    run.header().layout(),
                    run.samples(),
                    markers.stream()
                            .filter(m -> runs.size() == 1 || during.test(m.time()))
                            .toList(),
                    cues.stream().filter(cue -> during.test(cue.time())).toList(),
                    in.warnings()));
        }
        return recordings;
    }

    private List<Track> eeg(FileInput in, @Nullable String wanted) {
        List<Track> filled = tracks.values().stream()
                .filter(track -> track.samples().size() > 0)
                .filter(track -> wanted == null || track.header().answersTo(wanted))
                .toList();
        List<Track> session = filled.stream()
                .filter(track -> track.header().note().equals(XdfEncoder.SESSION_NOTE))
                .toList();
        if (!session.isEmpty()) {
            return session;
        }
        List<Track> typed = filled.stream().filter(t -> t.header().typedEeg()).toList();
        List<Track> candidates = typed.isEmpty() ? filled : typed;
        Track longest = candidates.stream()
                .max(Comparator.comparingInt(track -> track.samples().size()))
                .orElseThrow(() -> new InputException("it holds no regularly sampled stream with samples"
                        + (wanted == null ? "" : " that is called '" + wanted + "'") + ". Streams: "
                        + Text.list(tracks.values().stream().map(Track::header).toList())
                        + (in.warnings().isEmpty() ? "" : ". Also, " + Text.list(in.warnings()))));
        if (wanted == null && (candidates.size() > 1 || typed.isEmpty())) {
            in.warn("it has " + typed.size() + " streams of type EEG; '"
                    + longest.header().name()
                    + "' is used. Choose with --stream among "
                    + Text.list(filled.stream().map(t -> t.header().selector()).toList()));
        }
        return List.of(longest);
    }

    @Override
    public void stream(int id, StreamHeader header) {
        Track track = new Track(
                header,
                new ClockOffsets(),
                new Samples(header.channels().size()),
                new ArrayList<>(),
                new MarkerRepeats(header.rate()),
                new ArrayList<>());
        tracks.put(id, track);
        if (header.note().equals(XdfEncoder.SESSION_NOTE)
                || (header.carriesSignal()
                        && !header.typedMarkers()
                        && !header.type().equals("Probabilities"))) {
            signals.add(id);
        }
    }

    @Override
    public void numbers(int id, double time, double[] values) {
        Track track = requireNonNull(tracks.get(id));
        if (signals.contains(id)) {
            track.samples().add(time, values);
        } else if (track.carriesMarkers()) {
            track.mark(time, Text.number(values[0]));
        }
    }

    @Override
    public void texts(int id, double time, String[] values) {
        Track track = requireNonNull(tracks.get(id));
        if (!track.header().type().equals(XdfEncoder.CUES_TYPE)) {
            track.mark(time, values[0]);
        } else if (values.length >= 2 && values[1].matches("\\d{1,9}(\\.\\d+)?")) {
            track.cues().add(new Cue(time, Double.parseDouble(values[1]), values[0]));
        }
    }

    @Override
    public void clockOffset(int id, double time, double offset) {
        Track track = tracks.get(id);
        if (track != null) {
            track.offsets().add(time, offset);
        }
    }
}
