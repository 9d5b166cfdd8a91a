package org.rolandic.evaluation;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Pipeline;
import org.rolandic.engine.Epoch;
import org.rolandic.engine.Finding;
import org.rolandic.engine.FrontEnd;
import org.rolandic.engine.TrialCue;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cue;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.Montage;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** The recordings of one subject or one day, as consecutive runs. It keeps the trials that it has cut. */
public final class Folder {
    private static final int CHUNK_SAMPLES = 64;
    private static final int MOST_KEPT = 3;
    private static final double MARKER_LEAD_SECONDS = 1;

    private final String name;
    private final Supplier<List<Recording>> reader;
    private final Mapping mapping;
    private final Map<List<Object>, List<Epoch>> cut = new LinkedHashMap<>();
    private List<String> fingerprints = List.of();
    private @Nullable List<String> channels;

    public Folder(String name, Supplier<List<Recording>> reader, Mapping mapping) {
        this.name = name;
        this.reader = reader;
        this.mapping = mapping;
    }

    /** A folder or a single file. Each warning about a file is given once. */
    public static Folder of(Path path, Mapping mapping, @Nullable String stream, Consumer<String> warnings) {
        List<Path> files = Recordings.list(path);
        Function<Path, List<Recording>> reader = reader(stream, warnings);
        return new Folder(
                Recordings.nameOf(path),
                () -> files.stream()
                        .flatMap(file -> reader.apply(file).stream())
                        .toList(),
                mapping);
    }

    /** Reads the runs of files, and gives each warning once. */
    public static Function<Path, List<Recording>> reader(@Nullable String stream, Consumer<String> warnings) {
        Set<String> given = new HashSet<>();
        return file -> {
            List<Recording> runs = Recordings.read(file, stream);
            runs.get(0).warnings().stream()
                    .map(warning -> file + ": " + warning)
                    .filter(given::add)
                    .forEach(warnings);
            return runs;
        };
    }

    public String name() {
        return name;
    }

    /**
     * The channels that all runs have. While the files are open, it cuts the trials of the pipeline on these channels,
     * which are nearly always the ones asked for next.
     */
    synchronized List<String> channels(Pipeline likely) {
        if (channels == null) {
            List<Recording> runs = reader.get();
            try {
                List<Montage> montages = runs.stream()
                        .map(run -> Montage.of(run.layout(), mapping))
                        .toList();
                channels = shared(montages.stream().map(Montage::names).toList());
                InputException.require(
                        !channels.isEmpty(),
                        montages.get(0).names().isEmpty()
                                ? montages.get(0).describe()
                                : "its runs have no EEG channel in common");
                epochs(likely.on(channels), List.of(), () -> runs);
            } catch (InputException e) {
                throw e.in(name);
            }
        }
        return channels;
    }

    static List<String> shared(List<List<String>> lists) {
        return lists.get(0).stream()
                .filter(channel -> lists.stream().allMatch(list -> list.contains(channel)))
                .toList();
    }

    /** Every cued trial, in order. The classes are needed only where no events are mapped and markers name them. */
    public List<Epoch> epochs(Pipeline pipeline, List<String> classes) {
        try {
            return epochs(pipeline, classes, reader);
        } catch (InputException e) {
            throw e.in(name);
        }
    }

    private synchronized List<Epoch> epochs(Pipeline pipeline, List<String> classes, Supplier<List<Recording>> runs) {
        List<Object> key = List.of(pipeline.features(), pipeline.trialStart(), pipeline.trialEnd());
        List<Epoch> epochs = cut.computeIfAbsent(key, absent -> cut(pipeline, classes, runs.get()));
        cut.keySet().removeIf(other -> cut.size() > MOST_KEPT && !other.equals(key));
        return epochs;
    }

    /** The fingerprints of the runs, once trials have been cut. */
    synchronized List<String> fingerprints() {
        return fingerprints;
    }

    private List<Epoch> cut(Pipeline pipeline, List<String> classes, List<Recording> runs) {
        List<Epoch> epochs = new ArrayList<>();
        FrontEnd frontEnd = new FrontEnd(pipeline, classes, mapping, false);
        runs.forEach(run -> feed(run, frontEnd, epochs));
        fingerprints = runs.stream().map(Recording::fingerprint).toList();
        InputException.require(
                !epochs.isEmpty(),
                "no marker cues a trial"
                        + (mapping.events().isEmpty()
                                ? ""
                                : " of " + Text.list(mapping.events().keySet())) + ". Its markers are: "
                        + Text.list(runs.stream()
                                .flatMap(run -> run.markers().stream())
                                .map(marker -> Marker.canonical(marker.label()))
                                .distinct()
                                .sorted(Text.NATURAL_ORDER)
                                .toList())
                        + ". Map them to classes with --events, such as --events T1=left,T2=right");
        return epochs;
    }

    private void feed(Recording run, FrontEnd frontEnd, List<Epoch> epochs) {
        frontEnd.connect(run.layout());
        boolean ownCues = !run.cues().isEmpty()
                && (mapping.events().isEmpty() || run.markers().isEmpty());
        Deque<Cue> cues = new ArrayDeque<>(ownCues ? run.cues() : List.of());
        Deque<Marker> markers = new ArrayDeque<>(ownCues ? List.of() : run.markers());
        DoubleConsumer cueUntil = time -> {
            while (!cues.isEmpty() && cues.peek().time() <= time) {
                frontEnd.cue(TrialCue.of(cues.remove()));
            }
            while (!markers.isEmpty() && markers.peek().time() <= time) {
                frontEnd.mark(markers.remove());
            }
        };
        double[] sample = new double[run.layout().channels().size()];
        Chunk chunk = new Chunk(sample.length, CHUNK_SAMPLES);
        for (int i = 0; i < run.samples().size(); i++) {
            run.samples().get(i, sample);
            chunk.add(run.samples().time(i), sample);
            if (chunk.full() || i + 1 == run.samples().size()) {
                cueUntil.accept(run.samples().time(i) + MARKER_LEAD_SECONDS);
                for (int index = 0; index < chunk.size(); index++) {
                    frontEnd.step(chunk, index);
                    collect(frontEnd, epochs);
                }
                chunk.clear();
            }
        }
        cueUntil.accept(Double.POSITIVE_INFINITY);
        frontEnd.finish();
        collect(frontEnd, epochs);
    }

    private static void collect(FrontEnd frontEnd, List<Epoch> epochs) {
        for (Finding finding; (finding = frontEnd.next()) != null; ) {
            if (finding instanceof Epoch epoch) {
                epochs.add(new Epoch(
                        epoch.time(), epoch.seconds(), epoch.label(), epoch.features(), List.of(), epoch.quality()));
            }
        }
    }

    List<String> mappedClasses() {
        return mapping.classes();
    }
}
