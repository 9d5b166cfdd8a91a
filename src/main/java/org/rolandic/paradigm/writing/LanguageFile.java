package org.rolandic.paradigm.writing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** A lab's own language in the data folder. */
final class LanguageFile {
    private static final int MOST_KEPT = 40_000;
    private static final long MOST_MEGABYTES = 5;

    private LanguageFile() {}

    /** Returns the file as a word list. A request can give the name, so nothing outside the folder is in reach. */
    static String read(Path folder, String name) {
        List<String> found;
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            found = files.map(file -> file.getFileName().toString()).sorted().toList();
        } catch (IOException e) {
            throw InputException.of("list", folder, e);
        }
        Path file = folder.resolve(Stream.of(name, name + ".txt", name + ".csv")
                .filter(found::contains)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "There is no language '" + name + "' in " + folder + ", which holds: " + Text.list(found))));
        InputException.require(
                file.toFile().length() <= MOST_MEGABYTES << 20,
                file + " is over " + MOST_MEGABYTES + " MB. Its first part is enough");
        String content = Text.read(file);
        try {
            return asList(WordCounts.parse(content));
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    /** The commonest words and phrases, in a size that a session's journal can keep. */
    private static String asList(WordCounts source) {
        return Stream.of(false, true)
                .flatMap(phrases -> source.counts().entrySet().stream()
                        .filter(entry -> entry.getKey().contains(" ") == phrases)
                        .sorted(Map.Entry.<String, Double>comparingByValue()
                                .reversed()
                                .thenComparing(Map.Entry::getKey))
                        .limit(MOST_KEPT))
                .map(entry -> entry.getKey() + " " + Text.number(entry.getValue()))
                .collect(Collectors.joining("\n", "# alphabet: " + source.alphabet() + "\n", ""));
    }
}
