package org.rolandic.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.recording.Recordings;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Where models, profiles and recordings are kept. A name from a user never leads out of it. */
public record DataFolder(Path root) {
    private static final Pattern NAME =
            Pattern.compile("[\\p{L}\\p{N}_]([\\p{L}\\p{M}\\p{N} _.,+()-]{0,78}[\\p{L}\\p{M}\\p{N}_)+-])?");

    /** Windows takes these for devices, in any letter case and with any extension. */
    private static final Pattern DEVICE = Pattern.compile("(?i)(CON|PRN|AUX|NUL|(COM|LPT)[0-9¹²³]) *(\\..*)?");

    /** Makes the folders, and checks that they can be written. */
    public static DataFolder open(Path root) {
        DataFolder data = new DataFolder(root);
        for (Path folder : List.of(data.models(), data.profiles(), data.recordings(), data.paradigms())) {
            try {
                Files.createDirectories(folder);
            } catch (IOException e) {
                throw InputException.of("create", folder, e);
            }
            InputException.require(
                    Files.isWritable(folder), folder + " cannot be written. Choose another folder with --data-dir");
        }
        return data;
    }

    public static String checked(String name, String what) {
        InputException.require(
                NAME.matcher(name).matches(),
                "'" + name + "' cannot be " + what
                        + ". Use up to 80 letters, digits, spaces and _ . , + ( ) -, and begin with a letter or a digit");
        return name;
    }

    public Path models() {
        return root.resolve("models");
    }

    public Path profiles() {
        return root.resolve("profiles");
    }

    public Path paradigms() {
        return root.resolve("paradigms");
    }

    public Path recordings() {
        return root.resolve("recordings");
    }

    static boolean namesDevice(String name) {
        return DEVICE.matcher(name).matches();
    }

    /** Where a model of this name is saved. */
    public Path modelFile(String name) {
        InputException.require(
                !(namesDevice(checked(name, "a model's name"))
                        && root.getFileSystem().getSeparator().equals("\\")),
                "'" + name + "' cannot be a model's name, because Windows takes it for a device");
        return models().resolve(name + ".json");
    }

    /** Where a session that starts now is recorded. */
    public Path recordingFile(@Nullable String subject) {
        return recordings().resolve(timestamp() + (subject == null ? "" : "_" + subject) + ".xdf");
    }

    public static String timestamp() {
        return LocalDateTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("yyyy-MM-dd_HH-mm-ss-SSS"));
    }

    /** What a folder holds, without hidden files, in natural order. A folder that has gone holds nothing. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !Recordings.nameOf(file).startsWith("."))
                    .sorted(Comparator.comparing(Recordings::nameOf, Text.NATURAL_ORDER))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
