package org.rolandic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.P300Decoder;
import org.rolandic.decoding.Pipeline;
import org.rolandic.report.Scoring;
import org.rolandic.report.StudyReport;
import org.rolandic.support.AtomicFile;
import org.rolandic.support.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = "Write a page of scores and of what the brain did, and a table of all trials.",
        footer = {
            "  rolandic report --out results rolandic-data",
            "  rolandic report --out results --events T1=left,T2=right data/S*"
        })
final class ReportCommand implements Callable<Integer> {
    @Option(names = "--out", paramLabel = "DIR", description = "Gets index.html and trials.csv; ./report by default.")
    Path out = Path.of("report");

    @Mixin
    final StudyOptions study = new StudyOptions();

    @Option(
            names = "--model",
            paramLabel = "NAME_OR_FILE",
            description = "Scores recordings that are not sessions from this model.")
    @Nullable
    String model;

    @Option(
            names = "--method",
            paramLabel = "NAME_OR_YAML",
            completionCandidates = TrainCommand.MethodNames.class,
            description = "Scores them from a model of the other people; adaptive by default.")
    @Nullable
    String method;

    @Option(names = "--frozen", description = "Learns none of their labels.")
    boolean frozen;

    @Mixin
    final MappingOptions input = new MappingOptions();

    @Override
    public Integer call() {
        InputException.require(model == null || method == null, "Give --model or --method, not both");
        boolean spells = P300Decoder.NAME.equals(method);
        String start = spells ? method : model;
        Scoring scoring = new Scoring(
                start == null ? null : TrainCommand.model(start),
                method == null || spells ? null : Pipeline.named(method, MappingOptions::warn),
                frozen,
                input.mapping(),
                input.stream);
        requireWritable();
        ProgressBar bar = new ProgressBar();
        StudyReport report;
        try {
            report = StudyReport.of(study.paths, study.subject, scoring, bar, warning -> {
                bar.endLine();
                MappingOptions.warn(warning);
            });
        } finally {
            bar.endLine();
        }
        AtomicFile.write(out.resolve("trials.csv"), report.trialsCsv().getBytes(UTF_8));
        AtomicFile.write(out.resolve("index.html"), report.page().getBytes(UTF_8));
        System.out.println("Wrote " + out.resolve("index.html") + " and " + out.resolve("trials.csv") + ". People: "
                + report.people() + ". Trials: " + report.trials() + ".");
        if (report.unread() > 0) {
            System.err.println("Files that could not be read: " + report.unread() + ". See the warnings above.");
        }
        return report.unread() > 0 ? 1 : 0;
    }

    /** Says so before the long work, not after it. */
    private void requireWritable() {
        try {
            Files.createDirectories(out);
        } catch (IOException e) {
            throw InputException.of("create", out, e);
        }
        InputException.require(Files.isWritable(out), out + " cannot be written. Choose another folder with --out");
    }
}
