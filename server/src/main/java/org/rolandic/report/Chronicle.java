package org.rolandic.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rolandic.engine.Decision;
import org.rolandic.engine.Engine;
import org.rolandic.engine.Selection;
import org.rolandic.engine.TrialResult;
import org.rolandic.paradigm.Feedback;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.study.StudyFile;
import org.rolandic.support.Text;

/** Follows recordings from start to end, and enters all that happens in the runs of their person. */
final class Chronicle implements Engine.Listener {
    /** A paradigm's run. Two passes through one run are two values. */
    record Stage(int pass, String name, Feedback feedback) {
        static final Stage NONE = new Stage(0, "", Feedback.ON);
    }

    private record Place(String person, Stage stage, Decoding decoding) {}

    private final Findings findings;
    private final Map<Place, Run> runs = new HashMap<>();
    private final List<Decision> decisions = new ArrayList<>();
    private StudyFile file;
    private Place place;
    private @Nullable Run current;
    private @Nullable Run cued;
    private @Nullable Connection connection;
    private double start = Double.NaN;

    Chronicle(Findings findings, StudyFile file) {
        this.findings = findings;
        this.file = file;
        place = new Place(file.person(), Stage.NONE, Decoding.NONE);
    }

    /** Goes on with the same person's next file. */
    void open(StudyFile next) {
        file = next;
        runs.clear();
        current = null;
        start = Double.NaN;
    }

    void use(String person, Decoding decoding) {
        move(new Place(person, place.stage(), decoding));
    }

    void enter(Stage stage) {
        move(new Place(place.person(), stage, place.decoding()));
    }

    private void move(Place next) {
        if (!next.equals(place)) {
            // A trial is its run's even if it ends just after that, but not if another model predicts it.
            cued = next.decoding().equals(place.decoding()) ? cued : null;
            if (current != null && !current.name.isEmpty()) {
                current.handedOver = next.stage().equals(place.stage());
            }
            place = next;
            current = null;
        }
    }

    /** The run that is under way. */
    Run run() {
        if (current == null) {
            current = runs.computeIfAbsent(place, at -> {
                Run run = new Run(
                        file,
                        findings.person(at.person()),
                        at.stage().name(),
                        at.decoding(),
                        at.stage().feedback());
                run.person.add(run);
                return run;
            });
        }
        return current;
    }

    void connect(Layout layout, Mapping mapping) {
        disconnect();
        connection = new Connection(new Tape(layout, mapping));
    }

    void disconnect() {
        if (connection != null) {
            connection.tape.finish();
        }
        connection = null;
        decisions.clear();
    }

    void sample(double time, double[] values) {
        start = Double.isNaN(start) ? time : start;
        if (connection != null) {
            connection.add(time, values, run().signal);
        }
    }

    void marker(Marker marker) {
        if (connection != null) {
            connection.mark(marker, run());
        }
    }

    @Override
    public void cue(@Nullable String label) {
        cued = run();
    }

    @Override
    public void decision(Decision decision) {
        decisions.add(decision);
        run().decisions++;
    }

    @Override
    public void trial(TrialResult result) {
        String label = result.label();
        if (label != null && !result.p().containsKey(label)) {
            end(result, "the model has no class " + label);
        } else {
            end(result, null);
        }
    }

    @Override
    public void voided(TrialResult result) {
        end(result, result.quality());
    }

    private void end(TrialResult result, @Nullable String voided) {
        Run run = cued == null ? run() : cued;
        cued = null;
        double end = result.time() + result.seconds() + 1e-6;
        List<Decision> within = decisions.stream()
                .filter(decision -> decision.time() > result.time() + 1e-6 && decision.time() <= end)
                .toList();
        decisions.removeIf(decision -> decision.time() <= end);
        Trial trial = new Trial(result.time() - start, result, voided, within);
        run.trials.add(trial);
        if (connection != null && trial.scored()) {
            run.brain(connection.tape.cap).await(connection.tape, run.decoding, trial);
        }
    }

    @Override
    public void selection(Selection selection) {
        TrialResult result = new TrialResult(
                selection.time(),
                selection.seconds(),
                selection.target(),
                selection.symbol(),
                selection.p(),
                false,
                selection.quality());
        Run run = run();
        List<Decision> sure = selection.sure()
                ? List.of(new Decision(0, selection.time() + selection.seconds(), selection.symbol(), Map.of()))
                : List.of();
        run.decisions += sure.size();
        run.trials.add(new Trial(selection.time() - start, result, null, sure));
        if (selection.sure() && run.name.isEmpty()) {
            run.text += selection.symbol();
        }
    }

    @Override
    public void selectionVoided(double time, String why) {
        run().trials
                .add(new Trial(
                        time - start, new TrialResult(time, 0, null, null, Map.of(), false, why), why, List.of()));
    }

    @Override
    public void notice(String message) {
        run().remark(message);
    }

    void excluded(List<String> channels) {
        notice("left out as faulty: " + Text.list(channels));
    }

    void note(double time, String text) {
        run().remark(Text.format("note at %.0f s: %s", Double.isNaN(start) ? 0 : time - start, text));
    }
}
