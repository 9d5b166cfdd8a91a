package org.rolandic.api;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.rolandic.engine.SignalReport;
import org.rolandic.net.Hub;
import org.rolandic.protocol.Message;
import org.rolandic.store.DiskWriter;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.Text;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Works out the server's state, and tells the clients and the log when it changes. */
final class StatusWatch {
    private static final double STALL_SECONDS = 0.8;
    private static final long ALARM_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final Logger LOG = LoggerFactory.getLogger(StatusWatch.class);

    private final Hub hub;
    private final Source source;
    private final Supplier<String> markerProblem;
    private final Supplier<String> diskProblem;
    private volatile Message.Status status = new Message.Status("waiting", "Looking for the EEG stream.", List.of());
    private long lastAlarm = System.nanoTime() - ALARM_NANOS;

    /** Each supplier gives a sentence, or nothing while all is well. */
    StatusWatch(Hub hub, Source source, Supplier<String> markerProblem, Supplier<String> diskProblem) {
        this.markerProblem = markerProblem;
        this.hub = hub;
        this.source = source;
        this.diskProblem = diskProblem;
    }

    Message.Status status() {
        return status;
    }

    void update(Session session) {
        SignalReport report = session.check().orElse(null);
        StreamHeader stream = session.stream();
        String state = "waiting";
        String message = "";
        if (stream == null) {
            message = source.advice();
        } else if (session.silentSeconds() > STALL_SECONDS) {
            state = "stalled";
            message = "No samples are coming from " + stream.name() + ". "
                    + (source.advice().isEmpty() ? "Check the amplifier and its program." : source.advice());
        } else if (report == null || !session.unfit().isEmpty()) {
            message = session.unfit();
        } else if (report.newestSample() >= 0) {
            state = "streaming";
            message = warning(report, stream) + " " + markerProblem.get();
        }
        String disk = diskProblem.get();
        Message.Status now = new Message.Status(
                state, (disk + " " + message).strip(), report == null ? List.of() : report.excluded());
        if (!now.equals(status)) {
            status = now;
            hub.broadcast(now);
            LOG.info("{}{}", state, now.message().isEmpty() ? "" : ": " + now.message());
        }
        if (disk.contains(DiskWriter.ALARM) && System.nanoTime() - lastAlarm > ALARM_NANOS) {
            lastAlarm = System.nanoTime();
            LOG.error("{}", disk);
            hub.broadcast(new Message.Problem(disk));
        }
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
