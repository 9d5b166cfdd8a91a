package org.rolandic.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.engine.Epoch;
import org.rolandic.engine.Learner;
import org.rolandic.engine.TrialResult;
import org.rolandic.learning.Data;
import org.rolandic.support.InputException;

/** Scores one method on one subject under each protocol. Every setting is chosen inside the training trials. */
record SubjectRun(
        BenchmarkFile plan,
        Pipeline wired,
        List<String> classes,
        Supplier<Model> fromOthers,
        Folder whole,
        List<Folder> sessions) {
    /** The scored trials by the number of calibration trials, which is zero except on a learning curve. */
    Map<Integer, List<TrialResult>> under(Protocol protocol) {
        return switch (protocol) {
            case LIVE, ACROSS_SUBJECTS ->
                Map.of(0, Evaluation.run(new Learner(fromOthers.get()), epochs(whole), protocol == Protocol.LIVE));
            case LEARNING_CURVE -> curve();
            case WITHIN_SESSION ->
                Map.of(
                        0,
                        sessions.stream()
                                .flatMap(session -> folds(epochs(session)).stream())
                                .toList());
            case ACROSS_SESSIONS, LIVE_SESSIONS -> Map.of(0, laterSessions(protocol == Protocol.LIVE_SESSIONS));
        };
    }

    private List<Epoch> epochs(Folder folder) {
        return folder.epochs(wired, classes);
    }

    /** Each session is one task. All are this subject's own, so a refitted method keeps their trials. */
    private Learner trainedOn(List<List<Epoch>> own) {
        return new Learner(Model.train(
                wired.with(own.size() == 1 ? Pipeline.Trials.AUTO : Pipeline.Trials.POOLED),
                classes,
                own.stream()
                        .map(epochs -> Training.trials(epochs, classes))
                        .filter(task -> !task.isEmpty())
                        .toList(),
                "",
                List.of()));
    }

    private Map<Integer, List<TrialResult>> curve() {
        List<Epoch> all = epochs(whole);
        int longest = Collections.max(plan.calibration());
        InputException.require(
                longest < all.size(),
                "it has " + all.size() + " trials, which leaves none after " + longest + " for calibration");
        Map<Integer, List<TrialResult>> curve = new TreeMap<>();
        for (int count : plan.calibration()) {
            Learner learner = new Learner(fromOthers.get());
            if (count > 0) {
                Evaluation.run(learner, all.subList(0, count), true);
            }
            learner.planRefit(true);
            curve.put(count, Evaluation.run(learner, all.subList(longest, all.size()), false));
        }
        return curve;
    }

    private List<TrialResult> folds(List<Epoch> all) {
        int[] fold = new Data(
                        List.of(),
                        all.stream()
                                .mapToInt(epoch -> classes.indexOf(epoch.label()))
                                .toArray(),
                        classes.size())
                .folds(plan.folds());
        List<TrialResult> results = new ArrayList<>();
        for (int held : Arrays.stream(fold).distinct().toArray()) {
            Map<Boolean, List<Epoch>> split = IntStream.range(0, all.size())
                    .boxed()
                    .collect(Collectors.partitioningBy(
                            i -> fold[i] == held, Collectors.mapping(all::get, Collectors.toList())));
            results.addAll(Evaluation.run(
                    trainedOn(List.of(requireNonNull(split.get(false)))), requireNonNull(split.get(true)), false));
        }
        return results;
    }

    private List<TrialResult> laterSessions(boolean adapt) {
        InputException.require(sessions.size() > 1, "it has one session. List a pattern for each under `sessions`");
        return IntStream.range(1, sessions.size())
                .mapToObj(s -> Evaluation.run(
                        trainedOn(sessions.subList(0, s).stream()
                                .map(this::epochs)
                                .toList()),
                        epochs(sessions.get(s)),
                        adapt))
                .flatMap(List::stream)
                .toList();
    }
}
