package org.rolandic.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Pipeline;
import org.rolandic.engine.Epoch;
import org.rolandic.engine.Finding;
import org.rolandic.engine.FrontEnd;
import org.rolandic.engine.TrialCue;
import org.rolandic.recording.Feed;
import org.rolandic.recording.ReadOptions;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;
import org.rolandic.recording.RunCues;
import org.rolandic.signal.Rounding;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cue;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.Montage;
import org.rolandic.support.InputException;

/** The recordings of one subject or one day, as consecutive runs. It keeps the trials that it has cut. */
public final class Folder {
    private static final int MOST_KEPT = 3;

    /** Beyond 128 MB, files are read twice rather than held together. */
    private static final long MOST_HELD_VALUES = 1 << 25;

    private final String name;
    private final List<Supplier<List<Recording>>> files;
    private final Mapping mapping;
    private final Consumer<String> warnings;
    private final Map<List<Object>, List<Epoch>> cut = new LinkedHashMap<>();
    private volatile List<String> fingerprints = List.of();
    private @Nullable List<String> channels;

    public Folder(String name, Supplier<List<Recording>> reader, Mapping mapping) {
        this(name, List.of(reader), mapping, warning -> {});
    }

    /** Each supplier reads the runs of one file. Each warning about their markers is given once. */
    public Folder(String name, List<Supplier<List<Recording>>> files, Mapping mapping, Consumer<String> warnings) {
        this.name = name;
        this.files = files;
        this.mapping = mapping;
        this.warnings = once(warning -> warnings.accept(name + ": " + warning));
    }

    /** A folder or a single file. Each warning about a file is given once. */
    public static Folder of(Path path, Mapping mapping, @Nullable String stream, Consumer<String> warnings) {
        Function<Path, List<Recording>> reader = reader(stream, mapping, warnings);
        return new Folder(
                Recordings.nameOf(path),
                Recordings.list(path, warnings).stream()
                        .<Supplier<List<Recording>>>map(file -> () -> reader.apply(file))
                        .toList(),
                mapping,
                warnings);
    }

    /** Reads the runs of files, and gives each warning once. */
    public static Function<Path, List<Recording>> reader(
            @Nullable String stream, Mapping mapping, Consumer<String> warnings) {
        Consumer<String> fresh = once(warnings);
        return file -> {
            List<Recording> runs = Recordings.read(file, new ReadOptions(stream, mapping));
            runs.forEach(run -> run.warnings().forEach(warning -> fresh.accept(file + ": " + warning)));
            return runs;
        };
    }

    private static Consumer<String> once(Consumer<String> warnings) {
        Set<String> given = ConcurrentHashMap.newKeySet();
        return warning -> {
            if (given.add(warning)) {
                warnings.accept(warning);
            }
        };
    }

    public String name() {
        return name;
    }

    public Mapping mapping() {
        return mapping;
    }

    /**
     * The channels that all runs have. While the files are open, it cuts the trials of the pipeline on these channels,
     * which are nearly always the ones asked for next.
     */
    synchronized List<String> channels(Pipeline likely) {
        if (channels == null) {
            try {
                List<Montage> montages = new ArrayList<>();
                List<Supplier<List<Recording>>> again = new ArrayList<>();
                long values = 0;
                for (Supplier<List<Recording>> file : files) {
                    List<Recording> runs = file.get();
                    for (Recording run : runs) {
                        montages.add(Montage.of(run.layout(), mapping));
                        values += (long) run.samples().size()
                                * run.layout().channels().size();
                    }
                    again.add(values <= MOST_HELD_VALUES || files.size() == 1 ? () -> runs : file);
                }
                List<String> shared =
                        shared(montages.stream().map(Montage::names).toList());
                InputException.require(
                        !shared.isEmpty(),
                        montages.get(0).names().isEmpty()
                                ? montages.get(0).describe()
                                : "its runs have no EEG channel in common");
                epochs(likely.on(shared), List.of(), again);
                channels = shared;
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
            return epochs(pipeline, classes, files);
        } catch (InputException e) {
            throw e.in(name);
        }
    }

    private synchronized List<Epoch> epochs(
            Pipeline pipeline, List<String> classes, List<Supplier<List<Recording>>> from) {
        List<Object> key = List.of(pipeline.features(), pipeline.trialStart(), pipeline.trialEnd());
        List<Epoch> epochs = cut.computeIfAbsent(key, absent -> {
            Cutter cutter =
                    new Cutter(new FrontEnd(pipeline, classes, mapping, false, Rounding.FAST), new ArrayList<>());
            play(Cueing.ofClasses(mapping, classes), cutter, from);
            return cutter.epochs();
        });
        cut.keySet().removeIf(other -> cut.size() > MOST_KEPT && !other.equals(key));
        return epochs;
    }

    /**
     * Hands over the runs, one file in memory at a time, with the markers of the stream that cues.
     *
     * @throws InputException if several streams cue; and after the last run, if nothing did or an event looks mistyped
     */
    public void play(Cueing cueing, Feed feed) {
        try {
            play(cueing, feed, files);
        } catch (InputException e) {
            throw e.in(name);
        }
    }

    private void play(Cueing cueing, Feed feed, List<Supplier<List<Recording>>> from) {
        RunCues cues = new RunCues(cueing, warnings);
        List<String> prints = new ArrayList<>();
        for (Supplier<List<Recording>> file : from) {
            for (Recording run : file.get()) {
                cues.choose(run).play(feed);
                prints.add(run.fingerprint());
            }
        }
        fingerprints = List.copyOf(prints);
        cues.check();
    }

    /** The fingerprints of the runs, once they have been played or cut. */
    List<String> fingerprints() {
        return fingerprints;
    }

    List<String> mappedClasses() {
        return mapping.classes();
    }

    private record Cutter(FrontEnd frontEnd, List<Epoch> epochs) implements Feed {
        @Override
        public void connect(Layout layout) {
            frontEnd.connect(layout);
        }

        @Override
        public void cue(Cue cue) {
            frontEnd.cue(TrialCue.of(cue));
        }

        @Override
        public void mark(Marker marker) {
            frontEnd.mark(marker);
        }

        @Override
        public void push(Chunk chunk) {
            for (int index = 0; index < chunk.size(); index++) {
                frontEnd.step(chunk, index);
                collect();
            }
        }

        @Override
        public void finish() {
            frontEnd.finish();
            collect();
        }

        private void collect() {
            for (Finding finding; (finding = frontEnd.next()) != null; ) {
                if (finding instanceof Epoch epoch) {
                    epochs.add(epoch.lasting());
                }
            }
        }
    }
}
