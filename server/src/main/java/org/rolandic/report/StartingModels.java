package org.rolandic.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.rolandic.decoding.Methods;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.evaluation.Evaluation;
import org.rolandic.evaluation.Folder;
import org.rolandic.evaluation.Training;
import org.rolandic.recording.ReadOptions;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Montage;
import org.rolandic.study.StudyFile;
import org.rolandic.support.InputException;

/** Chooses the model that a folder of recordings starts from. None has seen that person, unless the user gave it. */
final class StartingModels {
    private final Scoring scoring;
    private final Mapping mapping;
    private final Pipeline pipeline;
    private final Map<List<StudyFile>, Folder> teachers = new LinkedHashMap<>();

    StartingModels(Scoring scoring) {
        this.scoring = scoring;
        mapping = scoring.mapping();
        Pipeline method = scoring.method();
        pipeline = method == null ? Pipeline.named(Methods.DEFAULT) : method;
        Model given = scoring.model();
        if (given != null) {
            given.requireClasses(mapping.classes());
        }
        InputException.require(
                method == null || !mapping.events().isEmpty(),
                "--method needs the classes. Give --events, such as --events T1=left,T2=right");
    }

    /** Whether these folders will be read once more, to train for one another. */
    boolean trainsOn(List<List<StudyFile>> folders) {
        return scoring.model() == null
                && !mapping.events().isEmpty()
                && folders.stream()
                                .map(files -> files.get(0).person())
                                .distinct()
                                .count()
                        > 1;
    }

    /** Keeps a folder's trials for the models of the other people. */
    void learnFrom(List<StudyFile> files, Findings findings) {
        List<Supplier<List<Recording>>> readers = new ArrayList<>();
        files.forEach(file -> readers.add(() -> readable(file)));
        Folder folder = new Folder(files.get(0).person(), readers, mapping, warning -> {});
        try {
            Training.read(pipeline, List.of(folder), done -> {});
            teachers.put(files, folder);
        } catch (InputException e) {
            findings.warn("Not trained on " + e.getMessage());
        }
    }

    private List<Recording> readable(StudyFile file) {
        try {
            return Recordings.read(file.path(), new ReadOptions(scoring.stream(), mapping));
        } catch (InputException reportedWhenScored) {
            return List.of();
        }
    }

    /** Nothing if the classes are not known and the markers name none. */
    Optional<Model> of(List<StudyFile> files, Recording first) {
        Model given = scoring.model();
        if (given != null || mapping.events().isEmpty()) {
            return given != null ? Optional.of(given) : builtInFor(first);
        }
        String person = files.get(0).person();
        List<Folder> folders = new ArrayList<>();
        teachers.forEach((own, folder) -> {
            if (own.equals(files) || !own.get(0).person().equals(person)) {
                folders.add(folder);
            }
        });
        Folder own = teachers.get(files);
        if (own != null && folders.size() > 1) {
            return Optional.of(Evaluation.prior(pipeline, folders, own).named("other people"));
        }
        Montage montage = Montage.of(first.layout(), mapping);
        InputException.require(!montage.names().isEmpty(), montage.describe());
        return Optional.of(Model.train(pipeline.on(montage.names()), mapping.classes(), List.of(), "", List.of())
                .named("no prior"));
    }

    private Optional<Model> builtInFor(Recording recording) {
        return Model.BUILT_IN.stream()
                .map(Model::builtIn)
                .filter(model -> {
                    Cueing cueing = cueing(model);
                    Set<String> meanings = recording.markers().stream()
                            .map(marker -> String.valueOf(cueing.meaningOf(marker.label())))
                            .collect(Collectors.toSet());
                    return meanings.containsAll(model.spells() ? List.of("flash") : model.classes());
                })
                .findFirst();
    }

    Cueing cueing(Model model) {
        return model.spells() ? Cueing.ofSpeller(mapping) : Cueing.ofClasses(mapping, model.classes());
    }
}
