package org.rolandic.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.rolandic.bids.BidsExport;
import org.rolandic.recording.ReadOptions;
import org.rolandic.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Write recordings as an EEG-BIDS data set, or add them to one.",
        footer = "  rolandic export --bids study rolandic-data")
final class ExportCommand implements Callable<Integer> {
    @Option(names = "--bids", required = true, paramLabel = "DIR", description = "The data set's folder.")
    Path root = Path.of("");

    @Mixin
    final StudyOptions study = new StudyOptions();

    @Option(names = "--task", paramLabel = "NAME", description = "The task in the files' names; bci by default.")
    String task = "bci";

    @Mixin
    final MappingOptions input = new MappingOptions();

    @Override
    public Integer call() {
        BidsExport export = new BidsExport(
                root, task, new ReadOptions(input.stream, input.mapping()), System.out::println, MappingOptions::warn);
        BidsExport.Outcome outcome = export.add(Study.find(study.paths, study.subject, MappingOptions::warn));
        System.out.println(
                "Runs added to " + root + ": " + outcome.added() + ". There already: " + outcome.present() + ".");
        if (outcome.failed() > 0) {
            System.err.println("Files that could not be read: " + outcome.failed() + ". See the warnings above.");
        }
        return outcome.failed() > 0 ? 1 : 0;
    }
}
