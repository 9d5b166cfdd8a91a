package org.rolandic.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.rolandic.recording.Recordings;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * A person's ID as their profiles spell it.
 *
 * @param warning what the operator should know about the ID, or nothing
 */
public record Subject(String id, Path folder, String warning) {
    /** Goes before the folder of an ID that Windows takes for a device. No ID has it. */
    private static final String ESCAPE = "%";

    /** Finds the person whom an ID means, in any letter case, or makes a new one. */
    public static Subject find(DataFolder data, String typed) {
        String wanted = folded(DataFolder.checked(typed, "a subject's ID"));
        List<Path> matches = folders(data)
                .filter(folder -> folded(idOf(folder)).equals(wanted))
                .toList();
        if (matches.isEmpty()) {
            return new Subject(
                    typed, data.profiles().resolve(DataFolder.namesDevice(typed) ? ESCAPE + typed : typed), "");
        }
        if (matches.size() == 1) {
            return new Subject(idOf(matches.get(0)), matches.get(0), "");
        }
        String both = "There are profiles under "
                + Text.list(matches.stream().map(Subject::idOf).toList())
                + ", which differ only in letter case, and all are kept. ";
        return matches.stream()
                .filter(folder -> idOf(folder).equals(typed))
                .findFirst()
                .map(folder -> new Subject(
                        typed,
                        folder,
                        both + "This session uses " + typed + ". If they are one person, move the other out of "
                                + data.profiles() + "."))
                .orElseThrow(() -> new InputException(both + "Spell the ID exactly as the one that you mean"));
    }

    public static List<String> all(DataFolder data) {
        return folders(data).map(Subject::idOf).toList();
    }

    private static Stream<Path> folders(DataFolder data) {
        return DataFolder.list(data.profiles()).stream().filter(Files::isDirectory);
    }

    private static String idOf(Path folder) {
        return Recordings.nameOf(folder).replaceFirst("^" + ESCAPE, "");
    }

    /** macOS gives the names of files with their accents apart. */
    private static String folded(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
