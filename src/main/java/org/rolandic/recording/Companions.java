package org.rolandic.recording;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rolandic.support.InputException;

/** Finds the files that a header names. They are looked for in its own folder only, and may be gzipped. */
final class Companions {
    private Companions() {}

    /** The named file in any case, or else the one that was renamed with the header. */
    static Optional<Path> beside(Path header, String name, String extension) throws IOException {
        String named = name.replaceFirst("(?s).*[/\\\\]", "");
        String renamed = Format.stem(header) + "." + extension;
        try (Stream<Path> folder =
                Files.list(requireNonNull(header.toAbsolutePath().getParent()))) {
            List<Path> files = folder.filter(Files::isRegularFile).sorted().toList();
            return Stream.of(named, named + ".gz", renamed, renamed + ".gz")
                    .flatMap(wanted -> Stream.<Predicate<String>>of(wanted::equals, wanted::equalsIgnoreCase))
                    .flatMap(matches -> files.stream().filter(file -> matches.test(Recordings.nameOf(file))))
                    .findFirst();
        }
    }

    static Path data(Path header, String name, String extension) throws IOException {
        return beside(header, name, extension)
                .orElseThrow(() -> new InputException("its data file '" + name + "' is not in the same folder"));
    }
}
