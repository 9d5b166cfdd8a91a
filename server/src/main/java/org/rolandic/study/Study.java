package org.rolandic.study;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.recording.ReadOptions;
import org.rolandic.recording.Recordings;
import org.rolandic.stream.Mapping;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** The recordings below some paths, each once, by person and day. None is held in memory. */
public final class Study {
    private final @Nullable String subject;
    private final Consumer<String> warnings;
    private final List<StudyFile> files = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();
    private final Map<List<Object>, StudyFile> sessions = new HashMap<>();
    private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> otherSpellings = new HashSet<>();

    private Study(@Nullable String subject, Consumer<String> warnings) {
        this.subject = subject;
        this.warnings = warnings;
    }

    /**
     * Finds session files and other recordings, also in folders of folders and in data folders.
     *
     * @param subject the person of every recording that is not a session with a subject of its own, or null
     */
    public static Study find(List<Path> paths, @Nullable String subject, Consumer<String> warnings) {
        InputException.require(subject == null || !subject.isBlank(), "--subject needs a name");
        Study study = new Study(subject, warnings);
        for (Path path : paths) {
            InputException.require(Files.exists(path), "Cannot read " + path + ": no such file or folder");
            int before = study.files.size();
            study.add(path);
            if (study.files.size() == before && paths.size() > 1) {
                warnings.accept(path + " adds no recording.");
            }
        }
        InputException.require(!study.files.isEmpty(), "There is no recording in " + Text.list(paths));
        study.files.sort(Comparator.comparing(StudyFile::person, Text.NATURAL_ORDER)
                .thenComparing(StudyFile::day, Text.NATURAL_ORDER)
                .thenComparing(file -> requireNonNullElse(file.started(), Instant.MIN))
                .thenComparing(file -> file.path().toString(), Text.NATURAL_ORDER));
        return study;
    }

    private void add(Path path) {
        try {
            if (!seen.add(path.toRealPath())) {
                return;
            }
            if (!Files.isDirectory(path)) {
                keep(Whereabouts.of(path, subject));
            } else if (Files.isDirectory(path.resolve("recordings")) && Files.isDirectory(path.resolve("profiles"))) {
                add(path.resolve("recordings"));
            } else {
                addWithin(path);
            }
        } catch (IOException e) {
            warnings.accept(InputException.of("read", path, e).getMessage() + ". It is left out.");
        } catch (InputException e) {
            warnings.accept(e.getMessage() + ". It is left out.");
        }
    }

    private void addWithin(Path folder) throws IOException {
        try (Stream<Path> listed = Files.list(folder)) {
            List<Path> entries = listed.filter(
                            entry -> !Recordings.nameOf(entry).startsWith("."))
                    .sorted(Comparator.comparing(Recordings::nameOf, Text.NATURAL_ORDER))
                    .toList();
            Recordings.among(entries, warnings).forEach(this::add);
            entries.stream().filter(Files::isDirectory).forEach(this::add);
        }
    }

    private void keep(StudyFile file) {
        Instant started = file.started();
        StudyFile twin = started == null ? null : sessions.putIfAbsent(List.of(started, file.person()), file);
        if (twin == null) {
            files.add(new StudyFile(
                    file.path(), person(file.person()), file.day(), started, file.format(), file.simulated()));
        } else {
            warnings.accept(file.name() + " is the same session as " + twin.name() + ". It is left out.");
        }
    }

    /** By person, day and time. */
    public List<StudyFile> files() {
        return List.copyOf(files);
    }

    /** The one spelling of a person, since IDs match in any letter case. Null is a session without a subject. */
    public String person(@Nullable String id) {
        String given = requireNonNullElse(id, requireNonNullElse(subject, Whereabouts.UNNAMED));
        String first = spellings.computeIfAbsent(given, same -> given);
        if (!first.equals(given) && otherSpellings.add(given)) {
            warnings.accept(given + " and " + first + " are taken for one person.");
        }
        return first;
    }

    /**
     * Reads one file whole, and gives its warnings.
     *
     * @param mapping gives the markers their classes
     * @param stream the EEG stream to take from an XDF file that has several, or null
     */
    public List<Take> read(StudyFile file, Mapping mapping, @Nullable String stream) {
        ReadOptions options = new ReadOptions(stream, file.session() ? Mapping.NONE : mapping);
        List<Take> takes = new Takes(this, file, mapping).of(Recordings.read(file.path(), options));
        takes.stream()
                .flatMap(take -> take.recording().warnings().stream())
                .distinct()
                .forEach(warning -> warn(file, warning));
        return takes;
    }

    void warn(StudyFile file, String warning) {
        warnings.accept(file.name() + ": " + warning);
    }
}
