package org.rolandic.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.rolandic.decoding.Model;
import org.rolandic.support.Threads;

/** Reports each model file that appears or changes, once it has stood still from one look to the next. */
public final class ModelWatch implements AutoCloseable {
    private static final long LOOK_MILLISECONDS = 200;

    private final Path folder;
    private final Consumer<Path> changed;
    private final Map<Path, String> handled = new HashMap<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Threads.named("models"));
    private final Future<?> looking;
    private Map<Path, String> lastLook;

    public ModelWatch(Path folder, Consumer<Path> changed) {
        this.folder = folder;
        this.changed = changed;
        lastLook = look();
        handled.putAll(lastLook);
        // The JDK's WatchService polls too on macOS, and only every ten seconds.
        looking = timer.scheduleWithFixedDelay(
                () -> settled().forEach(this.changed), LOOK_MILLISECONDS, LOOK_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    private Map<Path, String> look() {
        Map<Path, String> states = new LinkedHashMap<>();
        ModelLibrary.files(folder).forEach(file -> states.put(file, state(file)));
        return states;
    }

    private static String state(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException gone) {
            return "";
        }
    }

    private synchronized List<Path> settled() {
        Map<Path, String> now = look();
        handled.keySet().retainAll(now.keySet());
        List<Path> settled = new ArrayList<>();
        now.forEach((file, state) -> {
            if (state.equals(lastLook.get(file)) && !state.equals(handled.put(file, state))) {
                settled.add(file);
            }
        });
        lastLook = now;
        return settled;
    }

    /** Saves a model into the folder without reporting it. */
    public synchronized void save(Model model, Path file) {
        model.save(file);
        handled.put(file, state(file));
    }

    @Override
    public void close() {
        looking.cancel(false);
        Threads.finish(timer);
    }
}
