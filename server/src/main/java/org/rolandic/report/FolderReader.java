package org.rolandic.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Engine;
import org.rolandic.engine.TrialCue;
import org.rolandic.recording.Feed;
import org.rolandic.recording.ReadOptions;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;
import org.rolandic.recording.RunCues;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cue;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;
import org.rolandic.study.StudyFile;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Plays the recordings of one folder through one engine as if they were a live session, one file in memory at a time. */
final class FolderReader {
    private static final double READING_SHARE = 0.25;
    private static final long LARGE_BYTES = 32 << 20;

    private record Decoder(Engine engine, RunCues cues) {}

    private final List<StudyFile> files;
    private final Scoring scoring;
    private final StartingModels models;
    private final Findings findings;
    private final Chronicle chronicle;
    private final Map<String, String> fingerprints = new HashMap<>();
    private @Nullable Decoder decoder;

    FolderReader(List<StudyFile> files, Scoring scoring, StartingModels models, Findings findings) {
        this.files = files;
        this.scoring = scoring;
        this.models = models;
        this.findings = findings;
        chronicle = new Chronicle(findings, files.get(0));
    }

    void read(StudyFile file, Progress progress) {
        progress.at(0, file.name());
        if (file.bytes() > LARGE_BYTES) {
            // Or the heap grows to hold this file beside the samples of the last one, which nobody needs.
            System.gc();
        }
        List<Recording> runs = Recordings.read(file.path(), new ReadOptions(scoring.stream(), scoring.mapping()));
        chronicle.open(file);
        for (int r = 0; r < runs.size(); r++) {
            Recording run = runs.get(r);
            run.warnings().forEach(warning -> findings.warn(file, warning));
            String twin = fingerprints.putIfAbsent(run.fingerprint(), file.name());
            if (twin == null) {
                double share = (1 - READING_SHARE) / runs.size();
                play(file, run, progress.part(READING_SHARE + r * share, share));
            } else {
                findings.warn(file, "it holds the same EEG as " + twin + ", and is left out");
            }
        }
    }

    private void play(StudyFile file, Recording run, Progress progress) {
        Decoder ready = null;
        try {
            ready = connect(file, run);
        } catch (InputException unsuitable) {
            findings.warn(file, "it is not scored. " + unsuitable.getMessage());
        }
        chronicle.use(
                file.person(),
                ready == null ? Decoding.NONE : Decoding.of(ready.engine().model()));
        (ready == null ? run : ready.cues().choose(run))
                .play(new Player(ready == null ? null : ready.engine(), file, run, progress));
        if (ready != null && chronicle.run().trials.isEmpty()) {
            chronicle.notice("no marker cues a trial of this model");
        }
    }

    private Decoder connect(StudyFile file, Recording run) {
        if (decoder == null) {
            Model model = models.of(files, run)
                    .orElseThrow(() -> new InputException("Its markers are: "
                            + Text.list(run.markers().stream()
                                    .map(marker -> Marker.canonical(marker.label()))
                                    .distinct()
                                    .sorted(Text.NATURAL_ORDER)
                                    .toList())
                            + ". Map them to classes with --events, such as --events T1=left,T2=right"));
            Engine engine = new Engine(model, scoring.mapping(), chronicle);
            engine.setAdapting(!scoring.frozen());
            decoder = new Decoder(
                    engine,
                    new RunCues(models.cueing(model), warning -> findings.warn(file.person() + ": " + warning)));
        }
        decoder.engine().connect(run.layout());
        if (decoder.engine().model().sources().contains(run.fingerprint())) {
            findings.warn(file.person() + ": the model was trained on these recordings, so its scores flatter it.");
        }
        return decoder;
    }

    /** Warns if no marker cued, or an event looks mistyped. */
    void finish() {
        if (decoder != null) {
            decoder.cues().warn();
        }
    }

    /** The engine, if there is one, is connected already. */
    private final class Player implements Feed {
        private final @Nullable Engine engine;
        private final StudyFile file;
        private final Progress progress;
        private final double total;
        private final double[] sample;
        private long played;

        Player(@Nullable Engine engine, StudyFile file, Recording run, Progress progress) {
            this.engine = engine;
            this.file = file;
            this.progress = progress;
            total = run.samples().size();
            sample = new double[run.layout().channels().size()];
        }

        @Override
        public void connect(Layout layout) {
            chronicle.connect(layout, scoring.mapping());
        }

        @Override
        public void cue(Cue cue) {
            if (engine != null && engine.model().classes().contains(cue.label())) {
                engine.cue(TrialCue.of(cue));
            }
        }

        @Override
        public void mark(Marker marker) {
            chronicle.marker(marker);
            if (engine != null) {
                engine.mark(marker);
            }
        }

        @Override
        public void push(Chunk chunk) {
            for (int i = 0; i < chunk.size(); i++) {
                for (int c = 0; c < sample.length; c++) {
                    sample[c] = chunk.value(i, c);
                }
                chronicle.sample(chunk.time(i), sample);
            }
            if (engine != null) {
                engine.push(chunk);
            }
            played += chunk.size();
            progress.at(played / total, file.name());
        }

        @Override
        public void finish() {
            if (engine != null) {
                engine.finish();
                engine.report()
                        .filter(report -> !report.excluded().isEmpty())
                        .ifPresent(report -> chronicle.excluded(report.excluded()));
            }
            chronicle.disconnect();
        }
    }
}
