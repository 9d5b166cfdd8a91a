package org.rolandic.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rolandic.net.Refusal;
import org.rolandic.paradigm.Paradigm;
import org.rolandic.recording.Recordings;
import org.rolandic.support.Text;
import org.rolandic.support.Yaml;

/** The paradigms that can be chosen by name: YAML files in the data folder or its paradigms/, and the built-in. */
public record ParadigmLibrary(DataFolder data) {
    private static final String EXTENSION = "(?i)\\.ya?ml$";

    private Stream<Path> files() {
        return Stream.of(data.paradigms(), data.root())
                .flatMap(folder -> DataFolder.list(folder).stream())
                .filter(file -> !nameOf(file).equals(Recordings.nameOf(file)) && Files.isRegularFile(file));
    }

    private static String nameOf(Path file) {
        return Recordings.nameOf(file).replaceFirst(EXTENSION, "");
    }

    public List<String> names() {
        return Stream.concat(Paradigm.BUILT_IN.stream(), files().map(ParadigmLibrary::nameOf))
                .distinct()
                .toList();
    }

    /** The name is only compared with those that exist, and never becomes a path. A file goes before a built-in one. */
    public Paradigm named(String name) {
        return files().filter(
                        file -> Stream.of(nameOf(file), Recordings.nameOf(file), "paradigms/" + Recordings.nameOf(file))
                                .anyMatch(name::equals))
                .findFirst()
                .map(file -> Yaml.read(file, Paradigm.class))
                .or(() -> Optional.of(name).filter(Paradigm.BUILT_IN::contains).map(Paradigm::builtIn))
                .orElseThrow(() ->
                        new Refusal(404, "There is no paradigm '" + name + "'. There are: " + Text.list(names())));
    }
}
