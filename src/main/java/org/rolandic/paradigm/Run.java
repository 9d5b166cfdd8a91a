package org.rolandic.paradigm;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rolandic.engine.TrialResult;

/** One pass through a paradigm: for each of its runs the model, the instructions, the task and the break. */
final class Run {
    private static final String HELD = "paused";
    private static final String UNDRAWN = "the page did not draw the cue";

    /** One late cue may be a hiccup; at so many in a row the page is gone. */
    private static final int MOST_UNDRAWN = 2;

    private enum Step {
        LOADING,
        INSTRUCTIONS,
        TASK,
        BREAK
    }

    private final String name;
    private final List<Plan> plans;
    private final Stage stage;
    private Conditions conditions;
    private RunState.Status status = RunState.Status.PAUSED;
    private String reason = "";
    private String hold = "";
    private int index = -1;
    private Step step = Step.BREAK;
    private @Nullable Task task;
    private List<String> classes = List.of();
    private int hits;
    private int undrawn;

    Run(String name, Paradigm paradigm, Stage stage, Conditions conditions) {
        this.name = name;
        this.stage = stage;
        this.conditions = conditions;
        plans = paradigm.runs();
        nextPlan();
    }

    boolean active() {
        return status.active();
    }

    Plan plan() {
        return plans.get(index);
    }

    /** The task, while it is being done. */
    Optional<Task> task() {
        return Optional.ofNullable(status == RunState.Status.RUNNING && step == Step.TASK ? task : null);
    }

    /** The model that must be swapped in before the run can go on, if any. */
    @Nullable
    String wantedModel() {
        String wanted = plan().model;
        return active()
                        && step == Step.LOADING
                        && !stage.engine().model().name().equals(wanted)
                ? wanted
                : null;
    }

    boolean due(double time) {
        return (active() && step == Step.LOADING && wantedModel() == null)
                || (status == RunState.Status.RUNNING && (stage.alarmDue(time) || stage.drawingOverdue(time)));
    }

    /** Takes the steps that the time and the conditions call for. */
    void advance() {
        if (active() && step == Step.LOADING && wantedModel() == null) {
            load();
        }
        if (active() && stage.drawingOverdue(stage.now())) {
            hold = ++undrawn < MOST_UNDRAWN ? hold : UNDRAWN;
            interrupt(RunState.Status.PAUSED, UNDRAWN);
        }
        followConditions();
        if (status == RunState.Status.RUNNING && stage.alarmDue(stage.now())) {
            stage.dropAlarm();
            switch (step) {
                case INSTRUCTIONS -> beginTask();
                case TASK -> requireNonNull(task).wake();
                case BREAK -> nextPlan();
                case LOADING -> {}
            }
        }
        if (stage.takeFinished()) {
            endTask();
        }
    }

    private void followConditions() {
        if (conditions.visible()) {
            stage.display();
        }
        if (!active()) {
            return;
        }
        String obstacle = !hold.isEmpty()
                ? hold
                : !conditions.signal()
                        ? "no signal"
                        : stage.displayed() && !conditions.visible() ? "no page is visible" : "";
        if (!obstacle.isEmpty()) {
            interrupt(RunState.Status.PAUSED, obstacle);
        } else if (status == RunState.Status.PAUSED) {
            status = RunState.Status.RUNNING;
            reason = "";
            if (step == Step.TASK) {
                requireNonNull(task).begin();
            } else if (step == Step.INSTRUCTIONS) {
                showInstructions();
            }
        }
    }

    private void interrupt(RunState.Status next, String why) {
        task().ifPresent(current -> {
            stage.voidTrial(why);
            stage.dropAlarm();
            current.interrupted();
        });
        status = next;
        reason = why;
    }

    private void nextPlan() {
        index++;
        step = Step.LOADING;
        task = null;
        hits = 0;
        if (wantedModel() == null) {
            load();
        }
    }

    private void load() {
        task = plan().task(stage);
        classes = stage.engine().model().classes();
        step = Step.INSTRUCTIONS;
        hold = plan().wait ? "waiting to be resumed" : hold;
        showInstructions();
    }

    private void showInstructions() {
        stage.wakeIn(plan().wait || plan().instructions.isEmpty() ? 0 : plan().instructionSeconds);
    }

    private void beginTask() {
        step = Step.TASK;
        requireNonNull(task).begin();
    }

    private void endTask() {
        if (index + 1 == plans.size()) {
            status = RunState.Status.FINISHED;
            reason = "";
        } else {
            step = Step.BREAK;
            stage.wakeIn(plan().breakSeconds);
        }
    }

    void trial(TrialResult trial) {
        task().ifPresent(current -> {
            hits += trial.label() != null && trial.label().equals(trial.predicted()) ? 1 : 0;
            current.trial(trial);
        });
    }

    void drawn(long id, double time, int dropped) {
        if (stage.drawn(id, time)) {
            undrawn = 0;
        } else {
            task().ifPresent(current -> current.drawn(id, time, dropped));
        }
    }

    void set(Conditions now) {
        conditions = now;
    }

    void pause(boolean on) {
        hold = on ? HELD : "";
    }

    void stop(String why) {
        if (active()) {
            interrupt(RunState.Status.STOPPED, why);
        }
    }

    /** The model is about to be swapped, which no trial of a run may span. */
    void beforeSwap() {
        if (task().isPresent()) {
            interrupt(RunState.Status.PAUSED, "the model changed");
        }
    }

    /** A task cannot go on with other classes. */
    void afterSwap() {
        if ((step == Step.INSTRUCTIONS || step == Step.TASK)
                && !stage.engine().model().classes().equals(classes)) {
            stop("the model changed to one with other classes");
        }
    }

    RunState state() {
        Plan plan = plan();
        View view = task == null ? View.of("", Map.of()) : task.view();
        if (step != Step.TASK) {
            view = new View(
                    step.name().toLowerCase(Locale.ROOT),
                    view.trial(),
                    view.trials(),
                    null,
                    view.text(),
                    view.details());
        }
        return new RunState(
                status,
                reason,
                name,
                plan.title(),
                index + 1,
                plans.size(),
                plan.kind(),
                plan.feedback,
                plan.instructions,
                hits,
                stage.awaited(),
                view);
    }
}
