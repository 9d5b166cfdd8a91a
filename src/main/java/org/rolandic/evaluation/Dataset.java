package org.rolandic.evaluation;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;
import org.rolandic.stream.Mapping;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * A data set of a benchmark.
 *
 * @param sessions one glob below the folder for each session, in order
 * @param subject a regular expression whose first match in a file's path below the folder names its subject
 * @param transfer if above zero, the first so many subjects only train, and only the rest are scored
 * @param protocols the data set's own protocols, instead of the benchmark's
 */
public record Dataset(
        String name,
        String folder,
        List<String> sessions,
        String subject,
        Map<String, String> events,
        List<String> channels,
        List<String> pick,
        @Nullable String markers,
        @Nullable String trigger,
        @Nullable Long triggerMask,
        @Nullable Double rate,
        int transfer,
        @Nullable TrueLabels labels,
        @Nullable List<Protocol> protocols) {
    /** A subject's files, by session. */
    record Subject(String name, List<List<Path>> sessions) {
        List<Path> files() {
            return sessions.stream().flatMap(List::stream).toList();
        }
    }

    public Dataset {
        InputException.require(
                name != null && events != null && transfer >= 0, "A data set needs a `name` and `events`");
        folder = requireNonNullElse(folder, ".");
        sessions = requireNonNullElse(sessions, List.of("*/*"));
        subject = requireNonNullElse(subject, "[^/]+");
        channels = requireNonNullElse(channels, List.of());
        pick = requireNonNullElse(pick, List.of());
    }

    List<Subject> subjects(Path base, Consumer<String> warnings) {
        Path root = base.resolve(folder).toAbsolutePath().normalize();
        Map<String, List<List<Path>>> found = new TreeMap<>(Text.NATURAL_ORDER);
        try (Stream<Path> walk = Files.walk(root, 4, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = walk.filter(Files::isRegularFile)
                    .sorted(Comparator.comparing(Path::toString, Text.NATURAL_ORDER))
                    .toList();
            for (String session : sessions) {
                PathMatcher glob = root.getFileSystem().getPathMatcher("glob:" + session);
                List<Path> matching = files.stream()
                        .filter(file -> glob.matches(root.relativize(file)))
                        .toList();
                Recordings.among(matching, warnings).stream()
                        .map(root::relativize)
                        .collect(Collectors.groupingBy(
                                this::subjectOf, Collectors.mapping(root::resolve, Collectors.toList())))
                        .forEach((who, runs) -> found.computeIfAbsent(who, key -> new ArrayList<>())
                                .add(runs));
            }
        } catch (IOException e) {
            throw InputException.of("read", root, e);
        } catch (PatternSyntaxException e) {
            throw new InputException(name + ": '" + e.getPattern() + "' is no valid pattern: " + e.getDescription(), e);
        }
        InputException.require(
                !found.isEmpty(),
                name + ": no recording in " + root + " matches " + Text.list(sessions)
                        + ". Say where the data is with --data");
        InputException.require(
                found.size() > transfer,
                name + ": the first " + transfer + " subjects only train, but " + root + " holds " + found.size());
        return found.entrySet().stream()
                .map(entry -> new Subject(entry.getKey(), entry.getValue()))
                .toList();
    }

    private String subjectOf(Path file) {
        Matcher match = Pattern.compile(subject)
                .matcher(file.toString().replace(file.getFileSystem().getSeparator(), "/"));
        return match.find() && !match.group().isEmpty() ? match.group() : name;
    }

    Folder open(String who, List<Path> files, Consumer<String> warnings) {
        Mapping mapping = new Mapping(events, channels, pick, trigger, rate, markers, triggerMask, false);
        Function<Path, List<Recording>> reader = Folder.reader(null, mapping, warnings);
        return new Folder(
                who,
                files.stream()
                        .<Supplier<List<Recording>>>map(file -> () -> reader.apply(file).stream()
                                .map(run -> labels == null ? run : labels.reveal(file, run))
                                .toList())
                        .toList(),
                mapping,
                warnings);
    }
}
