package org.rolandic.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.rolandic.api.Settings;
import org.rolandic.lsl.Lsl;
import org.rolandic.lsl.Outlet;
import org.rolandic.recording.Playback;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;
import org.rolandic.recording.RunCues;
import org.rolandic.store.Recorder;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.Montage;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.Text;
import org.rolandic.support.Threads;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "play",
        description = "Publish recordings as live LSL streams: NAME and NAME-Markers.",
        footer = "  rolandic play --name EEG S001/S001R04.edf")
final class PlayCommand implements Runnable {
    /** Lets a server that is waiting find the streams before the first cue, and take the last samples. */
    private static final double GRACE_SECONDS = 2;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Recordings, or folders of them.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--name", paramLabel = "NAME", description = "The name of the EEG stream; Playback by default.")
    String name = "Playback";

    @Option(names = "--loop", description = "Starts again at the end.")
    boolean loop;

    @Mixin
    final MappingOptions input = new MappingOptions();

    private final String instance = UUID.randomUUID().toString().substring(0, 8);

    @Override
    public void run() {
        List<Recording> recorded = input.runs(files.stream()
                .flatMap(path -> Recordings.list(path, MappingOptions::warn).stream())
                .toList());
        Mapping mapping = input.mapping();
        recorded.forEach(run -> Montage.of(run.layout(), mapping));
        List<Recording> runs = mapping.events().isEmpty() ? uncued(recorded, mapping) : cued(recorded, mapping);
        Lsl.load(Settings.read(null).liblsl, false);
        System.err.println(Text.format(
                "Playing %.0f s as '%s' and '%s-Markers'.",
                runs.stream().mapToDouble(Recording::seconds).sum(), name, name));
        try (Outlets outlets = new Outlets(mapping);
                Playback playback = new Playback(name, runs, loop, Lsl::now)) {
            while (!playback.finished()) {
                playback.poll(1, outlets);
            }
            Threads.pause(GRACE_SECONDS / 2);
        }
    }

    /** All marker streams become one, so the server could no longer tell those apart that send the same markers. */
    private static List<Recording> uncued(List<Recording> runs, Mapping mapping) {
        runs.forEach(run -> RunCues.requireDistinct(run, mapping));
        return runs.stream().map(run -> RunCues.withTriggers(run, mapping)).toList();
    }

    private static List<Recording> cued(List<Recording> runs, Mapping mapping) {
        RunCues cues = new RunCues(Cueing.ofClasses(mapping, List.of()), MappingOptions::warn);
        List<Recording> chosen = runs.stream().map(cues::chooseWithTriggers).toList();
        if (cues.found()) {
            cues.check();
        } else {
            cues.warn();
        }
        return chosen;
    }

    /** Under a source id of this process, so that no inlet recovers onto another player. */
    private Outlet publish(StreamHeader header) {
        return new Outlet(header.withSourceId(header.sourceId() + ":" + instance));
    }

    private final class Outlets implements Source.Sink, AutoCloseable {
        private final Mapping mapping;
        private final Outlet markers = publish(Recorder.texts(name + "-Markers", "Markers", "marker"));
        private @Nullable Outlet eeg;

        Outlets(Mapping mapping) {
            this.mapping = mapping;
        }

        @Override
        public void connected(StreamHeader header) {
            if (eeg != null) {
                eeg.close();
            }
            Outlet outlet = publish(header.as(mapping));
            eeg = outlet;
            for (double end = Lsl.now() + GRACE_SECONDS;
                    Lsl.now() < end && !(outlet.hasConsumers() && markers.hasConsumers()); ) {
                Threads.pause(0.02);
            }
        }

        @Override
        public void samples(Chunk chunk) {
            requireNonNull(eeg).push(chunk);
        }

        @Override
        public void marker(Marker marker) {
            markers.push(new Marker(
                    marker.time(), requireNonNullElse(mapping.classOf(marker.label(), List.of()), marker.label())));
        }

        @Override
        public void close() {
            markers.close();
            if (eeg != null) {
                eeg.close();
            }
        }
    }
}
