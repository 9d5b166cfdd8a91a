package org.rolandic.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rolandic.study.Study;
import org.rolandic.study.StudyFile;
import org.rolandic.support.InputException;

/**
 * The report of some recordings.
 *
 * @param unread how many files could not be read to their end; the page says why
 */
public record StudyReport(String page, String trialsCsv, int people, int trials, int unread) {
    /** Reading a folder to train on it, against reading it to score it. */
    private static final double TRAINING_SHARE = 0.3;

    /** The page of one session, which may still be being written. It holds seconds of the signal, not the file. */
    public static String ofSession(Path file) {
        Findings findings = new Findings(warning -> {});
        Study study = Study.find(List.of(file), null, findings::warn);
        StudyFile session = study.files().get(0);
        InputException.require(session.session(), "Nothing of this session has been written yet");
        SessionReader.read(study, session, findings, Progress.NONE).stream()
                .filter(warning -> !warning.contains("cut off"))
                .forEach(warning -> findings.warn(session, warning));
        List<Person> people = findings.finish();
        InputException.require(!people.isEmpty(), "This session has no EEG yet");
        return StudyPage.of(people, findings.warnings);
    }

    /** The subject is the person of the recordings that name none, or null. */
    public static StudyReport of(
            List<Path> paths, @Nullable String subject, Scoring scoring, Progress progress, Consumer<String> warnings) {
        Findings findings = new Findings(warnings);
        Study study = Study.find(paths, subject, findings::warn);
        StartingModels models = new StartingModels(scoring);
        List<StudyFile> sessions =
                study.files().stream().filter(StudyFile::session).toList();
        List<List<StudyFile>> folders = folders(study);
        if (!sessions.isEmpty() && !scoring.equals(Scoring.USUAL)) {
            findings.warn("Sessions are reported as they were lived, so the options for scoring do not apply to them."
                    + " `rolandic evaluate` scores them anew.");
        }
        double training = models.trainsOn(folders) ? TRAINING_SHARE : 0;
        Steps steps = new Steps(
                progress,
                bytes(study.files())
                        + training
                                * folders.stream().mapToLong(StudyReport::bytes).sum());
        for (int i = 0; training > 0 && i < folders.size(); i++) {
            steps.next(training * bytes(folders.get(i)))
                    .at(0, "training on " + folders.get(i).get(0).person());
            models.learnFrom(folders.get(i), findings);
        }
        for (StudyFile file : sessions) {
            findings.attempt(
                    file,
                    () -> SessionReader.read(study, file, findings, steps.next((double) file.bytes()))
                            .forEach(warning -> findings.warn(file, warning)));
        }
        for (List<StudyFile> files : folders) {
            FolderReader reader = new FolderReader(files, scoring, models, findings);
            files.forEach(file -> findings.attempt(file, () -> reader.read(file, steps.next((double) file.bytes()))));
            reader.finish();
        }
        List<Person> people = findings.finish();
        InputException.require(!people.isEmpty(), "No recording could be read, so there is nothing to report");
        StudyReport report = new StudyReport(
                StudyPage.of(people, findings.warnings),
                TrialsCsv.of(people),
                people.size(),
                people.stream()
                        .flatMap(person -> person.runs().stream())
                        .mapToInt(run -> run.trials.size())
                        .sum(),
                findings.unread());
        progress.at(1, "");
        return report;
    }

    /** The recordings that are not sessions, by person, day and folder. */
    private static List<List<StudyFile>> folders(Study study) {
        return new ArrayList<>(study.files().stream()
                .filter(file -> !file.session())
                .collect(Collectors.groupingBy(
                        file -> List.of(
                                file.person(),
                                file.path().toAbsolutePath().normalize().resolveSibling(".")),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    private static long bytes(List<StudyFile> files) {
        return files.stream().mapToLong(StudyFile::bytes).sum();
    }

    /** Shares out the progress by the size of the work. */
    private static final class Steps {
        private final Progress progress;
        private final double total;
        private double done;

        Steps(Progress progress, double total) {
            this.progress = progress.part(0, 0.99);
            this.total = total;
        }

        Progress next(double work) {
            done += work;
            return progress.part((done - work) / total, work / total);
        }
    }
}
