package org.rolandic.paradigm;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rolandic.engine.TrialResult;
import org.rolandic.engine.Window;

/** Cued trials: the cross, the cue with a moving cursor, and the result. */
final class CursorTask implements Task {
    private static final double LOOK_SECONDS = 0.5;

    private enum Phase {
        REST,
        READY,
        CUE,
        RESULT
    }

    /**
     * What the page draws besides the cue.
     *
     * @param score only where all of the paradigm's feedback is real
     */
    record Details(
            Map<String, Point> targets,
            @Nullable String prompt,
            Steering.@Nullable Result result,
            Score.@Nullable Shown score) {}

    private final CuedPlan plan;
    private final Stage stage;
    private final List<String> classes;
    private final Targets targets;
    private final List<String> cues;
    private final Steering real;
    private final Steering shown;
    private Phase phase = Phase.READY;
    private int done;
    private double began;
    private Steering.@Nullable Result result;

    CursorTask(CuedPlan plan, Stage stage) {
        this.plan = plan;
        this.stage = stage;
        classes = stage.engine().model().classes();
        targets = new Targets(classes);
        cues = plan.cues(classes, stage.random());
        real = plan.steering(stage, targets);
        shown = plan.feedback == Feedback.SHAM ? new Sham(plan, stage, targets) : real;
    }

    @Override
    public void begin() {
        if (done == cues.size()) {
            stage.finish();
            return;
        }
        result = null;
        began = stage.now();
        phase = real.ready() ? Phase.READY : Phase.REST;
        stage.wakeIn(
                phase == Phase.REST
                        ? LOOK_SECONDS
                        : plan.readySeconds
                                + plan.jitterSeconds * stage.random().nextDouble());
    }

    @Override
    public void interrupted() {
        if (phase == Phase.CUE) {
            // The void trial is made up for, in a way that the person cannot foresee.
            if (plan.order == CuedPlan.Order.BALANCED) {
                Collections.shuffle(cues.subList(done, cues.size()), stage.random());
            } else {
                cues.set(done, classes.get(stage.random().nextInt(classes.size())));
            }
            phase = Phase.READY;
        }
    }

    @Override
    public void wake() {
        if (phase != Phase.READY) {
            begin();
            return;
        }
        phase = Phase.CUE;
        shown.cued(cues.get(done));
        stage.cue(cues.get(done), plan.cueSeconds, false);
    }

    @Override
    public @Nullable Point cursor(Window window) {
        if (phase == Phase.REST) {
            real.watch(window);
        }
        return phase == Phase.CUE && plan.feedback != Feedback.OFF && stage.inTrial() ? shown.cursor(window) : null;
    }

    @Override
    public void trial(TrialResult trial) {
        if (phase != Phase.CUE) {
            return;
        }
        phase = Phase.RESULT;
        done++;
        if (plan.order == CuedPlan.Order.INDEPENDENT) {
            stage.attempted(trial);
        }
        result = plan.feedback == Feedback.OFF ? null : shown.result(trial);
        if (plan.feedback == Feedback.ON) {
            stage.score().add(requireNonNull(result), classes.size(), stage.now() - began + plan.resultSeconds);
        }
        stage.wakeIn(plan.resultSeconds);
    }

    @Override
    public View view() {
        String cue = phase == Phase.CUE ? cues.get(done) : null;
        return new View(
                phase.name().toLowerCase(Locale.ROOT),
                phase == Phase.RESULT ? done : done + 1,
                cues.size(),
                cue,
                null,
                new Details(
                        targets.named(),
                        cue == null ? null : plan.prompts.get(cue),
                        result,
                        plan.feedback == Feedback.ON && !stage.blinded()
                                ? stage.score().shown()
                                : null));
    }
}
