package org.rolandic.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Decision;
import org.rolandic.engine.Selection;
import org.rolandic.engine.TrialResult;
import org.rolandic.engine.Window;
import org.rolandic.paradigm.Conductor;
import org.rolandic.paradigm.Point;
import org.rolandic.paradigm.RunState;
import org.rolandic.protocol.Message;
import org.rolandic.simulation.Simulator;
import org.rolandic.store.Events;
import org.rolandic.store.Recorder;
import org.rolandic.stream.Marker;
import org.rolandic.stream.Source;
import org.rolandic.support.Text;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries one session's results to the audience first, and then to its file and its scores. */
final class SessionOutput implements Conductor.Listener {
    private static final Logger LOG = LoggerFactory.getLogger(SessionOutput.class);

    private final Audience audience;
    private final Recorder recorder;
    private final DoubleSupplier clock;
    private final Optional<Simulator> simulated;
    private volatile Scoreboard scores = new Scoreboard();
    private volatile Message.Run run = Events.of(RunState.IDLE);
    private String model = "";
    private long samplesBefore;

    SessionOutput(Audience audience, Recorder recorder, Source source) {
        this.audience = audience;
        this.recorder = recorder;
        clock = source::now;
        simulated = Optional.of(source).filter(Simulator.class::isInstance).map(Simulator.class::cast);
    }

    void tell(Message message) {
        audience.send(message);
        recorder.event(message, clock.getAsDouble());
    }

    /** Each model starts with scores of its own. */
    void prepare(Model next) {
        model = next.name();
        scores = new Scoreboard();
        tell(new Message.ModelChanged(model, next.classes()));
        audience.prepare(next);
        simulated.ifPresent(subject -> subject.cueFrom(() -> next.spells() ? List.of() : next.classes()));
        next.notes().forEach(note -> LOG.info("{}: {}", model, note));
    }

    /** Clients count samples from the stream's start, which may lie in an earlier session. */
    void streamBegan(long samplesAgo) {
        samplesBefore = samplesAgo;
    }

    Scoreboard scores() {
        return scores;
    }

    Message.Run run() {
        return run;
    }

    @Override
    public void featuresReady() {
        audience.featuresReady();
    }

    @Override
    public void window(Window window) {
        recorder.probabilities(audience.window(window, samplesBefore + window.sample()));
        scores.control().window(window);
    }

    @Override
    public void cursor(double time, Point place) {
        audience.cursor(new Message.Cursor(place.x(), place.y(), time));
        recorder.cursor(time, place);
    }

    @Override
    public void run(RunState state) {
        Message.Run before = run;
        run = Events.of(state);
        tell(run);
        if (!run.state().equals(before.state()) || run.number() != before.number()) {
            LOG.info(
                    "{}, run {} of {}: {}{}",
                    run.paradigm(),
                    run.number(),
                    run.runs(),
                    run.state(),
                    run.reason().isEmpty() ? "" : " (" + run.reason() + ")");
        }
    }

    @Override
    public void cue(@Nullable String label) {
        tell(new Message.Cue(label));
        scores.control().cue(label);
    }

    @Override
    public void trial(TrialResult trial) {
        scores.add(trial).ifPresent(audience::trialLine);
        tellEnd(trial, null);
        recorder.trial(trial);
        scores.control().trial(trial);
    }

    @Override
    public void voided(TrialResult trial) {
        LOG.info("A trial is void: {}", trial.quality());
        tellEnd(trial, trial.quality());
        scores.control().voided(trial);
    }

    private void tellEnd(TrialResult trial, @Nullable String whyVoid) {
        simulated.ifPresent(Simulator::rest);
        tell(new Message.Trial(
                trial.label(),
                trial.predicted(),
                trial.p(),
                trial.adapted(),
                trial.time(),
                trial.seconds(),
                model,
                trial.quality(),
                whyVoid));
    }

    @Override
    public void decision(Decision decision) {
        tell(new Message.Decision(decision.label(), decision.p(), samplesBefore + decision.sample(), decision.time()));
        scores.control().decision(decision);
    }

    @Override
    public void uncuedDecision(Decision decision) {
        scores.control().uncuedDecision(decision);
    }

    @Override
    public void stimulus(Marker marker) {
        recorder.stimulus(marker, clock.getAsDouble());
        simulated.ifPresent(subject -> subject.see(marker));
    }

    @Override
    public void selection(Selection selection) {
        tell(Events.of(selection));
        audience.trialLine(Text.format(
                "selection: %s%s after %.1f s%s",
                selection.symbol(),
                selection.sure() ? "" : " (not sure)",
                selection.seconds(),
                selection.target() == null ? "" : ", target " + selection.target()));
    }

    @Override
    public void selectionVoided(double time, String why) {
        LOG.info("A selection is void: {}", why);
        tell(new Message.Selection(null, Map.of(), 0, false, null, time, why));
    }

    @Override
    public void notice(String message) {
        LOG.warn("{}", message);
        tell(new Message.Problem(message));
    }
}
