package org.rolandic.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The recordings of a command that takes a whole study. */
final class StudyOptions {
    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "Session files, a data folder, or other recordings and folders of them.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--subject",
            paramLabel = "ID",
            description = "The person of recordings that name none; by default, their folder's name.")
    @Nullable
    String subject;
}
