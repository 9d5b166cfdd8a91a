package org.rolandic.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Opens recordings of any known format, plain or gzipped. */
public final class Recordings {
    private static final Pattern NAME = Pattern.compile("(?i)[^.].*\\.(edf|bdf|gdf|xdf|xdfz|vhdr)(\\.gz)?");

    private Recordings() {}

    /** The recordings of a folder in natural order, or a file by itself. */
    public static List<Path> list(Path folder) {
        if (Files.isRegularFile(folder)) {
            return List.of(folder);
        }
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> all = entries.sorted(Comparator.comparing(Recordings::nameOf, Text.NATURAL_ORDER))
                    .toList();
            List<Path> files = all.stream()
                    .filter(file -> isRecording(file) && Files.isRegularFile(file))
                    .toList();
            InputException.require(
                    !files.isEmpty(),
                    folder + " holds no XDF, EDF, BDF, GDF or BrainVision recording. Found: "
                            + Text.list(all.stream().map(Recordings::nameOf).toList())
                            + (all.stream().anyMatch(Files::isDirectory)
                                    ? ". Give one folder per subject or day, such as " + folder.resolve("*")
                                    : ""));
            return files;
        } catch (IOException e) {
            throw InputException.of("read", folder, e);
        }
    }

    /** Whether a path has the name of a recording. */
    public static boolean isRecording(Path path) {
        return NAME.matcher(nameOf(path)).matches();
    }

    public static String nameOf(Path path) {
        return String.valueOf(path.toAbsolutePath().normalize().getFileName());
    }

    /** The runs of a file. Only a session in which the amplifier came back has more than one. */
    public static List<Recording> read(Path file) {
        return read(file, null);
    }

    /** As {@link #read(Path)}, with the EEG stream to take from an XDF file that has several. */
    public static List<Recording> read(Path file, @Nullable String stream) {
        try (FileInput in = new FileInput(file)) {
            String start = in.peek(8);
            if (start.startsWith("XDF:")) {
                return XdfReader.read(in, stream);
            } else if (start.startsWith("GDF ")) {
                return List.of(GdfReader.read(in));
            } else if (start.strip().equals("0") || start.endsWith("BIOSEMI")) {
                return List.of(EdfReader.read(in));
            } else if (nameOf(file).toLowerCase(Locale.ROOT).endsWith(".vhdr")) {
                return List.of(BrainVisionReader.read(file));
            }
            throw new InputException(
                    start.isEmpty()
                            ? "the file is empty"
                            : "it does not begin as an XDF, EDF, BDF or GDF file does."
                                    + " For BrainVision, give the .vhdr file");
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }
}
