package org.rolandic.paradigm;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rolandic.engine.TrialResult;
import org.rolandic.engine.Window;

/** Cued trials in which the cursor shows the evidence gathered since the cue. */
final class CursorTask implements Task {
    private enum Phase {
        READY,
        CUE,
        RESULT
    }

    /**
     * What the page draws besides the cue.
     *
     * @param result {@code hit}, {@code miss}, {@code undecided} or {@code bad signal}, as the person is told it
     * @param score only where all of the paradigm's feedback is real
     */
    record Details(
            Map<String, Point> targets,
            @Nullable String prompt,
            @Nullable String result,
            Score.@Nullable Shown score) {}

    private final CursorPlan plan;
    private final Stage stage;
    private final List<String> classes;
    private final Targets targets;
    private final List<String> cues;
    private Phase phase = Phase.READY;
    private int done;
    private double began;
    private double cuedAt;
    private @Nullable Sham sham;
    private @Nullable String result;

    CursorTask(CursorPlan plan, Stage stage) {
        this.plan = plan;
        this.stage = stage;
        classes = stage.engine().model().classes();
        targets = new Targets(classes);
        cues = plan.cues(classes, stage.random());
    }

    @Override
    public void begin() {
        if (done == cues.size()) {
            stage.finish();
            return;
        }
        phase = Phase.READY;
        result = null;
        began = stage.now();
        stage.wakeIn(plan.readySeconds + plan.jitterSeconds * stage.random().nextDouble());
    }

    @Override
    public void interrupted() {
        if (phase == Phase.CUE) {
            // The void trial's cue comes again, at a place that the person cannot foresee.
            if (plan.order == CursorPlan.Order.BALANCED) {
                Collections.shuffle(cues.subList(done, cues.size()), stage.random());
            } else {
                cues.set(done, classes.get(stage.random().nextInt(classes.size())));
            }
            phase = Phase.READY;
        }
    }

    @Override
    public void wake() {
        if (phase == Phase.RESULT) {
            begin();
            return;
        }
        phase = Phase.CUE;
        cuedAt = stage.now();
        sham = plan.feedback == Feedback.SHAM
                ? new Sham(
                        classes.size(),
                        classes.indexOf(cues.get(done)),
                        plan.shamHitRate,
                        stage.random().nextLong())
                : null;
        stage.cue(cues.get(done), plan.cueSeconds, false);
    }

    @Override
    public @Nullable Point cursor(Window window) {
        if (phase != Phase.CUE || plan.feedback == Feedback.OFF || !stage.inTrial()) {
            return null;
        }
        return targets.cursor(
                sham == null ? window::evidence : sham.evidence((window.time() - cuedAt) / plan.cueSeconds));
    }

    @Override
    public void trial(TrialResult trial) {
        if (phase != Phase.CUE) {
            return;
        }
        phase = Phase.RESULT;
        done++;
        if (plan.order == CursorPlan.Order.INDEPENDENT) {
            stage.attempted(trial);
        }
        if (plan.feedback == Feedback.ON) {
            stage.score().add(trial, stage.now() - began + plan.resultSeconds);
            result = trial.predicted() == null
                    ? (trial.quality().equals("ok") ? "undecided" : "bad signal")
                    : trial.predicted().equals(trial.label()) ? "hit" : "miss";
        } else if (sham != null) {
            result = sham.hit() ? "hit" : "miss";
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
