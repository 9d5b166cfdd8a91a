package org.rolandic.session;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.RunnableFuture;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Engine;
import org.rolandic.engine.SignalReport;
import org.rolandic.paradigm.Conductor;
import org.rolandic.protocol.Message;
import org.rolandic.store.Command;
import org.rolandic.store.DiskWriter;
import org.rolandic.store.ModelChoice;
import org.rolandic.store.Profile;
import org.rolandic.store.Recorder;
import org.rolandic.store.Subject;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One person's sitting: an engine, a profile, the scores, and a file that gets whatever reaches the engine. From
 * {@link #begin} to {@link #end}, the engine's thread owns it.
 */
public final class Session implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);

    private final @Nullable Subject subject;
    private final Profile profile;
    private final Mapping mapping;
    private final DiskWriter disk;
    private final Recorder recorder;
    private final SessionOutput output;
    private final Conductor conductor;
    private final Audience audience;
    private final DoubleSupplier clock;
    private volatile ModelChoice choice;
    private volatile @Nullable StreamHeader stream;
    private Model kept;
    private @Nullable Future<?> refitting;
    private String unfit = "";
    private String saidChannels = "";
    private long lostCounted;

    /** The person, and where they left off with the model that is chosen. */
    record Person(@Nullable Subject subject, Profile profile, ModelChoice choice, Model model) {}

    Session(Command.Begin begin, Person person, DiskWriter disk, Audience audience, Source source) {
        this.disk = disk;
        this.audience = audience;
        clock = source::now;
        subject = person.subject();
        profile = person.profile();
        mapping = begin.mapping();
        choice = person.choice();
        kept = person.model();
        recorder = new Recorder(disk, mapping, clock.getAsDouble());
        output = new SessionOutput(audience, recorder, source);
        conductor = begin.conductor(kept, output);
        recorder.model(begin, kept, kept.toJson(), clock.getAsDouble());
    }

    void begin() {
        output.prepare(kept);
        audience.send(run());
        if (subject != null && !subject.warning().isEmpty()) {
            notice(subject.warning());
        }
    }

    /** For reading only: a change must go through {@link #apply} or {@link #use}, or a replay would miss it. */
    public Conductor conductor() {
        return conductor;
    }

    public Engine engine() {
        return conductor.engine();
    }

    public @Nullable Subject subject() {
        return subject;
    }

    public ModelChoice choice() {
        return choice;
    }

    public Scoreboard scores() {
        return output.scores();
    }

    public Message.Run run() {
        return output.run();
    }

    public DiskWriter disk() {
        return disk;
    }

    public @Nullable StreamHeader stream() {
        return stream;
    }

    Profile profile() {
        return profile;
    }

    /** Joins a stream that has already given so many samples to earlier sessions. */
    void connect(StreamHeader header, long samplesBefore) {
        lostCounted = 0;
        output.streamBegan(samplesBefore);
        stream = header;
        unfit = problemOf(() -> engine().connect(header.layout()));
        recorder.connected(header, clock.getAsDouble());
        if (choice.forCap() != null) {
            unfit = problemOf(this::fitToCap);
        }
        if (unfit.isEmpty()) {
            sayChannels();
        } else {
            notice(unfit);
        }
    }

    private static String problemOf(Runnable action) {
        try {
            action.run();
            return "";
        } catch (InputException e) {
            return InputException.reason(e);
        }
    }

    /** Before the stream's first sample, so that the first trial is learned. */
    private void fitToCap() {
        ModelChoice fitted = forStream(choice);
        if (!fitted.key().equals(choice.key()) || !unfit.isEmpty()) {
            keepModel();
            Model model = profile.resume(fitted);
            use(fitted, model, model.toJson());
        }
    }

    /** A model without a prior is made for the cap that is there. Any thread may ask. */
    ModelChoice forStream(ModelChoice any) {
        StreamHeader header = stream;
        return header == null ? any : any.on(header.layout(), mapping);
    }

    private void sayChannels() {
        engine().report().ifPresent(report -> {
            unfit = "";
            String channels = String.join(", ", report.used())
                    + report.standIns().entrySet().stream()
                            .map(entry -> "; " + entry.getValue() + " stands in for " + entry.getKey())
                            .collect(Collectors.joining());
            if (!channels.equals(saidChannels)) {
                saidChannels = channels;
                LOG.info("{} reads {}", engine().model().name(), channels);
            }
        });
    }

    void samples(Chunk chunk) {
        audience.chunkArrived();
        try {
            engine().push(chunk);
        } finally {
            long start = System.nanoTime();
            recorder.samples(chunk);
            audience.chunkRecorded(chunk.size(), System.nanoTime() - start);
        }
    }

    public void marker(Marker marker) {
        recorder.marker(marker);
        conductor.mark(marker);
    }

    public void apply(Command command) {
        double now = clock.getAsDouble();
        command.apply(conductor, now);
        recorder.command(command, now);
    }

    void use(ModelChoice next, Model model, byte[] json) {
        double now = clock.getAsDouble();
        conductor.use(model, now);
        choice = next;
        kept = model;
        recorder.model(new Command.Use(model.name(), subject == null ? null : subject.id()), model, json, now);
        output.prepare(model);
        sayChannels();
    }

    /** Tells the clients, and records it. */
    public void tell(Message message) {
        output.tell(message);
    }

    void notice(String message) {
        output.notice(message);
    }

    /** Hands a refit that is due to the executor, adopts one that is done, and keeps what has been learned. */
    void followModel(Executor refits) {
        RunnableFuture<?> refit = engine().refit();
        if (refit != refitting) {
            cancelRefit();
            refitting = refit;
            if (refit != null) {
                refits.execute(refit);
            }
        } else if (refit != null && refit.isDone()) {
            apply(new Command.AdoptRefit());
        }
        keepModel();
    }

    private void cancelRefit() {
        if (refitting != null) {
            refitting.cancel(false);
        }
    }

    private void keepModel() {
        if (engine().model() != kept) {
            kept = engine().model();
            profile.keep(choice, kept);
        }
    }

    /** Why the model cannot run on the stream, or nothing. */
    String unfit() {
        return unfit;
    }

    /** The state of the signal, whose losses go into the metrics. */
    Optional<SignalReport> check() {
        Optional<SignalReport> report = engine().report();
        long lost = Math.max(lostCounted, report.map(SignalReport::lostSamples).orElse(0L));
        audience.lost(lost - lostCounted);
        lostCounted = lost;
        return report;
    }

    /** Stops the run, and makes the open trial void. */
    void end(String why) {
        apply(conductor.running() ? new Command.StopRun(why) : new Command.VoidTrial(why));
        cancelRefit();
        keepModel();
    }

    /** Waits for the disk, so it is not for the engine's thread. */
    @Override
    public void close() {
        recorder.close();
        profile.close();
    }
}
