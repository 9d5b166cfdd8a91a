package org.rolandic.session;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.rolandic.engine.SignalReport;
import org.rolandic.lsl.LslSource;
import org.rolandic.protocol.Message;
import org.rolandic.store.DiskWriter;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.Text;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Works out the server's state, and tells the clients, the log and the session file when it changes. */
public final class StatusWatch {
    public static final String STUCK =
            "The engine has stopped advancing, so nothing is decoded or recorded. Restart the server.";

    private static final long ALARM_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final Logger LOG = LoggerFactory.getLogger(StatusWatch.class);

    private final Station station;
    private final Audience audience;
    private final Supplier<String> diskProblem;
    private final AtomicReference<Message.Status> status =
            new AtomicReference<>(new Message.Status("waiting", "Looking for the EEG stream.", List.of()));
    private long lastAlarm = System.nanoTime() - ALARM_NANOS;

    /** The supplier gives a sentence, or nothing while all is well. */
    StatusWatch(Station station, Audience audience, Supplier<String> diskProblem) {
        this.station = station;
        this.audience = audience;
        this.diskProblem = diskProblem;
    }

    public Message.Status status() {
        return requireNonNull(status.get());
    }

    /** For the engine's thread. */
    void update() {
        Session session = station.session();
        Source source = station.source();
        SignalReport report = session.check().orElse(null);
        StreamHeader stream = session.stream();
        String state = "waiting";
        String message = "";
        if (stream == null) {
            message = source.advice();
        } else if (station.stalled()) {
            state = "stalled";
            message = "No samples are coming from " + stream.name() + ". "
                    + (source.advice().isEmpty() ? "Check the amplifier and its program." : source.advice());
        } else if (report == null || !session.unfit().isEmpty()) {
            message = session.unfit();
        } else if (station.hasSamples()) {
            state = "streaming";
            message = sentences(
                    warning(report, stream),
                    source instanceof LslSource lsl ? lsl.markerAdvice() : "",
                    session.conductor().running() ? "" : session.engine().markerWarning());
        }
        String disk = diskProblem.get();
        change(
                new Message.Status(state, sentences(disk, message), report == null ? List.of() : report.excluded()),
                session::tell);
        if (disk.contains(DiskWriter.ALARM) && System.nanoTime() - lastAlarm > ALARM_NANOS) {
            lastAlarm = System.nanoTime();
            LOG.error("{}", disk);
            audience.send(new Message.Problem(disk));
        }
    }

    /** For another thread, since a stuck engine cannot say so itself. */
    void stuck() {
        change(new Message.Status("stalled", STUCK, List.of()), audience::send);
    }

    private void change(Message.Status now, Consumer<Message> tell) {
        if (!now.equals(status.getAndSet(now))) {
            tell.accept(now);
            LOG.info("{}{}", now.state(), now.message().isEmpty() ? "" : ": " + now.message());
        }
    }

    static String sentences(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    private static String warning(SignalReport report, StreamHeader stream) {
        if (report.trueRate() != null) {
            return "About " + Math.round(report.trueRate() / 5) * 5
                    + " samples come each second, but the stream declares " + Text.number(stream.rate())
                    + " Hz. Check the link for losses, or give the true rate with --rate.";
        }
        return report.excluded().isEmpty()
                ? ""
                : "Decoding goes on without " + Text.list(report.excluded()) + ". Check the contact.";
    }
}
