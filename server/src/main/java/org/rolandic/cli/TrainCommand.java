package org.rolandic.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rolandic.api.Settings;
import org.rolandic.decoding.Methods;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.evaluation.Folder;
import org.rolandic.evaluation.Training;
import org.rolandic.recording.Recordings;
import org.rolandic.store.DataFolder;
import org.rolandic.store.ModelLibrary;
import org.rolandic.support.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "train",
        description = "Learn a model, with one task per folder.",
        footer = "  rolandic train --events T1=left,T2=right --out lab.json data/S*")
final class TrainCommand implements Runnable {
    @Parameters(arity = "1..*", paramLabel = "FOLDER", description = "One subject or one day each.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Where to write the model.")
    Path out = Path.of("");

    @Option(
            names = "--method",
            paramLabel = "NAME_OR_YAML",
            completionCandidates = MethodNames.class,
            description =
                    "A pipeline file, or one of: ${COMPLETION-CANDIDATES}. The first is the default. p300 is for a speller's recordings.")
    @Nullable
    String method;

    @Option(
            names = "--from",
            paramLabel = "MODEL",
            description = "Adds the folders to this model's prior, without its recordings.")
    @Nullable
    String from;

    @Option(names = "--credit", paramLabel = "TEXT", description = "Whose data it is; kept in the model.")
    String credit = "";

    @Mixin
    final MappingOptions input = new MappingOptions();

    static final class MethodNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Methods.names().iterator();
        }
    }

    static Model model(String nameOrFile) {
        return ModelLibrary.open(new DataFolder(Path.of(Settings.read(null).dataDir)), nameOrFile)
                .model();
    }

    @Override
    public void run() {
        InputException.require(
                from == null || method == null, "--from keeps the model's method, so leave out --method");
        InputException.require(
                !Files.isDirectory(out),
                "--out names the folder " + out + ". Give a file, such as " + out.resolve("model.json"));
        InputException.require(
                !Recordings.isRecording(out),
                "--out names " + out + ", which is a recording's name. Give a .json file");
        Model prior = from == null ? null : model(from);
        SpellingCommands spelling = new SpellingCommands(input, paths);
        if (spelling.asked(prior, method)) {
            spelling.train(prior, credit, out);
            return;
        }
        List<Folder> folders = input.folders(paths);
        Model model;
        if (prior != null) {
            model = Training.extend(prior, folders, credit, System.err::println);
        } else {
            Pipeline pipeline = Pipeline.named(requireNonNullElse(method, Methods.DEFAULT), MappingOptions::warn);
            Training.read(pipeline, folders, System.err::println);
            System.err.println("Training " + pipeline.method());
            model = Training.train(pipeline, folders, credit);
        }
        model.save(out);
        model.notes().forEach(MappingOptions::warn);
        if (model.pipeline().features().openToEyes()) {
            MappingOptions.warn(EvaluateCommand.EYES);
        }
        System.out.println("Wrote " + out + ": " + model.pipeline().method() + " for "
                + String.join(", ", model.classes()) + ", on " + String.join(", ", model.channels()));
    }
}
