package org.rolandic.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Mapping;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Opens recordings of any known format, plain or gzipped. */
public final class Recordings {
    private Recordings() {}

    /** The recordings of a folder in natural order, or a file by itself. */
    public static List<Path> list(Path folder) {
        return list(folder, warning -> {});
    }

    /** As {@link #list(Path)}, with a warning for each file that is left out though it might be a recording. */
    public static List<Path> list(Path folder, Consumer<String> warnings) {
        if (Files.isRegularFile(folder)) {
            return List.of(folder);
        }
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> all = entries.sorted(Comparator.comparing(Recordings::nameOf, Text.NATURAL_ORDER))
                    .toList();
            List<Path> files = among(all, warnings);
            InputException.require(
                    !files.isEmpty(),
                    folder + " holds no " + Format.NAMES + " recording. Found: "
                            + Text.list(all.stream().map(Recordings::nameOf).toList())
                            + (all.stream().anyMatch(Files::isDirectory)
                                    ? ". Give one folder per subject or day, such as " + folder
                                            + folder.getFileSystem().getSeparator() + "*"
                                    : ""));
            return files;
        } catch (IOException e) {
            throw InputException.of("read", folder, e);
        }
    }

    /** The recordings among files of any folders, in their order, and each run once. */
    public static List<Path> among(List<Path> files, Consumer<String> warnings) {
        Set<Path> found = new HashSet<>();
        files.stream()
                .collect(Collectors.groupingBy(
                        file -> file.resolveSibling("."), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(folder -> found.addAll(FolderContents.recordings(folder, warnings)));
        return files.stream().filter(found::contains).toList();
    }

    /** Whether a path has the name of a recording, and for text and {@code .dat} files the content too. */
    public static boolean isRecording(Path path) {
        return FolderContents.isRecording(path);
    }

    public static String nameOf(Path path) {
        return String.valueOf(path.toAbsolutePath().normalize().getFileName());
    }

    /** The runs of a file. Only a session in which the amplifier came back has more than one. */
    public static List<Recording> read(Path file) {
        return read(file, ReadOptions.NONE);
    }

    /** As {@link #read(Path)}, with the EEG stream to take from an XDF file that has several. */
    public static List<Recording> read(Path file, @Nullable String stream) {
        return read(file, new ReadOptions(stream, Mapping.NONE));
    }

    /** As {@link #read(Path)}, with what the user says about the file. */
    public static List<Recording> read(Path file, ReadOptions options) {
        Mapping mapping = options.mapping();
        try (FileInput in = new FileInput(file)) {
            return switch (Format.of(in, file)) {
                case XDF -> XdfReader.read(in, options.stream(), mapping);
                case EDF -> atTrueRate(EdfReader.read(in, mapping), mapping);
                case GDF -> atTrueRate(GdfReader.read(in, mapping), mapping);
                case BRAINVISION -> atTrueRate(BrainVisionReader.read(in, file), mapping);
                case BCI2000 -> atTrueRate(Bci2000Reader.read(in, mapping.trigger()), mapping);
                case FIF -> atTrueRate(FifReader.read(in, mapping), mapping);
                case EEGLAB -> atTrueRate(EeglabReader.read(in, file), mapping);
                case TEXT -> List.of(TextReader.read(in, mapping));
            };
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    private static List<Recording> atTrueRate(Recording run, Mapping mapping) {
        return List.of(mapping.rate() == null ? run : Runs.atRate(run, mapping.rate()));
    }
}
