package org.rolandic.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Decision;
import org.rolandic.engine.Selection;
import org.rolandic.engine.TrialResult;
import org.rolandic.paradigm.Feedback;
import org.rolandic.protocol.Message;
import org.rolandic.protocol.Messages;
import org.rolandic.recording.XdfParser;
import org.rolandic.store.Command;
import org.rolandic.store.Replay;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.StreamHeader;
import org.rolandic.study.SessionStreams;
import org.rolandic.study.Study;
import org.rolandic.study.StudyFile;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Reads what a person lived from a session file, in one pass and without holding its signal. */
final class SessionReader implements SessionStreams.Listener {
    private static final double LARGEST_ROUNDING = 1e-6;
    private static final int SAMPLES_PER_UPDATE = 1024;

    private final Study study;
    private final StudyFile file;
    private final Chronicle chronicle;
    private final Progress progress;
    private final double fileBytes;
    private Mapping mapping = Mapping.NONE;
    private Chronicle.Stage stage = Chronicle.Stage.NONE;
    private int passes;
    private int number;
    private long samples;
    private double bytes;
    private int sampleBytes;

    private SessionReader(Study study, StudyFile file, Chronicle chronicle, Progress progress) {
        this.study = study;
        this.file = file;
        this.chronicle = chronicle;
        this.progress = progress;
        fileBytes = file.bytes();
    }

    /** Returns the warnings. Format 1 kept no results, so its journal is run again, which gives the same ones. */
    static List<String> read(Study study, StudyFile file, Findings findings, Progress progress) {
        Chronicle chronicle = new Chronicle(findings, file);
        SessionStreams streams = new SessionStreams(new SessionReader(study, file, chronicle, progress));
        try {
            if (file.format() > 1) {
                return XdfParser.parse(file.path(), streams);
            }
            Replay.Result replay = Replay.of(file.path(), chronicle, streams);
            if (replay.largestDifference() > LARGEST_ROUNDING) {
                findings.warn(Text.format(
                        "%s: its replay differs from the recorded probabilities by up to %.2g, so its scores may not be"
                                + " quite those that the person saw.",
                        file.name(), replay.largestDifference()));
            }
            return replay.warnings();
        } finally {
            chronicle.disconnect();
        }
    }

    @Override
    public void connected(StreamHeader header) {
        sampleBytes =
                1 + Double.BYTES + header.channels().size() * header.format().bytes();
        try {
            chronicle.connect(header.layout(), mapping);
        } catch (InputException unsuitable) {
            chronicle.disconnect();
            chronicle.notice(InputException.reason(unsuitable));
        }
    }

    @Override
    public void sample(double time, double[] values) {
        chronicle.sample(time, values);
        bytes += sampleBytes;
        if (++samples % SAMPLES_PER_UPDATE == 0) {
            progress.at(bytes / fileBytes, file.name());
        }
    }

    @Override
    public void marker(Marker marker) {
        chronicle.marker(marker);
    }

    @Override
    public void command(double time, JsonNode json, String model) {
        if (model.isEmpty()) {
            return;
        }
        Command command = Command.parse(json.toString());
        if (command instanceof Command.Begin begin) {
            mapping = begin.mapping();
            chronicle.use(file.person(), Decoding.of(Model.parse(begin.model(), model.getBytes(UTF_8))));
        } else if (command instanceof Command.Use use) {
            chronicle.use(
                    file.format() > 1 ? file.person() : study.person(use.subject()),
                    Decoding.of(Model.parse(use.model(), model.getBytes(UTF_8))));
        }
    }

    @Override
    public void message(double time, JsonNode json) {
        Message message;
        try {
            message = Messages.decode(json.toString());
        } catch (IllegalArgumentException e) {
            throw new InputException("its events are damaged: " + e.getMessage(), e);
        }
        if (message instanceof Message.Run run) {
            follow(run);
        } else if (message instanceof Message.Cue cue) {
            chronicle.cue(cue.label());
        } else if (message instanceof Message.Trial trial) {
            end(trial);
        } else if (message instanceof Message.Decision made) {
            chronicle.decision(new Decision(made.sample(), made.time(), made.label(), made.p()));
        } else if (message instanceof Message.Selection made) {
            select(made);
        } else if (message instanceof Message.Note note) {
            chronicle.note(time, note.text());
        } else if (message instanceof Message.Status status
                && !status.excluded().isEmpty()) {
            chronicle.excluded(status.excluded());
        }
    }

    private void end(Message.Trial trial) {
        String voided = trial.voided();
        TrialResult result = new TrialResult(
                trial.time(),
                trial.seconds(),
                trial.label(),
                trial.predicted(),
                trial.p(),
                trial.adapted(),
                voided == null ? trial.quality() : voided);
        if (voided == null) {
            chronicle.trial(result);
        } else {
            chronicle.voided(result);
        }
    }

    private void select(Message.Selection made) {
        String symbol = made.symbol();
        if (symbol == null) {
            chronicle.selectionVoided(made.time(), String.valueOf(made.voided()));
        } else {
            chronicle.selection(
                    new Selection(made.time(), symbol, made.p(), made.seconds(), made.sure(), made.target(), 0, "ok"));
        }
    }

    private void follow(Message.Run state) {
        boolean active = state.state().equals("running") || state.state().equals("paused");
        if (active && (stage.equals(Chronicle.Stage.NONE) || state.number() != number)) {
            number = state.number();
            stage = new Chronicle.Stage(
                    ++passes,
                    state.run().isEmpty() ? state.paradigm() : state.run(),
                    Feedback.valueOf(state.feedback().toUpperCase(Locale.ROOT)));
            chronicle.enter(stage);
        }
        if (stage.equals(Chronicle.Stage.NONE)) {
            return;
        }
        String text = state.text();
        if (text != null) {
            chronicle.run().text = text;
        }
        if (!state.reason().isEmpty()) {
            chronicle.notice(state.state() + (state.reason().equals(state.state()) ? "" : ": " + state.reason()));
        }
        if (!active) {
            stage = Chronicle.Stage.NONE;
            chronicle.enter(stage);
        }
    }
}
