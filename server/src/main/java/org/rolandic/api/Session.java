package org.rolandic.api;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Engine;
import org.rolandic.engine.SignalReport;
import org.rolandic.store.Command;
import org.rolandic.store.Recorder;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Marker;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The engine with its recording: whatever reaches the one is written to the other. The engine's thread owns it. */
final class Session implements Source.Sink {
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);

    private final Engine engine;
    private final Recorder recorder;
    private final Publisher publisher;
    private final Metrics metrics;
    private final DoubleSupplier clock;
    private @Nullable StreamHeader stream;
    private String unfit = "";
    private String saidChannels = "";
    private long lastArrival;
    private long lostCounted;

    Session(
            Command.Begin begin,
            Model model,
            Recorder recorder,
            Publisher publisher,
            Metrics metrics,
            DoubleSupplier clock) {
        this.recorder = recorder;
        this.publisher = publisher;
        this.metrics = metrics;
        this.clock = clock;
        engine = begin.engine(model, publisher);
        recorder.model(begin, model, model.toJson(), clock.getAsDouble());
        publisher.prepare(model);
    }

    /** For reading only: a change must go through {@link #apply} or {@link #use}, or a replay would miss it. */
    Engine engine() {
        return engine;
    }

    @Override
    public void connected(StreamHeader header) {
        stream = header;
        lastArrival = System.nanoTime();
        lostCounted = 0;
        LOG.info(
                "Connected to {}: {} channels at {} Hz",
                header,
                header.channels().size(),
                Text.number(header.rate()));
        try {
            engine.connect(header.layout());
            sayChannels();
        } catch (InputException e) {
            unfit = InputException.reason(e);
            publisher.notice(unfit);
        }
        recorder.connected(header, clock.getAsDouble());
    }

    private void sayChannels() {
        engine.report().ifPresent(report -> {
            unfit = "";
            String channels = String.join(", ", report.used())
                    + report.standIns().entrySet().stream()
                            .map(entry -> "; " + entry.getValue() + " stands in for " + entry.getKey())
                            .collect(Collectors.joining());
            if (!channels.equals(saidChannels)) {
                saidChannels = channels;
                LOG.info("{} reads {}", engine.model().name(), channels);
            }
        });
    }

    @Override
    public void samples(Chunk chunk) {
        publisher.lap();
        try {
            engine.push(chunk);
        } finally {
            lastArrival = System.nanoTime();
            recorder.samples(chunk);
            metrics.recording.record(System.nanoTime() - lastArrival, TimeUnit.NANOSECONDS);
            metrics.samples.increment(chunk.size());
        }
    }

    @Override
    public void marker(Marker marker) {
        recorder.marker(marker);
        engine.mark(marker);
    }

    void apply(Command command) {
        command.apply(engine);
        recorder.command(command, clock.getAsDouble());
    }

    void use(Model model, byte[] json, @Nullable String subject) {
        engine.use(model);
        recorder.model(new Command.Use(model.name(), subject), model, json, clock.getAsDouble());
        publisher.prepare(model);
        sayChannels();
    }

    @Nullable
    StreamHeader stream() {
        return stream;
    }

    /** Why the model cannot run on the stream, or nothing. */
    String unfit() {
        return unfit;
    }

    double silentSeconds() {
        return (System.nanoTime() - lastArrival) * 1e-9;
    }

    /** The state of the signal, whose losses go into the metrics. */
    Optional<SignalReport> check() {
        Optional<SignalReport> report = engine.report();
        long lost = Math.max(lostCounted, report.map(SignalReport::lostSamples).orElse(0L));
        metrics.lostSamples.increment((double) (lost - lostCounted));
        lostCounted = lost;
        return report;
    }
}
