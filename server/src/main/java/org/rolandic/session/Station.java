package org.rolandic.session;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.rolandic.net.Refusal;
import org.rolandic.paradigm.Conditions;
import org.rolandic.paradigm.Conductor;
import org.rolandic.paradigm.Paradigm;
import org.rolandic.simulation.Simulator;
import org.rolandic.store.Command;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Marker;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.Text;
import org.rolandic.support.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The amplifier's connection and the screens, which outlast sessions, and the session that has them now. */
public final class Station implements Source.Sink, AutoCloseable {
    private static final double STALL_SECONDS = 0.8;
    private static final Logger LOG = LoggerFactory.getLogger(Station.class);

    private final Source source;
    private final ExecutorService refits = Executors.newSingleThreadExecutor(Threads.named("refit"));
    private final Set<Object> visibleDisplays = ConcurrentHashMap.newKeySet();
    private volatile Session session;
    private volatile @Nullable String wantedModel;
    private long samples;
    private long samplesAtChange;
    private double changedAt = Double.NEGATIVE_INFINITY;
    private double newestTime = Double.NEGATIVE_INFINITY;
    private long lastArrival;
    private Conditions told = new Conditions(false, false);

    Station(Source source, Session first) {
        this.source = source;
        session = first;
        first.begin();
    }

    /** Other threads may only read what the session keeps for them: its subject, choice, scores, run and disk. */
    public Session session() {
        return session;
    }

    public Source source() {
        return source;
    }

    /** Ends the session between two chunks, begins the next, and gives back the one to close. */
    Session change(Session next) {
        Session last = session;
        last.end("the subject changed");
        session = next;
        changedAt = newestTime;
        samplesAtChange = samples;
        next.begin();
        if (last.conductor().frozen()) {
            next.apply(new Command.Adapt(false));
        }
        StreamHeader stream = last.stream();
        if (stream != null) {
            next.connect(stream, samples);
        }
        return last;
    }

    @Override
    public void connected(StreamHeader header) {
        samples = 0;
        samplesAtChange = 0;
        changedAt = Double.NEGATIVE_INFINITY;
        lastArrival = System.nanoTime();
        LOG.info(
                "Connected to {}: {} channels at {} Hz",
                header,
                header.channels().size(),
                Text.number(header.rate()));
        // A run's trial must not span two streams.
        tellConditions();
        session.connect(header, 0);
    }

    @Override
    public void samples(Chunk chunk) {
        samples += chunk.size();
        newestTime = chunk.time(chunk.size() - 1);
        try {
            session.samples(chunk);
        } finally {
            lastArrival = System.nanoTime();
        }
    }

    @Override
    public void marker(Marker marker) {
        if (marker.time() < changedAt) {
            session.notice("The marker '" + marker.label() + "' is from before the subject changed, and is not used.");
        } else {
            session.marker(marker);
        }
    }

    @Override
    public Cueing cueing() {
        return session.engine().cueing();
    }

    /** Any thread may say whether a client that displays runs can be seen. */
    public void display(Object client, boolean visible) {
        if (visible) {
            visibleDisplays.add(client);
        } else {
            visibleDisplays.remove(client);
        }
    }

    public double silentSeconds() {
        return (System.nanoTime() - lastArrival) * 1e-9;
    }

    boolean hasSamples() {
        return samples > 0;
    }

    boolean stalled() {
        return silentSeconds() > STALL_SECONDS;
    }

    private Conditions conditions() {
        return new Conditions(
                samples > samplesAtChange && !stalled() && session.unfit().isEmpty(), !visibleDisplays.isEmpty());
    }

    void startRun(String name, Paradigm paradigm, long seed, boolean display) {
        if (session.conductor().running()) {
            throw new Refusal(409, "The paradigm '" + session.run().paradigm() + "' is running. Stop it first");
        }
        told = conditions();
        session.apply(new Command.StartRun(name, paradigm, seed, display, told));
    }

    private void tellConditions() {
        if (session.conductor().running() && !conditions().equals(told)) {
            told = conditions();
            session.apply(new Command.SetConditions(told));
        }
    }

    /** Does what has become due since the last chunk or command. */
    void settle() {
        Conductor conductor = session.conductor();
        tellConditions();
        if (conductor.due(source.now())) {
            session.apply(new Command.Tick());
        }
        session.followModel(refits);
        wantedModel = conductor.wantedModel();
        if (source instanceof Simulator simulator && conductor.running()) {
            simulator.cue(conductor.intent());
        }
    }

    /** The model that the run waits for, if any. Any thread may ask. */
    @Nullable
    String wantedModel() {
        return wantedModel;
    }

    @Override
    public void close() {
        refits.shutdownNow();
    }
}
