package org.rolandic.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.engine.Epoch;
import org.rolandic.engine.Learner;
import org.rolandic.engine.Tally;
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
        List<Folder> sessions,
        Consumer<String> notices) {
    /**
     * Scored trials.
     *
     * @param calibration the number of calibration trials, which is zero except on a learning curve
     * @param tally null where the protocol takes trials out of their recording, so that no engine runs
     */
    record Result(
            int calibration,
            List<TrialResult> trials,
            @Nullable Tally tally) {}

    List<Result> under(Protocol protocol) {
        return switch (protocol) {
            case LIVE, ACROSS_SUBJECTS ->
                List.of(pooled(List.of(Evaluation.from(fromOthers.get(), whole, protocol != Protocol.LIVE))));
            case LEARNING_CURVE -> curve();
            case WITHIN_SESSION ->
                List.of(new Result(
                        0,
                        sessions.stream()
                                .flatMap(session -> folds(epochs(session)).stream())
                                .toList(),
                        null));
            case ACROSS_SESSIONS, LIVE_SESSIONS -> List.of(pooled(laterSessions(protocol == Protocol.ACROSS_SESSIONS)));
        };
    }

    private Result pooled(List<Evaluation.Outcome> outcomes) {
        outcomes.forEach(outcome -> outcome.notices().forEach(notices));
        return new Result(
                0,
                outcomes.stream().flatMap(outcome -> outcome.trials().stream()).toList(),
                outcomes.stream().map(Evaluation.Outcome::tally).reduce(Tally.NONE, Tally::plus));
    }

    private List<Epoch> epochs(Folder folder) {
        return folder.epochs(wired, classes);
    }

    /** Each session is one task. All are this subject's own, so a refitted method keeps their trials. */
    private Model trainedOn(List<List<Epoch>> own) {
        return Model.train(
                wired.with(own.size() == 1 ? Pipeline.Trials.AUTO : Pipeline.Trials.POOLED),
                classes,
                own.stream()
                        .map(epochs -> Training.trials(epochs, classes))
                        .filter(task -> !task.isEmpty())
                        .toList(),
                "",
                List.of());
    }

    private List<Result> curve() {
        List<Epoch> all = epochs(whole);
        int longest = Collections.max(plan.calibration());
        InputException.require(
                longest < all.size(),
                "it has " + all.size() + " trials, which leaves none after " + longest + " for calibration");
        List<Result> curve = new ArrayList<>();
        for (int count : new TreeSet<>(plan.calibration())) {
            Learner learner = new Learner(fromOthers.get());
            if (count > 0) {
                Evaluation.run(learner, all.subList(0, count), true);
            }
            learner.planRefit(true);
            curve.add(new Result(count, Evaluation.run(learner, all.subList(longest, all.size()), false), null));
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
                    new Learner(trainedOn(List.of(requireNonNull(split.get(false))))),
                    requireNonNull(split.get(true)),
                    false));
        }
        return results;
    }

    private List<Evaluation.Outcome> laterSessions(boolean frozen) {
        InputException.require(sessions.size() > 1, "it has one session. List a pattern for each under `sessions`");
        return IntStream.range(1, sessions.size())
                .mapToObj(s -> Evaluation.from(before(s), sessions.get(s), frozen))
                .toList();
    }

    /** The model of the sessions before the one with this index. */
    Model before(int session) {
        return trainedOn(sessions.subList(0, session).stream().map(this::epochs).toList());
    }
}
