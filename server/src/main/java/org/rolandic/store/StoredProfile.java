package org.rolandic.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.support.InputException;
import org.slf4j.LoggerFactory;

/** A subject's folder of adapted models. It stays locked against other servers until all is written. */
final class StoredProfile implements Profile {
    private final Subject subject;
    private final Runnable changed;
    private final Map<Path, Model> unsaved = new ConcurrentHashMap<>();

    /** Where each model that the present session has used stands now. */
    private final Map<Path, Model> inSession = new ConcurrentHashMap<>();

    private @Nullable FileChannel lock;
    private volatile boolean inUse;
    private volatile String problem = "";

    StoredProfile(Subject subject, Runnable changed) {
        this.subject = subject;
        this.changed = changed;
    }

    /** Refuses a profile that another server holds. One that cannot be written is only reported. */
    synchronized void open() {
        try {
            lock();
        } catch (IOException e) {
            report(InputException.of("write", subject.folder(), e));
        }
        inUse = true;
    }

    private void lock() throws IOException {
        if (lock != null) {
            return;
        }
        Files.createDirectories(subject.folder());
        FileChannel channel = FileChannel.open(
                subject.folder().resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            lock = channel.tryLock() == null ? null : channel;
        } catch (OverlappingFileLockException heldInThisProcess) {
            lock = null;
        } catch (IOException noLocksHere) {
            // Some network drives have none. Saving without one is better than losing what was learned.
            LoggerFactory.getLogger(StoredProfile.class)
                    .warn("{} cannot be locked. Run one server at a time for it", subject.folder());
            lock = channel;
        }
        if (lock == null) {
            channel.close();
            throw new InputException("The profile of " + subject.id()
                    + " is in use by another server. Stop that one, or choose another subject there");
        }
    }

    private Path file(ModelChoice choice) {
        return subject.folder().resolve(choice.key() + ".json");
    }

    @Override
    public Model resume(ModelChoice choice) {
        Path file = file(choice);
        Model newest = unsaved.get(file);
        try {
            if (!inSession.containsKey(file)) {
                Model left = newest != null ? newest : Files.exists(file) ? load(file, choice) : null;
                inSession.putIfAbsent(file, left == null ? choice.model() : left.nextSession());
            }
            return requireNonNull(inSession.get(file));
        } catch (InputException e) {
            throw new InputException(e.getMessage() + ". Move this profile away to start afresh", e);
        }
    }

    /** A profile of format version 1 is upgraded. A copy stays for release 0.1, which cannot read what is saved next. */
    private Model load(Path file, ModelChoice choice) {
        Model stored = Model.load(file).named(choice.model().name());
        Model upgraded = stored.upgraded(choice.model());
        Path copy = subject.folder().resolve(choice.key() + ".version-1.json");
        try {
            if (upgraded != stored && !Files.exists(copy)) {
                Files.copy(file, copy);
            }
        } catch (IOException e) {
            report(InputException.of("write", copy, e));
        }
        return upgraded;
    }

    @Override
    public void keep(ModelChoice choice, Model adapted) {
        inSession.put(file(choice), adapted);
        if (unsaved.put(file(choice), adapted) == null) {
            changed.run();
        }
    }

    @Override
    public void setAside(ModelChoice choice, Model adapted) {
        adapted.save(subject.folder().resolve(choice.key() + ".before-reset-" + DataFolder.timestamp() + ".json"));
    }

    /** Writes the newest state of each model. One that fails waits for the next try, and holds up no other. */
    synchronized void write() {
        boolean failed = false;
        for (Path file : List.copyOf(unsaved.keySet())) {
            try {
                lock();
                for (Model model; (model = unsaved.get(file)) != null; unsaved.remove(file, model)) {
                    model.save(file);
                }
                problem = failed ? problem : "";
            } catch (IOException | InputException e) {
                failed = true;
                report(e instanceof IOException io ? InputException.of("write", subject.folder(), io) : e);
            }
        }
        if (!inUse && unsaved.isEmpty()) {
            problem = "";
            unlock();
        }
    }

    private void report(Exception cause) {
        problem = DiskWriter.ALARM + " THE PROFILE of " + subject.id() + ". " + cause.getMessage() + ".";
    }

    synchronized void unlock() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            report(InputException.of("unlock", subject.folder(), e));
        }
        lock = null;
    }

    String problem() {
        return problem;
    }

    @Override
    public void close() {
        inUse = false;
        inSession.clear();
        write();
    }
}
