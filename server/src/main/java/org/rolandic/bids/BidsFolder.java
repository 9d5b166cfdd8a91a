package org.rolandic.bids;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rolandic.recording.Recordings;
import org.rolandic.study.Take;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** A BIDS data set on disk. It gains runs, and no file of it is ever replaced. */
final class BidsFolder {
    private static final int RUN_DEPTH = 4;

    private final Path root;
    private final String task;
    private final Participants participants;
    private final Map<Origin, String> exported = new LinkedHashMap<>();

    BidsFolder(Path root, String task) {
        InputException.require(
                task.matches("[A-Za-z0-9]+"), "--task takes letters and digits only, not '" + task + "'");
        InputException.require(!Files.isRegularFile(root), "--bids takes a folder, but " + root + " is a file");
        this.root = root;
        this.task = task;
        participants = new Participants(root);
        try (Stream<Path> files = Files.exists(root) ? Files.walk(root.toRealPath(), RUN_DEPTH) : Stream.empty()) {
            files.filter(file -> Recordings.nameOf(file).matches("sub-.*_eeg\\.json"))
                    .filter(file -> Recordings.nameOf(file.resolveSibling(".")).equals("eeg"))
                    .sorted()
                    .forEach(file -> Origin.in(file)
                            .ifPresent(origin ->
                                    exported.put(origin, Recordings.nameOf(file).replace(BidsRun.SIDECAR, ""))));
        } catch (IOException e) {
            throw InputException.of("read", root, e);
        }
    }

    /** The run that has these very samples. */
    Optional<String> holding(Origin origin) {
        return Optional.ofNullable(exported.get(origin));
    }

    /** A run that came from the same session, when that was shorter or longer. */
    Optional<String> overlapping(Origin origin) {
        return exported.entrySet().stream()
                .filter(entry -> entry.getKey().start().equals(origin.start()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Returns the run's name. Its files are written aside first, so a full disk leaves no half of a run. */
    String add(BidsRun run, Origin origin) {
        Take take = run.take();
        String subject = "sub-" + participants.labelOf(take.person());
        String day = take.file().day().replaceAll("[^A-Za-z0-9]", "");
        try {
            Files.createDirectories(root);
            String session = spelling(root.resolve(subject), "ses-" + (day.isEmpty() ? "01" : day));
            Path folder = root.resolve(subject).resolve(session).resolve("eeg");
            String series =
                    subject + "_" + session + "_task-" + task + (take.file().simulated() ? "_acq-simulated" : "");
            String name = series + Text.format("_run-%02d", lastRun(folder, series) + 1);
            Path draft = Files.createTempDirectory(root, ".draft");
            try {
                List<String> files = run.write(draft, name, task, origin);
                describe();
                participants.add(take.person());
                Files.createDirectories(folder);
                for (String file : files) {
                    Files.move(draft.resolve(file), folder.resolve(file));
                }
            } finally {
                for (String left : namesIn(draft)) {
                    Files.delete(draft.resolve(left));
                }
                Files.delete(draft);
            }
            exported.put(origin, name);
            return name;
        } catch (IOException e) {
            throw InputException.of("write to", root, e);
        }
    }

    /** Names that differ only in case are one folder on Windows, and an error in BIDS. */
    private static String spelling(Path parent, String name) throws IOException {
        return namesIn(parent).stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElse(name);
    }

    private static int lastRun(Path folder, String series) throws IOException {
        Pattern run = Pattern.compile("(?i)" + series + "_run-(\\d{1,9})_.*");
        return namesIn(folder).stream()
                .map(run::matcher)
                .filter(Matcher::matches)
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElse(0);
    }

    /** Writes the files about the whole data set that it still lacks. */
    private void describe() throws IOException {
        List<String> present = namesIn(root);
        for (String name : List.of("dataset_description.json", "README", "participants.json")) {
            boolean wanted = participants.keepsIds() || !name.equals("participants.json");
            if (wanted && present.stream().noneMatch(other -> other.equals(name) || other.startsWith(name + "."))) {
                Files.write(root.resolve(name), Text.resource(BidsFolder.class, name), StandardOpenOption.CREATE_NEW);
            }
        }
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return entries.map(Recordings::nameOf).toList();
        }
    }
}
