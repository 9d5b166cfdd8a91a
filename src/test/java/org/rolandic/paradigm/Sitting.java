package org.rolandic.paradigm;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Engine;
import org.rolandic.engine.TrialResult;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Mapping;
import org.rolandic.support.Yaml;

/** A simulated subject who follows a paradigm, stepped in time without a server. */
public final class Sitting implements Conductor.Listener {
    private static final double RATE = 100;
    private static final int CHUNK_SAMPLES = 4;

    public final List<RunState> states = new ArrayList<>();
    public final List<TrialResult> trials = new ArrayList<>();
    public final List<TrialResult> voided = new ArrayList<>();
    public final List<Point> cursor = new ArrayList<>();
    public final List<String> notices = new ArrayList<>();
    public final Conductor conductor;

    public BiConsumer<Double, double[]> added = (time, sample) -> {};

    private final SimulatedSubject subject;
    private long samples;

    public Sitting(Model model, double control, long seed) {
        subject = new SimulatedSubject(List.of("C3", "Cz", "C4", "CP3", "CP4", "Pz"), RATE, control, seed);
        conductor = new Conductor(model, Mapping.NONE, Engine.USUAL_THRESHOLD, this);
        conductor.engine().connect(subject.layout());
        pass(3);
    }

    public Sitting() {
        this(Model.builtIn("left-right"), 0.6, 1);
    }

    public double now() {
        return samples / RATE;
    }

    public RunState state() {
        return conductor.state();
    }

    public Sitting start(Paradigm paradigm, long seed, boolean visible) {
        conductor.start("test", paradigm, seed, false, new Conditions(true, visible), now());
        return this;
    }

    public Sitting start(String runs, boolean visible) {
        return start(Yaml.parse("runs: [" + runs + "]", "test", Paradigm.class), 1, visible);
    }

    public Sitting pass(double seconds) {
        double end = now() + seconds;
        return until(() -> now() >= end);
    }

    public Sitting finish() {
        return until(() -> !conductor.running());
    }

    public Sitting until(BooleanSupplier done) {
        double[] sample = new double[subject.layout().channels().size()];
        Chunk chunk = new Chunk(sample.length, CHUNK_SAMPLES);
        while (!done.getAsBoolean()) {
            assertThat(now()).as("the simulated time").isLessThan(3600);
            subject.imagine(requireNonNullElse(conductor.intent(), ""));
            for (chunk.clear(); !chunk.full(); samples++) {
                subject.next(sample);
                added.accept(now(), sample);
                chunk.add(now(), sample);
            }
            conductor.engine().push(chunk);
            if (conductor.wantedModel() != null) {
                conductor.use(Model.builtIn(conductor.wantedModel()), now());
            }
            if (conductor.due(now())) {
                conductor.tick(now());
            }
        }
        return this;
    }

    @Override
    public void run(RunState state) {
        states.add(state);
    }

    @Override
    public void cursor(double time, Point place) {
        cursor.add(place);
    }

    @Override
    public void trial(TrialResult trial) {
        trials.add(trial);
    }

    @Override
    public void voided(TrialResult trial) {
        voided.add(trial);
    }

    @Override
    public void notice(String message) {
        notices.add(message);
    }
}
