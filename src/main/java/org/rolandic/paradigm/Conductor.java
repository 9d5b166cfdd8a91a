package org.rolandic.paradigm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Decision;
import org.rolandic.engine.Engine;
import org.rolandic.engine.Selection;
import org.rolandic.engine.SelectionBeliefs;
import org.rolandic.engine.TrialCue;
import org.rolandic.engine.TrialResult;
import org.rolandic.engine.Window;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;

/**
 * One person's engine, and the run that cues it. A run acts only inside the calls that carry a time, never in
 * mid-chunk, so a journal of those calls repeats it exactly.
 */
public final class Conductor {
    /** Receives the engine's results, and what the person is shown. */
    public interface Listener extends Engine.Listener {
        default void run(RunState state) {}

        /** A marker that the run has given the engine. */
        default void stimulus(Marker marker) {}

        /** The cursor's place after the window that ends at this time. */
        default void cursor(double time, Point place) {}
    }

    private final Listener listener;
    private final Engine engine;
    private final Queue<Consumer<Run>> results = new ArrayDeque<>();
    private final Map<BandSteering.Measure, SummaryStatistics> baselines = new HashMap<>();
    private @Nullable Run run;
    private @Nullable Stage stage;
    private RunState state = RunState.IDLE;
    private Score score = new Score();
    private boolean frozen;
    private long lastId;

    /** The host runs each refit of the engine elsewhere. */
    public Conductor(Model model, Mapping mapping, double threshold, Listener listener) {
        this.listener = listener;
        engine = new Engine(model, mapping, new Results(), threshold, false);
    }

    public Engine engine() {
        return engine;
    }

    public RunState state() {
        return state;
    }

    public boolean running() {
        return state.state().active();
    }

    /** Refuses what would disturb a run. */
    public void requireNoRun() {
        InputException.require(
                !running(), "The paradigm '" + state.paradigm() + "' is running, and gives the cues. Stop it first");
    }

    /** With {@code display}, the run waits for a visible page even if none has shown it yet. */
    public void start(String name, Paradigm paradigm, long seed, boolean display, Conditions conditions, double time) {
        requireNoRun();
        Stage fresh = new Stage(this, seed, paradigm.runs().stream().anyMatch(plan -> plan.feedback == Feedback.SHAM));
        fresh.advance(time);
        if (display) {
            fresh.display();
        }
        run = new Run(name, paradigm, fresh, conditions);
        stage = fresh;
        engine.voidTrial("a run began");
        results.clear();
        tick(time);
    }

    /** Whether {@link #tick} has something to do. */
    public boolean due(double time) {
        return run != null && (!results.isEmpty() || run.due(time));
    }

    public void tick(double time) {
        step(time, current -> {});
    }

    public void set(Conditions conditions, double time) {
        step(time, current -> current.set(conditions));
    }

    public void pause(boolean on, double time) {
        step(time, current -> current.pause(on));
    }

    public void stop(String why, double time) {
        step(time, current -> current.stop(why));
    }

    /** A page has drawn the cue or the flash with this number at {@code onset}. */
    public void drawn(long id, double onset, int dropped, double time) {
        step(time, current -> current.drawn(id, onset, dropped));
    }

    /** Takes a marker from outside, which neither cues nor flashes while a run does that. */
    public void mark(Marker marker) {
        if (run == null || !engine.model().spells()) {
            engine.mark(marker);
        }
    }

    void stimulus(Marker marker) {
        listener.stimulus(marker);
        engine.mark(marker);
    }

    /** Swaps the model. If it cannot run on the stream, it says why and nothing changes. */
    public void use(Model model, double time) {
        engine.use(model);
        step(time, current -> {
            current.beforeSwap();
            current.afterSwap();
        });
        score = new Score();
    }

    /** The model that the run waits for, if any. */
    public @Nullable String wantedModel() {
        return run == null ? null : run.wantedModel();
    }

    /** What a person who follows the run imagines or attends to now. */
    public @Nullable String intent() {
        return run == null ? null : run.task().map(Task::intent).orElse(null);
    }

    /** Whether the operator keeps the engine from learning, whatever a run says. */
    public boolean frozen() {
        return frozen;
    }

    public void freeze(boolean on) {
        frozen = on;
        setEngine();
    }

    /** Tells of a void trial that the engine never heard of, and whose class the model may no longer have. */
    void neverBegan(TrialCue cue, String why) {
        List<String> classes = engine.model().classes();
        Map<String, Double> chance = new LinkedHashMap<>();
        classes.forEach(label -> chance.put(label, 1.0 / classes.size()));
        listener.voided(new TrialResult(cue.time(), 0, cue.label(), null, chance, false, why));
    }

    /** What the engine said of a trial that the run has just made void is nothing for the next one. */
    void dropResults() {
        results.clear();
    }

    Score score() {
        return score;
    }

    SummaryStatistics baseline(BandSteering.Measure measure) {
        return baselines.computeIfAbsent(measure, unmeasured -> new SummaryStatistics());
    }

    long newId() {
        return ++lastId;
    }

    private void step(double time, Consumer<Run> input) {
        Run current = run;
        if (current == null) {
            return;
        }
        requireNonNull(stage).advance(time);
        try {
            while (!results.isEmpty()) {
                results.remove().accept(current);
            }
            input.accept(current);
            current.advance();
        } catch (InputException e) {
            current.stop(InputException.reason(e));
            listener.notice("The run is stopped. " + e.getMessage());
        }
        RunState before = state;
        state = current.state();
        run = current.active() ? current : null;
        setEngine();
        if (!state.equals(before)) {
            listener.run(state);
        }
    }

    private void setEngine() {
        engine.setAdapting(!frozen && (run == null || run.plan().adapt));
        engine.letMarkersCue(run == null);
    }

    private void keep(Consumer<Run> result) {
        if (run != null) {
            results.add(result);
        }
    }

    /** Passes the engine's results on at once, and keeps them for the run's next step. */
    private final class Results implements Engine.Listener {
        @Override
        public void featuresReady() {
            listener.featuresReady();
        }

        @Override
        public void window(Window window) {
            listener.window(window);
            Point place = run == null
                    ? null
                    : run.task().map(task -> task.cursor(window)).orElse(null);
            if (place != null) {
                listener.cursor(window.time(), place);
            }
        }

        @Override
        public void cue(@Nullable String label) {
            listener.cue(label);
            if (stage != null) {
                stage.trialBegun();
            }
        }

        @Override
        public void trial(TrialResult trial) {
            listener.trial(trial);
            keep(current -> current.trial(trial));
        }

        @Override
        public void voided(TrialResult trial) {
            listener.voided(trial);
        }

        @Override
        public void decision(Decision decision) {
            listener.decision(decision);
            keep(current -> current.task().ifPresent(task -> task.decision(decision)));
        }

        @Override
        public void selection(Selection selection) {
            listener.selection(selection);
            keep(current -> current.task().ifPresent(task -> task.selection(selection)));
        }

        @Override
        public void beliefs(SelectionBeliefs beliefs) {
            keep(current -> current.task().ifPresent(task -> task.beliefs(beliefs)));
        }

        @Override
        public void selectionVoided(double time, String why) {
            listener.selectionVoided(time, why);
            keep(current -> current.task().ifPresent(task -> task.selectionVoided(why)));
        }

        @Override
        public void uncuedDecision(Decision decision) {
            listener.uncuedDecision(decision);
        }

        @Override
        public void notice(String message) {
            listener.notice(message);
        }
    }
}
