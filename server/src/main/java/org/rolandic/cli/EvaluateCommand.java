package org.rolandic.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Methods;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.evaluation.Evaluation;
import org.rolandic.evaluation.Folder;
import org.rolandic.evaluation.Summary;
import org.rolandic.evaluation.Training;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;
import org.rolandic.support.Text;
import org.rolandic.support.Threads;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description = "Score each folder as a live session: predict a trial, then learn its label.",
        footer = "  rolandic evaluate --events T1=left,T2=right data/S*")
final class EvaluateCommand implements Runnable {
    static final String EYES =
            "this pipeline uses a band below 7 Hz, or channels that are frontal or of unknown place. Its score is open to the eye-movement confound.";

    @Parameters(arity = "1..*", paramLabel = "FOLDER", description = "One subject or one day each.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--model", paramLabel = "NAME_OR_FILE", description = "Starts every folder from this model.")
    @Nullable
    String model;

    @Option(
            names = "--method",
            paramLabel = "NAME_OR_YAML",
            completionCandidates = TrainCommand.MethodNames.class,
            description =
                    "Starts each folder from a model of the others; adaptive by default. `train --help` lists the methods.")
    @Nullable
    String method;

    @Option(names = "--frozen", description = "Learns no labels.")
    boolean frozen;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Option(names = "--trials", description = "Adds every trial to the JSON.")
    boolean everyTrial;

    @Mixin
    final MappingOptions input = new MappingOptions();

    @Override
    public void run() {
        InputException.require(model == null || method == null, "Give --model or --method, not both");
        Model start = model == null ? null : TrainCommand.model(model);
        SpellingCommands spelling = new SpellingCommands(input, paths);
        if (spelling.asked(start, method)) {
            spelling.evaluate(start, frozen, json, everyTrial);
            return;
        }
        List<Folder> folders = input.folders(paths);
        Function<Folder, Evaluation.Outcome> score;
        if (start != null) {
            score = folder -> Evaluation.from(start, folder, frozen);
        } else {
            Pipeline pipeline = Pipeline.named(requireNonNullElse(method, Methods.DEFAULT), MappingOptions::warn);
            Training.read(pipeline, folders, System.err::println);
            if (folders.size() == 1) {
                System.err.println(
                        "There is no other folder to train on, so this one starts from no prior. --model gives it one.");
            }
            score = folder -> Evaluation.leavingOut(pipeline, folders, folder, frozen);
        }
        Summary summary = Summary.of(
                Threads.map(folders, score.andThen(outcome -> {
                    outcome.notices().forEach(notice -> MappingOptions.warn(outcome.name() + ": " + notice));
                    System.err.println("Scored " + outcome.name());
                    return outcome;
                })),
                everyTrial);
        if (summary.openToEyes()) {
            MappingOptions.warn(EYES);
        }
        List<String> seen = summary.subjects().stream()
                .filter(Summary.Subject::seenInTraining)
                .map(Summary.Subject::name)
                .toList();
        if (!seen.isEmpty()) {
            MappingOptions.warn(
                    "the model was trained on recordings of " + Text.list(seen) + ", so this score flatters it.");
        }
        System.out.println(json ? Json.text(summary) : SummaryText.of(summary));
    }
}
