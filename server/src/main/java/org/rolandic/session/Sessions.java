package org.rolandic.session;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.simulation.Simulator;
import org.rolandic.store.Command;
import org.rolandic.store.DataFolder;
import org.rolandic.store.DiskWriter;
import org.rolandic.store.ModelChoice;
import org.rolandic.store.Profile;
import org.rolandic.store.Profiles;
import org.rolandic.store.Subject;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Source;
import org.rolandic.support.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Opens and closes sessions, which waits for the disk and so is not for the engine's thread. */
public final class Sessions implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Sessions.class);

    private final DataFolder data;
    private final Mapping mapping;
    private final double threshold;
    private final Source source;
    private final Function<Path, DiskWriter> disks;
    private final Audience audience;
    private final Profiles profiles = new Profiles();

    /** Ended sessions whose files the disk has not yet taken whole. */
    private final List<Session> unwritten = new CopyOnWriteArrayList<>();

    public Sessions(
            DataFolder data,
            Mapping mapping,
            double threshold,
            Source source,
            Function<Path, DiskWriter> disks,
            Audience audience) {
        InputException.require(
                threshold > 0.5 && threshold < 1, "The threshold must lie between 0.5 and 1, not " + threshold);
        this.data = data;
        this.mapping = mapping;
        this.threshold = threshold;
        this.source = source;
        this.disks = disks;
        this.audience = audience;
    }

    DataFolder data() {
        return data;
    }

    Source source() {
        return source;
    }

    Audience audience() {
        return audience;
    }

    Session open(@Nullable Subject subject, ModelChoice choice) {
        Profile profile = subject == null ? Profile.inMemory() : profiles.open(subject);
        try {
            Model model = profile.resume(choice);
            String id = subject == null ? null : subject.id();
            Command.Begin begin = new Command.Begin(
                    Command.Begin.VERSION,
                    Instant.now().toString(),
                    model.name(),
                    id,
                    mapping,
                    threshold,
                    source instanceof Simulator);
            return new Session(
                    begin,
                    new Session.Person(subject, profile, choice, model),
                    disks.apply(data.recordingFile(id)),
                    audience,
                    source);
        } catch (RuntimeException e) {
            profile.close();
            throw e;
        }
    }

    /** Closes a session. What a full disk refuses of its file goes on waiting for room while the next one runs. */
    void close(Session ended) {
        ended.close();
        if (!ended.disk().problem().isEmpty()) {
            unwritten.add(ended);
        }
    }

    /** What is not reaching the disk, or nothing. */
    String problem(Session current) {
        return StatusWatch.sentences(Stream.concat(
                        Stream.concat(unwritten.stream(), Stream.of(current))
                                .map(session -> session.disk().problem()),
                        Stream.of(profiles.problem()))
                .toArray(String[]::new));
    }

    @Override
    public void close() {
        profiles.close();
        unwritten.forEach(session -> session.disk().giveUp());
        Stream.concat(unwritten.stream().map(session -> session.disk().problem()), Stream.of(profiles.problem()))
                .filter(problem -> !problem.isEmpty())
                .forEach(problem -> LOG.error("{}", problem));
    }
}
