package org.rolandic.paradigm.writing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Engine;
import org.rolandic.engine.Selection;
import org.rolandic.engine.TrialResult;
import org.rolandic.erp.SpellerEvent;
import org.rolandic.paradigm.Conditions;
import org.rolandic.paradigm.Conductor;
import org.rolandic.paradigm.Paradigm;
import org.rolandic.paradigm.RunState;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.support.Json;

/** A simulated subject at a speller, through the whole engine. */
final class Sitting implements Conductor.Listener {
    private static final List<String> CAP = List.of("FC3 FC4 C3 Cz C4 CP3 CP4 Pz Oz".split(" "));
    private static final double RATE = 125;

    final Conductor conductor;
    final List<RunState> states = new ArrayList<>();
    final List<TrialResult> trials = new ArrayList<>();
    final List<Selection> selections = new ArrayList<>();
    final List<Marker> flashes = new ArrayList<>();

    /** The symbol that the subject wants in free spelling, or null to rest. */
    Supplier<String> wish = () -> null;

    Runnable page = () -> {};
    private final SimulatedSubject subject;
    private final Chunk chunk = new Chunk(CAP.size(), 2);
    private long count;

    Sitting(String model, double control) {
        subject = new SimulatedSubject(CAP, RATE, control, 1);
        conductor = new Conductor(Model.builtIn(model), Mapping.NONE, Engine.USUAL_THRESHOLD, this);
        conductor.engine().connect(subject.layout());
        run(5);
    }

    Sitting start(Map<String, ?> settings) {
        return start(settings, false, Path.of("absent"));
    }

    Sitting start(Map<String, ?> settings, boolean displayed, Path dataFolder) {
        Paradigm paradigm = Paradigm.builtIn("speller").with(Json.MAPPER.valueToTree(settings));
        paradigm.runs().forEach(plan -> plan.prepare(dataFolder));
        conductor.start("speller", paradigm, states.size(), displayed, new Conditions(true, displayed), now());
        return this;
    }

    /** Copies a text, and returns the seconds that it took. */
    double copy(String text) {
        double began = now();
        start(Map.of("copy", text)).until(() -> !conductor.running());
        assertThat(text().strip()).isEqualToIgnoringCase(text);
        return now() - began;
    }

    /** Wants one symbol until any is chosen. */
    void choose(String symbol) {
        int selection = conductor.state().view().trial();
        wish = () -> symbol;
        until(() -> conductor.state().view().trial() > selection);
        wish = () -> null;
    }

    String text() {
        return conductor.state().view().text();
    }

    Speller.Details details() {
        return (Speller.Details) conductor.state().view().details();
    }

    double now() {
        return count / RATE;
    }

    void run(double seconds) {
        double end = now() + seconds;
        until(() -> now() >= end);
    }

    void until(BooleanSupplier done) {
        double[] sample = new double[CAP.size()];
        for (double limit = now() + 10_000; !done.getAsBoolean(); ) {
            if (now() > limit) {
                throw new AssertionError("It never came to pass: " + conductor.state());
            }
            String intent = conductor.running() ? intent() : null;
            subject.imagine(intent == null ? "" : intent);
            for (chunk.clear(); !chunk.full(); count++) {
                subject.next(sample);
                chunk.add(now(), sample);
            }
            conductor.engine().push(chunk);
            if (conductor.due(now())) {
                conductor.tick(now());
            }
            page.run();
        }
    }

    private String intent() {
        String symbol = wish.get();
        if (symbol == null) {
            return conductor.intent();
        }
        AnswerSpeller.Question question = details().question();
        if (question == null) {
            return symbol;
        }
        return conductor.state().view().phase().equals("imagine")
                ? question.classes()
                        .get(question.sides().get(details().symbols().indexOf(symbol)))
                : null;
    }

    @Override
    public void run(RunState state) {
        states.add(state);
    }

    @Override
    public void trial(TrialResult trial) {
        trials.add(trial);
    }

    @Override
    public void selection(Selection selection) {
        selections.add(selection);
    }

    @Override
    public void stimulus(Marker marker) {
        if (SpellerEvent.parse(marker.label()).orElseThrow() instanceof SpellerEvent.Flash flash) {
            flashes.add(marker);
            subject.flash(now() - marker.time(), flash.symbols().contains(String.valueOf(intent())));
        }
    }
}
