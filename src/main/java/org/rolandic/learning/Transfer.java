package org.rolandic.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.signal.Rounding;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/**
 * Bayesian linear regression on class codes, from a prior that stays sound with few tasks: a sphere, plus the spread
 * of the tasks' weights, plus a term along their mean. It has no intercept. Vectors are centred instead on the mean
 * of the class means, so that a class that is cued more often is not favoured.
 *
 * @param tasks what the prior keeps of each training task
 * @param sums the sum of the learned vectors of each class
 * @param counts the number of learned vectors of each class
 * @param belief the posterior, or null before the first label
 */
public record Transfer(
        List<Task> tasks,
        List<Packed> sums,
        double[] counts,
        @Nullable Gaussian belief) {
    private static final double SPHERE = 0.01;
    private static final double SPREAD = 2;
    private static final double ALONG_MEAN = 3;

    /** The number of vectors that the training tasks' centre is worth. */
    private static final double CENTRE_WEIGHT = 8;

    /** A task's ridge weights, one vector per output, and its centre. */
    public record Task(List<Packed> weights, Packed centre) {
        public static Task of(Data data) {
            double[] centre = Rows.mean(IntStream.range(0, data.classes())
                    .mapToObj(data::of)
                    .filter(rows -> !rows.isEmpty())
                    .map(Rows::mean)
                    .toList());
            List<double[]> centred = data.map(x -> Rows.minus(x, centre)).x();
            double[][] codes = codes(data.classes());
            return new Task(
                    IntStream.range(0, data.classes() - 1)
                            .mapToObj(j -> new Packed(Ridge.solve(
                                    centred,
                                    Arrays.stream(data.labels())
                                            .mapToDouble(k -> codes[k][j])
                                            .toArray(),
                                    1 / SPHERE)))
                            .toList(),
                    new Packed(centre));
        }
    }

    public static Transfer of(List<Task> tasks, int classes, int size) {
        return new Transfer(
                tasks, Collections.nCopies(classes, new Packed(new double[size])), new double[classes], null);
    }

    /** The corners of a regular simplex in one dimension fewer than there are classes: -1 and 1 for two. */
    private static double[][] codes(int classes) {
        double[][] codes = new double[classes][classes - 1];
        for (int j = 1; j < classes; j++) {
            for (int k = 0; k <= j; k++) {
                codes[k][j - 1] = (k < j ? -1 : j) * Math.sqrt(2.0 / (j * (j + 1)));
            }
        }
        return codes;
    }

    private Gaussian prior() {
        int size = sums.get(0).values().length;
        double perClass = 2.0 / counts.length;
        List<double[]> means = new ArrayList<>();
        List<Packed> factors = new ArrayList<>();
        for (int j = 0; j < counts.length - 1; j++) {
            int output = j;
            List<double[]> weights = tasks.stream()
                    .map(task -> task.weights().get(output).values())
                    .toList();
            double[] mean = weights.isEmpty() ? new double[size] : Rows.mean(weights);
            means.add(mean);
            factors.add(new Packed(Rows.times(mean, Math.sqrt(ALONG_MEAN * perClass))));
            weights.forEach(w -> factors.add(
                    new Packed(Rows.times(Rows.minus(w, mean), Math.sqrt(SPREAD * perClass / weights.size())))));
        }
        return Gaussian.of(means, new LowRank(SPHERE, factors).dense(size));
    }

    public Gaussian current() {
        return belief == null ? prior() : belief;
    }

    /** For each class, the weights that give its score. */
    public List<double[]> classWeights() {
        List<double[]> means = current().means().stream().map(Packed::values).toList();
        return Arrays.stream(codes(counts.length))
                .map(code -> Rows.combine(means, code))
                .toList();
    }

    private double[] centre() {
        double[] centre = new double[sums.get(0).values().length];
        double[] usual = tasks.isEmpty()
                ? centre.clone()
                : Rows.mean(tasks.stream().map(task -> task.centre().values()).toList());
        double pseudo = CENTRE_WEIGHT / counts.length;
        for (int k = 0; k < counts.length; k++) {
            double share = 1 / (counts[k] + pseudo) / counts.length;
            Rows.addScaled(centre, share, sums.get(k).values());
            Rows.addScaled(centre, share * pseudo, usual);
        }
        return centre;
    }

    /** Writes a score per class: the predicted code over its standard deviation. It allocates nothing per call. */
    public BiConsumer<double[], double[]> scorer(Rounding rounding) {
        Gaussian now = current();
        double[] centre = centre();
        double[][] codes = codes(counts.length);
        double[] input = new double[centre.length];
        ToDoubleFunction<double[]> variance = now.variance(rounding);
        return (x, scores) -> {
            System.arraycopy(x, 0, input, 0, input.length);
            Rows.addScaled(input, -1, centre);
            double deviation = Math.sqrt(1 + variance.applyAsDouble(input));
            Arrays.fill(scores, 0);
            for (int j = 0; j < scores.length - 1; j++) {
                double output = Rows.dot(now.mean(j), input) / deviation;
                for (int k = 0; k < scores.length; k++) {
                    scores[k] += codes[k][j] * output;
                }
            }
        };
    }

    public Transfer learn(double[] x, int label, double forget) {
        double[] input = Rows.minus(x, centre());
        Gaussian before = current().forget(forget, this::prior);
        double[] errors = codes(counts.length)[label];
        Arrays.setAll(errors, j -> errors[j] - Rows.dot(before.mean(j), input));
        List<double[]> nextSums =
                sums.stream().map(sum -> Rows.times(sum.values(), 1 - forget)).toList();
        Rows.addScaled(nextSums.get(label), 1, x);
        double[] nextCounts = Rows.times(counts, 1 - forget);
        nextCounts[label]++;
        return new Transfer(tasks, Packed.all(nextSums), nextCounts, before.observe(input, errors));
    }
}
