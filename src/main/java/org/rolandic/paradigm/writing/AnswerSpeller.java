package org.rolandic.paradigm.writing;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.TrialResult;
import org.rolandic.engine.Window;
import org.rolandic.paradigm.Point;
import org.rolandic.paradigm.Stage;
import org.rolandic.paradigm.View;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Spells with two movements, or with one and rest. Each symbol shows a class, and the person does that of theirs. */
final class AnswerSpeller extends Speller {
    private static final Set<String> STILL = Set.of("rest", "idle");

    /**
     * @param sides for each symbol, the index of its class
     * @param p what is believed of each symbol
     * @param waking how near a pause is to its end, from 0 to 1
     */
    record Question(List<String> classes, List<Integer> sides, List<Double> p, double waking) {}

    private final String yes;
    private final String no;
    private final Trust trust = new Trust();
    private Questions questions;
    private WakeUp wakeUp;

    AnswerSpeller(SpellerPlan plan, Stage stage) {
        super(plan, stage);
        Model model = stage.engine().model();
        List<String> movements =
                model.classes().stream().filter(name -> !STILL.contains(name)).toList();
        InputException.require(
                !movements.isEmpty(),
                "Spelling needs a movement, and " + model.name() + " has " + Text.list(model.classes()));
        yes = movements.get(0);
        no = movements.size() > 1
                ? movements.get(1)
                : model.classes().stream().filter(STILL::contains).findFirst().orElseThrow();
        double shortest =
                model.pipeline().trialStart() + model.pipeline().features().window();
        InputException.require(
                plan.answerSeconds > shortest,
                "answerSeconds is " + Text.number(plan.answerSeconds) + ", but " + model.name() + " needs more than "
                        + Text.number(shortest) + " s for a trial");
        questions = new Questions(draft.board(), trust, stage.random(), STILL.contains(no));
        wakeUp = new WakeUp(trust, stage.random());
    }

    @Override
    void newSelection() {
        questions = new Questions(draft.board(), trust, stage.random(), STILL.contains(no));
        wakeUp = new WakeUp(trust, stage.random());
    }

    @Override
    public void wake() {
        phase = Phase.IMAGINE;
        stage.cue(classOf(label()), plan.answerSeconds, true);
    }

    @Override
    public void trial(TrialResult trial) {
        if (phase != Phase.IMAGINE) {
            return;
        }
        phase = Phase.REST;
        stage.wakeIn(plan.restSeconds);
        problem = trial.quality().equals("ok") ? null : trial.quality();
        if (!yes.equals(trial.predicted()) && !no.equals(trial.predicted())) {
            return;
        }
        double p = share(trial.p().getOrDefault(yes, 0.0), trial.p().getOrDefault(no, 0.0));
        if (!draft.asleep()) {
            questions.answer(p).ifPresent(symbol -> choose(symbol, questions.posterior()));
        } else if (wakeUp.answer(p)) {
            endPause();
        }
    }

    private static double share(double part, double other) {
        return part + other > 0 ? part / (part + other) : 0.5;
    }

    private boolean asked(Symbol symbol) {
        return (draft.asleep() ? wakeUp.asked() : questions.asked()).contains(symbol);
    }

    private @Nullable String classOf(@Nullable Symbol symbol) {
        return symbol == null ? null : asked(symbol) ? yes : no;
    }

    @Override
    public @Nullable Point cursor(Window window) {
        if (phase != Phase.IMAGINE || !stage.inTrial()) {
            return null;
        }
        List<String> classes = window.model().classes();
        return new Point(1 - 2 * share(window.evidence(classes.indexOf(yes)), window.evidence(classes.indexOf(no))), 0);
    }

    @Override
    public @Nullable String intent() {
        return phase == Phase.IMAGINE ? classOf(wanted()) : null;
    }

    @Override
    public View view() {
        Question question = new Question(
                List.of(yes, no),
                draft.board().symbols().stream()
                        .map(symbol -> asked(symbol) ? 0 : 1)
                        .toList(),
                Arrays.stream(questions.posterior())
                        .mapToObj(p -> Math.round(100 * p) / 100.0)
                        .toList(),
                wakeUp.progress());
        return view(phase == Phase.IMAGINE ? classOf(label()) : null, question, null);
    }
}
