package org.rolandic.evaluation;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rolandic.engine.Selection;

/**
 * How well one folder was spelled, or the means over several. A figure is null where nothing defines it, as accuracy
 * is without targets.
 *
 * @param trials the selections, with the undecided ones
 * @param undecided selections that got no answer; those with a target count as wrong
 * @param accuracy the share of right answers among the selections with a target, sure or not
 * @param seconds the mean time from the first flash to the answer
 * @param sure the share of answers that were sure
 * @param sureButWrong the number of sure answers that missed their target
 * @param pauseSeconds the median time from a selection's last flash to the next one's first
 * @param correctPerMinute right answers in a minute of flashes and pauses
 * @param sureCorrectPerMinute the same for those that were also sure, which are the ones that a speller types
 */
public record SpellingScores(
        @Nullable String name,
        int trials,
        int undecided,
        @Nullable Double accuracy,
        @Nullable Double seconds,
        @Nullable Double sure,
        int sureButWrong,
        @Nullable Double pauseSeconds,
        @Nullable Double correctPerMinute,
        @Nullable Double sureCorrectPerMinute,
        boolean seenInTraining,
        @Nullable String text,
        @Nullable List<Selection> results,
        @Nullable List<SpellingScores> subjects) {

    static SpellingScores of(String name, SpellingRun run, boolean seenInTraining, boolean everyTrial) {
        List<Selection> answers = run.answers();
        List<Selection> copied =
                answers.stream().filter(answer -> answer.target() != null).toList();
        Predicate<Selection> right = answer -> answer.symbol().equals(answer.target());
        Double pause = run.pauseSeconds();
        double minutes = pause == null
                ? 0
                : copied.stream()
                                .mapToDouble(answer -> answer.seconds() + pause)
                                .sum()
                        / 60;
        return new SpellingScores(
                name,
                run.selections(),
                run.selections() - answers.size(),
                ratio(count(copied, right), run.targets()),
                ratio(answers.stream().mapToDouble(Selection::seconds).sum(), answers.size()),
                ratio(count(answers, Selection::sure), answers.size()),
                count(copied, right.negate().and(Selection::sure)),
                pause,
                ratio(count(copied, right), minutes),
                ratio(count(copied, right.and(Selection::sure)), minutes),
                seenInTraining,
                answers.stream().map(Selection::symbol).collect(Collectors.joining()),
                everyTrial ? answers : null,
                null);
    }

    static SpellingScores overall(List<SpellingScores> subjects) {
        return new SpellingScores(
                null,
                subjects.stream().mapToInt(SpellingScores::trials).sum(),
                subjects.stream().mapToInt(SpellingScores::undecided).sum(),
                mean(subjects, SpellingScores::accuracy),
                mean(subjects, SpellingScores::seconds),
                mean(subjects, SpellingScores::sure),
                subjects.stream().mapToInt(SpellingScores::sureButWrong).sum(),
                mean(subjects, SpellingScores::pauseSeconds),
                mean(subjects, SpellingScores::correctPerMinute),
                mean(subjects, SpellingScores::sureCorrectPerMinute),
                subjects.stream().anyMatch(SpellingScores::seenInTraining),
                null,
                null,
                subjects);
    }

    private static int count(List<Selection> answers, Predicate<Selection> which) {
        return (int) answers.stream().filter(which).count();
    }

    private static @Nullable Double ratio(double part, double whole) {
        return whole > 0 ? Double.valueOf(part / whole) : null;
    }

    private static @Nullable Double mean(
            List<SpellingScores> subjects, Function<SpellingScores, @Nullable Double> figure) {
        List<Double> known =
                subjects.stream().map(figure).filter(Objects::nonNull).toList();
        return ratio(known.stream().mapToDouble(Double::doubleValue).sum(), known.size());
    }
}
