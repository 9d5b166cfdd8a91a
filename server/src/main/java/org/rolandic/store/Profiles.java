package org.rolandic.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.recording.Recordings;
import org.rolandic.support.InputException;
import org.rolandic.support.Threads;

/** Each subject's adapted models. Saving happens on a thread of its own, and only the newest state is written. */
public final class Profiles implements AutoCloseable {
    private static final int MOST_REMEMBERED = 8;

    private final Path folder;
    private final Map<Path, Model> unsaved = new ConcurrentHashMap<>();
    private final Map<String, Model> withoutSubject = new LinkedHashMap<>();
    private final ScheduledExecutorService writer =
            Executors.newSingleThreadScheduledExecutor(Threads.named("profiles"));
    private final Future<?> retrying;
    private volatile String problem = "";

    public Profiles(Path folder) {
        this.folder = folder;
        retrying = writer.scheduleWithFixedDelay(this::write, 5, 5, TimeUnit.SECONDS);
    }

    public List<String> subjects() {
        return DataFolder.list(folder).stream().map(Recordings::nameOf).toList();
    }

    private Path file(String subject, ModelLibrary.Choice choice) {
        return folder.resolve(DataFolder.checked(subject, "a subject's ID")).resolve(choice.key() + ".json");
    }

    /** Where this subject left off with this model. Without a subject, that is remembered only while the server runs. */
    public Model resume(@Nullable String subject, ModelLibrary.Choice choice) {
        if (subject == null) {
            synchronized (withoutSubject) {
                return withoutSubject.getOrDefault(choice.key(), choice.model());
            }
        }
        Path file = file(subject, choice);
        Model newest = unsaved.get(file);
        try {
            return newest != null
                    ? newest
                    : Files.exists(file) ? Model.load(file).named(choice.model().name()) : choice.model();
        } catch (InputException e) {
            throw new InputException(e.getMessage() + ". Move this profile away to start afresh", e);
        }
    }

    public void keep(@Nullable String subject, ModelLibrary.Choice choice, Model adapted) {
        if (subject == null) {
            synchronized (withoutSubject) {
                withoutSubject.remove(choice.key());
                withoutSubject.put(choice.key(), adapted);
                if (withoutSubject.size() > MOST_REMEMBERED) {
                    withoutSubject.remove(withoutSubject.keySet().iterator().next());
                }
            }
        } else if (unsaved.put(file(subject, choice), adapted) == null) {
            writer.execute(this::write);
        }
    }

    /** Keeps a copy of a profile that is about to be reset. */
    public void setAside(String subject, ModelLibrary.Choice choice, Model adapted) {
        adapted.save(file(subject, choice)
                .resolveSibling(choice.key() + ".before-reset-" + DataFolder.timestamp() + ".json"));
    }

    private void write() {
        try {
            while (!unsaved.isEmpty()) {
                unsaved.forEach((file, model) -> {
                    model.save(file);
                    unsaved.remove(file, model);
                });
            }
            problem = "";
        } catch (InputException e) {
            problem = DiskWriter.ALARM + " THE PROFILE. " + e.getMessage() + ".";
        }
    }

    public String problem() {
        return problem;
    }

    @Override
    public void close() {
        retrying.cancel(false);
        writer.execute(this::write);
        Threads.finish(writer);
    }
}
