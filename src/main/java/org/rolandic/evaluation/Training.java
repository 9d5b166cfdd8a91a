package org.rolandic.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.decoding.Trial;
import org.rolandic.engine.Epoch;
import org.rolandic.support.InputException;
import org.rolandic.support.Threads;

/** Learns models from folders, each of which is one task. */
public final class Training {
    private Training() {}

    /** Reads the folders on all cores, and reports each when it is done. */
    public static void read(Pipeline pipeline, List<Folder> folders, Consumer<String> progress) {
        each(folders, folder -> folder.channels(pipeline), progress);
    }

    private static void each(List<Folder> folders, Consumer<Folder> read, Consumer<String> progress) {
        AtomicInteger done = new AtomicInteger();
        Threads.map(folders, folder -> {
            read.accept(folder);
            progress.accept("Read " + folder.name() + " (" + done.incrementAndGet() + " of " + folders.size() + ")");
            return folder;
        });
    }

    public static Model train(Pipeline pipeline, List<Folder> folders, String credit) {
        Pipeline wired = wire(pipeline, folders);
        List<String> classes = classes(wired, folders);
        return Model.train(
                wired, classes, requireEveryClass(tasks(wired, classes, folders), classes), credit, sources(folders));
    }

    static List<String> sources(List<Folder> folders) {
        return folders.stream()
                .flatMap(folder -> folder.fingerprints().stream())
                .toList();
    }

    /** Adds folders to a model's prior, without the recordings that it came from. */
    public static Model extend(Model model, List<Folder> folders, String credit, Consumer<String> progress) {
        folders.forEach(folder -> model.requireClasses(folder.mappedClasses()));
        each(folders, folder -> folder.epochs(model.pipeline(), model.classes()), progress);
        return model.extend(
                requireEveryClass(tasks(model.pipeline(), model.classes(), folders), model.classes()),
                credit,
                sources(folders));
    }

    static Pipeline wire(Pipeline pipeline, List<Folder> folders) {
        return pipeline.on(Folder.shared(
                folders.stream().map(folder -> folder.channels(pipeline)).toList()));
    }

    /** The classes of the events, or else those of the recorded sessions. */
    static List<String> classes(Pipeline wired, List<Folder> folders) {
        List<String> mapped = folders.get(0).mappedClasses();
        return !mapped.isEmpty()
                ? mapped
                : folders.stream()
                        .flatMap(folder -> folder.epochs(wired, List.of()).stream())
                        .map(Epoch::label)
                        .filter(Objects::nonNull)
                        .distinct()
                        .sorted()
                        .toList();
    }

    static List<List<Trial>> tasks(Pipeline wired, List<String> classes, List<Folder> folders) {

        return folders.stream()
                .map(folder -> trials(folder.epochs(wired, classes), classes))
                .filter(task -> !task.isEmpty())
                .toList();
    }

    static List<Trial> trials(List<Epoch> epochs, List<String> classes) {
        return epochs.stream()
                .filter(epoch -> epoch.features() != null && classes.contains(epoch.label()))
                .map(epoch ->
                        new Trial(requireNonNull(epoch.features()), classes.indexOf(epoch.label()), epoch.course()))
                .toList();
    }

    private static List<List<Trial>> requireEveryClass(List<List<Trial>> tasks, List<String> classes) {
        for (int k = 0; k < classes.size(); k++) {
            int label = k;
            InputException.require(
                    tasks.stream()
                                    .flatMap(List::stream)
                                    .filter(trial -> trial.label() == label)
                                    .count()
                            >= 2,
                    "The recordings hold fewer than two sound trials of '" + classes.get(k)
                            + "'. Check --events, and the markers that `rolandic inspect` lists");
        }
        return tasks;
    }
}
