package org.rolandic.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.rolandic.support.Threads;

/** The stored profiles that this server has opened. A thread of their own saves them, and tries again where it fails. */
public final class Profiles implements AutoCloseable {
    private static final int RETRY_SECONDS = 5;

    private final Map<Path, StoredProfile> opened = new ConcurrentHashMap<>();
    private final ScheduledExecutorService writer =
            Executors.newSingleThreadScheduledExecutor(Threads.named("profiles"));
    private final Future<?> retrying =
            writer.scheduleWithFixedDelay(this::write, RETRY_SECONDS, RETRY_SECONDS, TimeUnit.SECONDS);

    /**
     * Opens a subject's profile until it is closed.
     *
     * @throws InputException if another server holds it
     */
    public Profile open(Subject subject) {
        StoredProfile profile = opened.computeIfAbsent(
                subject.folder(), folder -> new StoredProfile(subject, () -> writer.execute(this::write)));
        profile.open();
        return profile;
    }

    private void write() {
        opened.values().forEach(StoredProfile::write);
    }

    /** What is not reaching the disk, of this session or of an earlier one; or nothing. */
    public String problem() {
        return opened.values().stream()
                .map(StoredProfile::problem)
                .filter(problem -> !problem.isEmpty())
                .collect(Collectors.joining(" "));
    }

    @Override
    public void close() {
        retrying.cancel(false);
        writer.execute(this::write);
        Threads.finish(writer);
        opened.values().forEach(StoredProfile::unlock);
    }
}
