package org.rolandic.api;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Decision;
import org.rolandic.engine.Engine;
import org.rolandic.engine.TrialResult;
import org.rolandic.engine.Window;
import org.rolandic.net.Hub;
import org.rolandic.protocol.Message;
import org.rolandic.store.Recorder;
import org.rolandic.stream.Chunk;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries the engine's results to the clients first, and then to the outlets, the recording and the metrics. */
final class Publisher implements Engine.Listener {
    private static final Logger LOG = LoggerFactory.getLogger(Publisher.class);

    private final Hub hub;
    private final SideOutputs side;
    private final Recorder recorder;
    private final Metrics metrics;
    private final DoubleSupplier clock;
    private final Consumer<TrialResult> trials;
    private final ProbabilitiesJson json = new ProbabilitiesJson();
    private String model = "";
    private double[] probabilities = {};
    private Chunk row = new Chunk(0, 1);
    private long stageStart;
    private long featureNanos;

    Publisher(
            Hub hub,
            SideOutputs side,
            Recorder recorder,
            Metrics metrics,
            DoubleSupplier clock,
            Consumer<TrialResult> trials) {
        this.hub = hub;
        this.side = side;
        this.recorder = recorder;
        this.metrics = metrics;
        this.clock = clock;
        this.trials = trials;
    }

    void prepare(Model next) {
        model = next.name();
        probabilities = new double[next.classes().size()];
        row = new Chunk(probabilities.length, 1);
        hub.broadcast(new Message.ModelChanged(model, next.classes()));
        side.prepare(next);
    }

    /** The nanoseconds since the last call. */
    long lap() {
        long before = stageStart;
        stageStart = System.nanoTime();
        return stageStart - before;
    }

    @Override
    public void featuresReady() {
        featureNanos = lap();
    }

    @Override
    @SuppressWarnings("ThreadPriorityCheck")
    public void window(Window window) {
        long decodingNanos = lap();
        double time = window.time();
        hub.broadcastNewest(
                json.encode(window),
                () -> metrics.latency.record(
                        (long) (Math.max(0, clock.getAsDouble() - time) * 1e9), TimeUnit.NANOSECONDS));
        // The event loop is often woken on this core, and should not wait for the bookkeeping below.
        Thread.yield();
        Arrays.setAll(probabilities, window::probability);
        row.clear();
        row.add(time, probabilities);
        side.window(window, row);
        recorder.probabilities(row);
        metrics.windows.increment();
        metrics.badWindows.increment(window.quality().equals("ok") ? 0 : 1);
        metrics.features.record(featureNanos, TimeUnit.NANOSECONDS);
        metrics.decoding.record(decodingNanos, TimeUnit.NANOSECONDS);
        metrics.publishing.record(lap(), TimeUnit.NANOSECONDS);
    }

    @Override
    public void cue(@Nullable String label) {
        hub.broadcast(new Message.Cue(label));
    }

    @Override
    public void trial(TrialResult trial) {
        metrics.trials.increment();
        trials.accept(trial);
        hub.broadcast(new Message.Trial(
                trial.label(),
                trial.predicted(),
                trial.p(),
                trial.adapted(),
                trial.time(),
                trial.seconds(),
                model,
                trial.quality()));
        side.trial(trial);
        recorder.trial(trial);
    }

    @Override
    public void decision(Decision decision) {
        hub.broadcast(new Message.Decision(decision.label(), decision.p(), decision.sample(), decision.time()));
        side.decision(decision);
    }

    @Override
    public void notice(String message) {
        LOG.warn("{}", message);
        hub.broadcast(new Message.Problem(message));
    }
}
