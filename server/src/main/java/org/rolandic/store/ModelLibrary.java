package org.rolandic.store;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rolandic.decoding.Model;
import org.rolandic.net.Refusal;
import org.rolandic.recording.Recordings;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** The models that can be chosen by name: the models folder, the one that the server started with, and the built-in. */
public final class ModelLibrary {
    private final Path folder;
    private final ModelChoice first;

    public ModelLibrary(DataFolder data, ModelChoice first) {
        folder = data.models();
        this.first = first;
    }

    /** What the command line means: a file anywhere, a file of the models folder, or a built-in model. */
    public static ModelChoice open(DataFolder data, String nameOrFile) {
        Path folder = data.models();
        return file(data, nameOrFile)
                .map(ModelChoice::of)
                .or(() -> find(folder, nameOrFile))
                .orElseThrow(() -> new InputException("There is no model file '" + nameOrFile + "'. Known by name: "
                        + Text.list(names(folder).toList())));
    }

    private static Optional<Path> file(DataFolder data, String name) {
        try {
            return Optional.of(data.root().getFileSystem().getPath(name)).filter(Files::isRegularFile);
        } catch (InvalidPathException noPathHere) {
            return Optional.empty();
        }
    }

    private static Optional<ModelChoice> find(Path folder, String name) {
        return files(folder).stream()
                .filter(file ->
                        nameOf(file).equals(name) || Recordings.nameOf(file).equals(name))
                .findFirst()
                .map(ModelChoice::of)
                .or(() -> Model.BUILT_IN.contains(name) ? Optional.of(ModelChoice.builtIn(name)) : Optional.empty());
    }

    public static List<Path> files(Path folder) {
        return DataFolder.list(folder).stream()
                .filter(file -> Recordings.nameOf(file).matches("(?is).*\\.json") && Files.isRegularFile(file))
                .toList();
    }

    private static String nameOf(Path file) {
        return Recordings.nameOf(file).replaceFirst("(?i)\\.json$", "");
    }

    private static Stream<String> names(Path folder) {
        return Stream.concat(Model.BUILT_IN.stream(), files(folder).stream().map(ModelLibrary::nameOf));
    }

    public ModelChoice first() {
        return first;
    }

    public List<String> names() {
        return Stream.concat(names(folder), Stream.of(first.model().name()))
                .distinct()
                .toList();
    }

    /** What a request means. The name is only compared with those that exist, and never becomes a path. */
    public ModelChoice named(String name) {
        return find(folder, name)
                .or(() -> Optional.of(first)
                        .filter(choice -> choice.model().name().equals(name)))
                .orElseThrow(
                        () -> new Refusal(404, "There is no model '" + name + "'. There are: " + Text.list(names())));
    }
}
