package org.rolandic.api;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Window;
import org.rolandic.net.Hub;
import org.rolandic.protocol.Message;
import org.rolandic.protocol.Messages;
import org.rolandic.session.Audience;
import org.rolandic.stream.Chunk;

/** Carries the sessions' results to the clients first, and then to the outlets and the metrics. */
final class Publisher implements Audience {
    private final Hub hub;
    private final SideOutputs side;
    private final Metrics metrics;
    private final DoubleSupplier clock;
    private final Consumer<String> trialLines;
    private final ProbabilitiesJson json = new ProbabilitiesJson();
    private double[] probabilities = {};
    private Chunk row = new Chunk(0, 1);
    private long seq;
    private long stageStart;
    private long featureNanos;

    Publisher(Hub hub, SideOutputs side, Metrics metrics, DoubleSupplier clock, Consumer<String> trialLines) {
        this.hub = hub;
        this.side = side;
        this.metrics = metrics;
        this.clock = clock;
        this.trialLines = trialLines;
    }

    @Override
    public void send(Message message) {
        hub.broadcast(message);
        side.send(message);
        if (message instanceof Message.Trial trial && trial.voided() == null) {
            metrics.trials.increment();
        }
    }

    @Override
    public void prepare(Model next) {
        probabilities = new double[next.classes().size()];
        row = new Chunk(probabilities.length, 1);
        side.prepare(next);
    }

    /** The nanoseconds since the last call. */
    private long lap() {
        long before = stageStart;
        stageStart = System.nanoTime();
        return stageStart - before;
    }

    @Override
    public void chunkArrived() {
        lap();
    }

    @Override
    public void featuresReady() {
        featureNanos = lap();
    }

    @Override
    @SuppressWarnings("ThreadPriorityCheck")
    public Chunk window(Window window, long sample) {
        long decodingNanos = lap();
        double time = window.time();
        hub.broadcastNewest(
                json.encode(window, seq++, sample),
                () -> metrics.latency.record(
                        (long) (Math.max(0, clock.getAsDouble() - time) * 1e9), TimeUnit.NANOSECONDS));
        // The event loop is often woken on this core, and should not wait for the bookkeeping below.
        Thread.yield();
        Arrays.setAll(probabilities, window::probability);
        row.clear();
        row.add(time, probabilities);
        side.window(window, row);
        metrics.windows.increment();
        metrics.badWindows.increment(window.quality().equals("ok") ? 0 : 1);
        metrics.features.record(featureNanos, TimeUnit.NANOSECONDS);
        metrics.decoding.record(decodingNanos, TimeUnit.NANOSECONDS);
        metrics.publishing.record(lap(), TimeUnit.NANOSECONDS);
        return row;
    }

    @Override
    public void cursor(Message.Cursor cursor) {
        hub.broadcastNewest(Messages.encode(cursor), () -> {});
    }

    @Override
    public void chunkRecorded(int samples, long nanos) {
        metrics.recording.record(nanos, TimeUnit.NANOSECONDS);
        metrics.samples.increment(samples);
    }

    @Override
    public void lost(long samples) {
        metrics.lostSamples.increment((double) samples);
    }

    @Override
    public void trialLine(String line) {
        trialLines.accept(line);
    }
}
