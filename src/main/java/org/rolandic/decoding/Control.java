package org.rolandic.decoding;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a model knows of how a person's windows add up to decisions. It has no part in the prediction of a window or
 * of a trial.
 *
 * @param margin of the cued class's score above the mean score of the classes that are not rest
 * @param rest null for features that it cannot read
 */
public record Control(
        Accrual accrual, Moments margin, @Nullable RestDetector rest) {
    private static final Moments USUAL_MARGIN = Moments.prior(0.2, 0);

    /**
     * The same, worked out for use on every window by one thread.
     *
     * @param weights of the hypotheses of {@link Accrual}
     * @param gain the log odds per second that a difference of 2 between two classes' scores gives
     */
    public record Weighing(
            double[] weights, double boldness, double gain, double margin, RestDetector.@Nullable Scorer rest) {
        boolean finite() {
            return Double.isFinite(boldness + gain + margin + (rest == null ? 0 : rest.logOdds(1)));
        }
    }

    /** Whether a class stands for doing nothing. Outside trials it commands nothing. */
    public static boolean isRest(@Nullable String label) {
        return "rest".equalsIgnoreCase(label) || "idle".equalsIgnoreCase(label);
    }

    /** The indices of the classes that a person has to try for. */
    public static int[] active(List<String> classes) {
        boolean allRest = classes.stream().allMatch(Control::isRest);
        return IntStream.range(0, classes.size())
                .filter(k -> allRest || !isRest(classes.get(k)))
                .toArray();
    }

    /** The mean score of some classes. */
    public static double meanOf(double[] scores, int[] classes) {
        double sum = 0;
        for (int k : classes) {
            sum += scores[k];
        }
        return sum / classes.length;
    }

    /** The state in which a training person starts, to show what people are like. */
    static Control unknown() {
        return new Control(Accrual.flat(), Moments.NONE, null);
    }

    /** The prior of a new person, from the tasks and from what some of them showed when they were left out. */
    static Control train(Pipeline pipeline, List<String> classes, List<List<Trial>> tasks, List<Control> people) {
        return new Control(
                Accrual.flat().informedBy(people.stream().map(Control::accrual).toList()),
                USUAL_MARGIN.informedBy(people.stream().map(Control::margin).toList()),
                RestDetector.suits(pipeline.features()) ? RestDetector.train(pipeline, trying(classes, tasks)) : null);
    }

    /** The prior with more tasks in it, and nothing of what it has adapted to. */
    Control extend(List<String> classes, List<List<Trial>> tasks) {
        return new Control(
                accrual.informedBy(List.of()),
                margin.informedBy(List.of()),
                rest == null ? null : rest.extend(trying(classes, tasks)));
    }

    private static List<List<Trial>> trying(List<String> classes, List<List<Trial>> tasks) {
        return tasks.stream()
                .map(task -> task.stream()
                        .filter(trial -> !isRest(classes.get(trial.label())))
                        .toList())
                .toList();
    }

    /** Learns a trial, with the scores that the model gave its windows before. */
    Control learn(Pipeline pipeline, List<String> classes, Trial trial, Function<double[][], double[]> scorer) {
        List<Course.Glimpse> glimpses = trial.course().glimpses();
        List<double[]> scores = glimpses.stream()
                .map(glimpse -> scorer.apply(glimpse.features()))
                .toList();
        Accrual next = accrual.learn(pipeline, trial, scores);
        if (isRest(classes.get(trial.label()))) {
            return new Control(next, margin, rest);
        }
        int[] active = active(classes);
        double above = IntStream.range(0, scores.size())
                .filter(i -> Course.isWhole(glimpses.get(i), pipeline))
                .mapToDouble(i -> scores.get(i)[trial.label()] - meanOf(scores.get(i), active))
                .average()
                .orElse(Double.NaN);
        return new Control(
                next,
                Double.isFinite(above) ? margin.plus(above) : margin,
                rest == null ? null : rest.learn(pipeline, trial));
    }

    Weighing weighing() {
        return new Weighing(
                accrual.weights(),
                accrual.boldness(),
                accrual.meanGain(),
                Math.max(0, margin.mean()),
                rest == null ? null : rest.scorer());
    }
}
