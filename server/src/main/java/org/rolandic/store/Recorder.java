package org.rolandic.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.TrialResult;
import org.rolandic.paradigm.Point;
import org.rolandic.protocol.Message;
import org.rolandic.protocol.Messages;
import org.rolandic.recording.XdfEncoder;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.Json;
import org.rolandic.support.Text;

/** Writes all that enters and leaves the engine and its runs as XDF streams, in the order in which it happened. */
public final class Recorder implements AutoCloseable {
    public static final String EVENTS_TYPE = "RolandicEvents";
    static final String CURSOR_TYPE = "RolandicCursor";
    public static final String JOURNAL_TYPE = "RolandicJournal";
    static final String PROBABILITIES_TYPE = "Probabilities";
    static final String MARKERS_TYPE = "Markers";

    private static final double BOUNDARY_SECONDS = 10;
    private static final byte[] NO_MODEL = {};

    private final DiskWriter disk;
    private final Mapping mapping;
    private final List<Track> tracks = new ArrayList<>();
    private final Track journal;
    private final Track markers;
    private final Track cues;
    private final Track events;
    private final Chunk cursorRow = new Chunk(2, 1);
    private @Nullable Track cursor;
    private @Nullable Track eeg;
    private @Nullable Track probabilities;
    private double lastBoundary;

    private static final class Track {
        final int id;
        final StreamHeader header;
        long samples;

        Track(int id, StreamHeader header) {
            this.id = id;
            this.header = header;
        }
    }

    public Recorder(DiskWriter disk, Mapping mapping, double now) {
        this.disk = disk;
        this.mapping = mapping;
        disk.append(true, XdfEncoder::fileHeader);
        journal = open(texts("Rolandic-Journal", JOURNAL_TYPE, "command", "sample", "model"), now);
        markers = open(texts("Markers", MARKERS_TYPE, "marker"), now);
        cues = open(texts("Rolandic-Cues", XdfEncoder.CUES_TYPE, "label", "seconds"), now);
        events = open(texts("Rolandic-Events", EVENTS_TYPE, "message"), now);
    }

    /** The description of a string stream without a rate. */
    public static StreamHeader texts(String name, String type, String... channels) {
        return StreamHeader.of(
                name,
                type,
                0,
                SampleFormat.STRING,
                Arrays.stream(channels).map(label -> new Channel(label, "", "")).toList());
    }

    /** The description of a model's probabilities, with one channel per class. */
    public static StreamHeader probabilitiesOf(Model model) {
        return StreamHeader.of(
                "Rolandic-Probabilities",
                PROBABILITIES_TYPE,
                model.pipeline().features().rate() / model.pipeline().features().hopLength(),
                SampleFormat.DOUBLE64,
                model.classes().stream()
                        .map(label -> new Channel(label, "probability", "Probability"))
                        .toList());
    }

    private Track open(StreamHeader header, double now) {
        Track track = new Track(tracks.size() + 1, header);
        tracks.add(track);
        disk.append(true, out -> {
            XdfEncoder.streamHeader(out, track.id, header);
            XdfEncoder.clockOffset(out, track.id, now, 0);
        });
        return track;
    }

    /** Starts an EEG stream, described as the user said it is, so that the file needs no flags. */
    public void connected(StreamHeader header, double now) {
        boolean fitsFloat =
                header.format() == SampleFormat.FLOAT32 || header.format().bytes() < Float.BYTES;
        eeg = open(
                header.as(mapping)
                        .withFormat(fitsFloat ? SampleFormat.FLOAT32 : SampleFormat.DOUBLE64)
                        .withNote(XdfEncoder.SESSION_NOTE),
                now);
    }

    public void samples(Chunk chunk) {
        disk.begin();
        numbers(requireNonNull(eeg), chunk);
        if (Math.abs(chunk.time(0) - lastBoundary) > BOUNDARY_SECONDS) {
            lastBoundary = chunk.time(0);
            disk.append(false, XdfEncoder::boundary);
        }
    }

    public void probabilities(Chunk chunk) {
        numbers(requireNonNull(probabilities), chunk);
    }

    private void numbers(Track track, Chunk chunk) {
        track.samples += chunk.size();
        disk.append(false, out -> XdfEncoder.numbers(out, track.id, chunk, track.header.format()));
    }

    public void marker(Marker marker) {
        write(markers, marker.time(), marker.label().getBytes(UTF_8));
    }

    /** A run's own marker, which other programs read with the rest. */
    public void stimulus(Marker marker, double now) {
        command(new Command.Stimulus(), now);
        marker(marker);
    }

    public void trial(TrialResult trial) {
        if (trial.label() != null) {
            write(
                    cues,
                    trial.time(),
                    trial.label().getBytes(UTF_8),
                    Text.number(trial.seconds()).getBytes(UTF_8));
        }
    }

    /** A message that the clients got. */
    public void event(Message message, double now) {
        if (message instanceof Message.Note) {
            // A note is worth a file even if no EEG ever comes.
            disk.begin();
        }
        write(events, now, Messages.encode(message));
    }

    public void cursor(double time, Point place) {
        if (cursor == null) {
            List<Channel> axes = List.of(new Channel("x", "", "Position"), new Channel("y", "", "Position"));
            cursor = open(StreamHeader.of("Rolandic-Cursor", CURSOR_TYPE, 0, SampleFormat.DOUBLE64, axes), time);
        }
        cursorRow.clear();
        cursorRow.add(time, new double[] {place.x(), place.y()});
        numbers(cursor, cursorRow);
    }

    public void command(Command command, double now) {
        journal(command, NO_MODEL, now);
    }

    /** A command that brings a model, with the model's JSON. */
    public void model(Command command, Model model, byte[] json, double now) {
        StreamHeader header = probabilitiesOf(model);
        if (probabilities == null || !probabilities.header.equals(header)) {
            probabilities = open(header, now);
        }
        journal(command, json, now);
    }

    private void journal(Command command, byte[] model, double now) {
        write(
                journal,
                now,
                Json.bytes(command),
                Long.toString(eeg == null ? 0 : eeg.samples).getBytes(UTF_8),
                model);
    }

    private void write(Track track, double time, byte[]... values) {
        track.samples++;
        disk.append(false, out -> XdfEncoder.texts(out, track.id, time, values));
    }

    @Override
    public void close() {
        tracks.forEach(track -> disk.append(true, out -> XdfEncoder.streamFooter(out, track.id, track.samples)));
        disk.close();
    }
}
