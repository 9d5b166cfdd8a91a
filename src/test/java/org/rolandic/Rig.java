package org.rolandic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Decision;
import org.rolandic.engine.Engine;
import org.rolandic.engine.TrialResult;
import org.rolandic.engine.Window;
import org.rolandic.evaluation.Folder;
import org.rolandic.recording.Recording;
import org.rolandic.simulation.SimulatedRun;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;

/** An engine with a simulated subject in front of it, whose samples and stamps a test can spoil. */
public final class Rig implements Engine.Listener {
    public static final List<String> LEFT_RIGHT = List.of("left", "right");

    public record Seen(long seq, long sample, double time, String model, List<Double> p, String quality) {}

    /** What the windows add up to, which also depends on when markers and swaps come. */
    public record Weighed(double time, List<Double> evidence, double control) {}

    public final List<Seen> windows = new ArrayList<>();
    public final List<Weighed> weighed = new ArrayList<>();
    public final List<TrialResult> trials = new ArrayList<>();
    public final List<Decision> decisions = new ArrayList<>();
    public final List<Decision> uncued = new ArrayList<>();
    public final List<String> notices = new ArrayList<>();
    public final Engine engine;
    public final SimulatedSubject subject;
    public BiConsumer<Double, double[]> fault = (time, sample) -> {};
    public DoubleUnaryOperator stamp = time -> time;
    public DoublePredicate lost = time -> false;
    private final Random order = new Random(5);
    private long count;

    public Rig() {
        this(Model.builtIn("left-right"), SimulatedSubject.CAP, 250, 0.6);
    }

    public Rig(Model model, List<String> cap, double rate, double control) {
        this(model, Mapping.NONE, new SimulatedSubject(cap, rate, control, 3));
        engine.connect(subject.layout());
    }

    /** A rig that is not connected yet. */
    public Rig(Model model, Mapping mapping, SimulatedSubject subject) {
        this.subject = subject;
        engine = new Engine(model, mapping, this);
    }

    public static Folder folder(List<String> cap, List<String> classes, int trials, long seed) {
        return new Folder(
                "simulated " + seed,
                () -> List.of(SimulatedRun.of(new SimulatedSubject(cap, 128, 0.7, seed), classes, trials, seed)),
                Mapping.ofEvents(
                        classes.stream().collect(Collectors.toMap(k -> k, k -> k, (a, b) -> a, LinkedHashMap::new))));
    }

    public static int channel(String name) {
        return SimulatedSubject.CAP.indexOf(name);
    }

    public double now() {
        return count / subject.layout().rate();
    }

    public Rig run(double seconds) {
        double[] sample = new double[subject.layout().channels().size()];
        Chunk chunk = new Chunk(sample.length, 1);
        for (long end = count + Math.round(seconds * subject.layout().rate()); count < end; count++) {
            subject.next(sample);
            fault.accept(now(), sample);
            if (!lost.test(now())) {
                chunk.clear();
                chunk.add(stamp.applyAsDouble(now()), sample);
                engine.push(chunk);
            }
        }
        return this;
    }

    /** Cues random classes, five seconds apart, and returns the accuracy on them. */
    public double runTrials(int number) {
        int first = trials.size();
        List<String> classes = engine.model().classes();
        for (int i = 0; i < number; i++) {
            String label = classes.get(order.nextInt(classes.size()));
            run(0.5);
            engine.mark(new Marker(stamp.applyAsDouble(now()), label));
            subject.imagine(label);
            run(4);
            subject.imagine("");
            run(0.5);
        }
        return trials.subList(first, trials.size()).stream()
                .mapToDouble(TrialResult::credit)
                .average()
                .orElse(Double.NaN);
    }

    public List<Seen> between(double from, double to) {
        return windows.stream()
                .filter(window -> window.time() >= from && window.time() <= to)
                .toList();
    }

    public List<Weighed> weighedBetween(double from, double to) {
        return weighed.stream()
                .filter(one -> one.time() >= from && one.time() <= to)
                .toList();
    }

    public TrialResult lastTrial() {
        return trials.get(trials.size() - 1);
    }

    /** Feeds a run as a live stream would: each marker only after the chunk that passes it. */
    public void play(Recording run, IntSupplier chunkSizes) {
        engine.connect(run.layout());
        Deque<Marker> markers = new ArrayDeque<>(run.markers());
        double[] sample = new double[run.layout().channels().size()];
        for (int i = 0; i < run.samples().size(); ) {
            Chunk chunk = new Chunk(sample.length, chunkSizes.getAsInt());
            for (; !chunk.full() && i < run.samples().size(); i++) {
                run.samples().get(i, sample);
                chunk.add(run.samples().time(i), sample);
            }
            engine.push(chunk);
            while (!markers.isEmpty() && markers.peek().time() <= run.samples().time(i - 1)) {
                engine.mark(markers.remove());
            }
        }
        engine.endTrial(null);
    }

    @Override
    public void window(Window window) {
        windows.add(new Seen(
                window.seq(),
                window.sample(),
                window.time(),
                window.model().name(),
                IntStream.range(0, window.model().classes().size())
                        .mapToObj(window::probability)
                        .toList(),
                window.quality()));
        weighed.add(new Weighed(
                window.time(),
                IntStream.range(0, window.model().classes().size())
                        .mapToObj(window::evidence)
                        .toList(),
                window.control()));
    }

    @Override
    public void trial(TrialResult trial) {
        trials.add(trial);
    }

    @Override
    public void decision(Decision decision) {
        decisions.add(decision);
    }

    @Override
    public void uncuedDecision(Decision decision) {
        uncued.add(decision);
    }

    @Override
    public void notice(String message) {
        notices.add(message);
    }
}
