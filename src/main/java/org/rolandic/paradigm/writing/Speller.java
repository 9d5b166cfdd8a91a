package org.rolandic.paradigm.writing;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rolandic.paradigm.Stage;
import org.rolandic.paradigm.Task;
import org.rolandic.paradigm.View;

/** What all spellers share: the text, the goal of copy spelling, and the speed. */
abstract class Speller implements Task {
    enum Phase {
        /** The person finds their symbol on a new board. */
        LOOK,
        /** Between two answers, while the next question shows. */
        REST,
        IMAGINE,
        FLASH,
        DONE
    }

    /**
     * What a screen needs besides the text.
     *
     * @param words how many of the symbols, from the first, are whole words
     * @param wanted the symbol to choose in copy spelling
     * @param asleep whether the person has chosen pause
     * @param problem why the last answer or selection counted for nothing
     * @param perMinute characters, counting only the correct ones where there is a goal
     */
    record Details(
            List<String> symbols,
            int words,
            @Nullable String goal,
            @Nullable String wanted,
            boolean asleep,
            @Nullable String problem,
            Draft.Speech speech,
            @Nullable String voice,
            double perMinute,
            int corrections,
            AnswerSpeller.@Nullable Question question,
            FlashSpeller.@Nullable Flashing flashing) {}

    final SpellerPlan plan;
    final Stage stage;
    final Draft draft;
    Phase phase = Phase.LOOK;

    @Nullable
    String problem;

    private final @Nullable Goal goal;
    private final int firstLength;
    private @Nullable Symbol wanted;
    private int selections;
    private double countedUntil;
    private double seconds;
    private double perMinute;

    Speller(SpellerPlan plan, Stage stage) {
        this.plan = plan;
        this.stage = stage;
        goal = plan.goal();
        draft = new Draft(plan.firstText(), plan.languageModel(), plan.words);
        firstLength = draft.text().length();
        aim();
    }

    /** Forgets all answers for the next symbol. */
    abstract void newSelection();

    @Override
    public final void begin() {
        countedUntil = stage.now();
        look();
    }

    @Override
    public void interrupted() {
        countTime();
        phase = Phase.LOOK;
    }

    final void look() {
        phase = Phase.LOOK;
        stage.wakeIn(plan.lookSeconds);
    }

    /** The symbol that copy spelling asks for. */
    final @Nullable Symbol wanted() {
        return wanted;
    }

    /** The same, where it may be learned as a label. In a pause the person is free to do nothing. */
    final @Nullable Symbol label() {
        return draft.asleep() ? null : wanted;
    }

    final void choose(Symbol symbol, double[] posterior) {
        countTime();
        draft.choose(symbol, posterior);
        selections++;
        int written = (goal == null ? draft.text().length() : goal.correct(draft.text())) - firstLength;
        perMinute = seconds > 0 ? Math.round(600 * Math.max(0, written) / seconds) / 10.0 : 0;
        goOn();
    }

    final void endPause() {
        countTime();
        draft.wake();
        goOn();
    }

    private void goOn() {
        aim();
        newSelection();
        if (goal != null && goal.reached(draft.text())) {
            phase = Phase.DONE;
            stage.finish();
        } else {
            look();
        }
    }

    private void aim() {
        wanted = goal == null || goal.reached(draft.text())
                ? null
                : draft.asleep() ? Symbol.PAUSE : goal.next(draft.text(), draft.board());
    }

    /** All of the task's time counts, except a pause that the person chose. */
    private void countTime() {
        seconds += draft.asleep() ? 0 : stage.now() - countedUntil;
        countedUntil = stage.now();
    }

    final View view(
            @Nullable String cue, AnswerSpeller.@Nullable Question question, FlashSpeller.@Nullable Flashing flashing) {
        Board board = draft.board();
        return new View(
                phase.name().toLowerCase(Locale.ROOT),
                selections + (phase == Phase.DONE ? 0 : 1),
                0,
                cue,
                draft.text(),
                new Details(
                        board.names(),
                        board.words(),
                        goal == null ? null : goal.text(),
                        wanted == null ? null : wanted.name(),
                        draft.asleep(),
                        problem,
                        draft.speech(),
                        plan.voice == null && plan.wordList == null ? "en" : plan.voice,
                        perMinute,
                        draft.corrections(),
                        question,
                        flashing));
    }
}
