package org.rolandic.lsl;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Where conda and Homebrew put liblsl. The system's loader looks in neither place. */
final class LibraryPlaces {
    private static final List<String> CONDA_VARIABLES = List.of("CONDA_PREFIX", "MAMBA_ROOT_PREFIX");
    private static final List<String> CONDA_FOLDERS =
            List.of("miniforge3", "miniconda3", "anaconda3", "mambaforge", "micromamba");
    private static final List<String> SYSTEM_PREFIXES = List.of("/opt/conda", "/opt/homebrew", "/usr/local");
    private static final List<String> FILES = List.of(
            "lib/liblsl.so",
            "lib/liblsl.so.2",
            "lib/liblsl.dylib",
            "Frameworks/lsl.framework/lsl",
            "Library/bin/lsl.dll");

    private LibraryPlaces() {}

    /** The library of each installation that has one, the active conda environment first. */
    static List<String> installed(Map<String, String> environment, Path home) {
        return Stream.of(
                        CONDA_VARIABLES.stream()
                                .map(environment::get)
                                .filter(Objects::nonNull)
                                .filter(prefix -> !prefix.isBlank())
                                .map(Path::of),
                        CONDA_FOLDERS.stream().map(home::resolve),
                        SYSTEM_PREFIXES.stream().map(Path::of))
                .flatMap(prefixes -> prefixes)
                .flatMap(prefix -> FILES.stream()
                        .map(prefix::resolve)
                        .filter(Files::isRegularFile)
                        .limit(1))
                .map(file -> file.toAbsolutePath().toString())
                .distinct()
                .toList();
    }
}
