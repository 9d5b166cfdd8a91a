package org.rolandic.evaluation;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.engine.Tally;
import org.rolandic.support.AtomicFile;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;
import org.rolandic.support.Text;
import org.rolandic.support.Threads;

/** Runs every method on every subject, on all cores. Each finished job is kept on disk, so a stopped run resumes. */
public final class Benchmark {
    /**
     * One subject's scores.
     *
     * @param calibration the number of calibration trials, which is zero except on a learning curve
     * @param tally the windows and decisions of the engine; null under a protocol that runs none
     */
    public record Row(
            String dataset,
            String subject,
            String method,
            Protocol protocol,
            int calibration,
            boolean openToEyes,
            Scores scores,
            @Nullable Tally tally) {}

    private record Job(int version, List<Row> rows) {}

    /** Changes whenever kept jobs would no longer be comparable with new ones. */
    private static final int JOB_VERSION = 2;

    private final BenchmarkFile plan;
    private final Path base;
    private final Path jobs;
    private final Consumer<String> progress;
    private final List<String> failures = new CopyOnWriteArrayList<>();
    private final AtomicInteger done = new AtomicInteger();
    private int total;

    public Benchmark(BenchmarkFile plan, Path base, Path out, Consumer<String> progress) {
        this.plan = plan;
        this.base = base;
        this.jobs = out.resolve("jobs");
        this.progress = progress;
    }

    public List<Row> run() {
        Map<String, Pipeline> methods = plan.named(base, warning -> progress.accept("Warning: " + warning));
        List<Cohort> cohorts = plan.datasets().stream().map(Cohort::new).toList();
        total = methods.size()
                * cohorts.stream().mapToInt(cohort -> cohort.scored.size()).sum();
        List<Row> rows = new ArrayList<>();
        cohorts.forEach(cohort -> methods.forEach((name, pipeline) -> rows.addAll(cohort.run(name, pipeline))));
        return rows;
    }

    /** The jobs that could not be scored, each with its reason. */
    public List<String> failures() {
        return failures;
    }

    private static Optional<List<Row>> kept(Path file) {
        try {
            return Optional.of(Json.MAPPER.readValue(Files.readAllBytes(file), Job.class))
                    .filter(job -> job.version() == JOB_VERSION)
                    .map(Job::rows);
        } catch (IOException notDone) {
            return Optional.empty();
        }
    }

    /** The subjects of one data set, with their recordings. */
    private final class Cohort {
        private final Dataset dataset;
        private final List<Dataset.Subject> subjects;
        private final List<Integer> scored;
        private final List<Folder> folders;

        /** Each subject's sessions, each of which is one task of a prior. */
        private final List<List<Folder>> sessions;

        private final List<Protocol> protocols;
        private final String contents;

        Cohort(Dataset dataset) {
            this.dataset = dataset;
            subjects = dataset.subjects(base, progress);
            scored =
                    IntStream.range(dataset.transfer(), subjects.size()).boxed().toList();
            folders = subjects.stream()
                    .map(subject -> dataset.open(subject.name(), subject.files(), progress))
                    .toList();
            sessions = IntStream.range(0, subjects.size())
                    .mapToObj(s -> subjects.get(s).sessions().size() == 1
                            ? List.of(folders.get(s))
                            : subjects.get(s).sessions().stream()
                                    .map(files -> dataset.open(subjects.get(s).name(), files, warning -> {}))
                                    .toList())
                    .toList();
            protocols = requireNonNullElse(dataset.protocols(), plan.protocols());
            contents = subjects.stream()
                    .flatMap(subject -> subject.files().stream())
                    .map(file -> file + " " + file.toFile().length() + " "
                            + file.toFile().lastModified())
                    .collect(Collectors.joining("\n"));
        }

        private Path jobFile(String method, Pipeline pipeline, int subject) {
            return jobs.resolve(Text.fingerprint(Json.bytes(List.of(
                            dataset, contents, method, pipeline, protocols, plan.folds(), plan.calibration(), subject)))
                    + ".json");
        }

        List<Row> run(String method, Pipeline pipeline) {
            if (scored.stream().allMatch(s -> kept(jobFile(method, pipeline, s)).isPresent())) {
                done.addAndGet(scored.size());
                return scored.stream()
                        .flatMap(s -> kept(jobFile(method, pipeline, s)).orElseThrow().stream())
                        .toList();
            }
            Training.read(pipeline, folders, step -> {});
            Pipeline wired = Training.wire(pipeline, folders);
            List<String> classes = folders.get(0).mappedClasses();
            Threads.map(folders, folder -> folder.epochs(wired, classes));
            Function<IntStream, Supplier<Model>> trained = others -> {
                List<Folder> tasks =
                        others.mapToObj(sessions::get).flatMap(List::stream).toList();
                return once(() -> Model.train(wired, classes, Training.tasks(wired, classes, tasks), "", List.of()));
            };
            Supplier<Model> shared = trained.apply(IntStream.range(0, dataset.transfer()));
            return Threads.map(scored, s -> {
                        Dataset.Subject subject = subjects.get(s);
                        Folder whole = folders.get(s);
                        Supplier<Model> fromOthers = dataset.transfer() > 0
                                ? shared
                                : trained.apply(
                                        IntStream.range(0, subjects.size()).filter(other -> other != s));
                        Path file = jobFile(method, pipeline, s);
                        List<Row> rows = kept(file)
                                .orElseGet(() -> score(
                                        method,
                                        new SubjectRun(
                                                plan,
                                                wired,
                                                classes,
                                                fromOthers,
                                                whole,
                                                sessions.get(s),
                                                notice -> progress.accept(dataset.name() + " " + subject.name() + " "
                                                        + method + ": " + notice)),
                                        file));
                        progress.accept("[" + done.incrementAndGet() + "/" + total + "] " + dataset.name() + " "
                                + subject.name() + " " + method);
                        return rows;
                    })
                    .stream()
                    .flatMap(List::stream)
                    .toList();
        }

        private List<Row> score(String method, SubjectRun run, Path file) {
            List<Row> rows = new ArrayList<>();
            try {
                protocols.forEach(protocol -> run.under(protocol)
                        .forEach(result -> rows.add(new Row(
                                dataset.name(),
                                run.whole().name(),
                                method,
                                protocol,
                                result.calibration(),
                                run.wired().features().openToEyes(),
                                Scores.of(result.trials()),
                                result.tally()))));
            } catch (InputException | ArithmeticException e) {
                failures.add(dataset.name() + " " + run.whole().name() + " " + method + ": " + e.getMessage());
                return rows;
            }
            AtomicFile.write(file, Json.bytes(new Job(JOB_VERSION, rows)));
            return rows;
        }
    }

    private static Supplier<Model> once(Supplier<Model> work) {
        Map<Boolean, Model> result = new ConcurrentHashMap<>();
        return () -> result.computeIfAbsent(true, key -> work.get());
    }
}
