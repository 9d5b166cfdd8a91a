package org.rolandic.learning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.signal.Rows;

/**
 * Common spatial-spectral boosting of two classes, on vectors of covariance triangles. Each round tries random pairs
 * of a band and a set of channels, fits CSP and LDA to a pool in which misclassified trials have more copies, and adds
 * the one vote that fits best. Copies are kept as counts.
 *
 * @param slowGroups how many further values of each channel follow the triangles, and join every vote
 */
public record Boosting(int channels, int bands, int slowGroups, Target target) {
    private static final int MOST_ROUNDS = 180;
    private static final int PATIENCE = 30;
    private static final int TRIED_PER_ROUND = 12;
    private static final int MOST_CHANNELS = 10;
    private static final double SUBSAMPLE = 0.9;

    /** What a round's weak learners are fitted to. */
    public enum Target {
        /** The pseudo-residuals of the squared error. */
        RESIDUALS,
        /** The labels, with which version 1 models are refitted. */
        LABELS
    }

    /** The weights of a few slow features. */
    public record Slow(int[] indices, double[] weights) {}

    /** A weak learner: {@code alpha} times the sign of an LDA on the log variances of its filters. */
    public record Vote(
            List<SpatialFilter> filters,
            double[] weights,
            double bias,
            double alpha,
            @Nullable Slow slow) {
        public double of(double[] x) {
            double sum = slow == null ? bias : bias + Rows.dot(slow.weights(), Rows.pick(x, slow.indices()));
            for (int f = 0; f < weights.length; f++) {
                sum += weights[f] * filters.get(f).logVariance(x);
            }
            return alpha * Math.signum(sum);
        }

        /** Shares its alpha among the features that it reads. */
        public void credit(double[] features) {
            filters.forEach(filter -> filter.credit(alpha, features));
            if (slow != null) {
                Arrays.stream(slow.indices()).forEach(index -> features[index] += alpha);
            }
        }
    }

    /**
     * The votes.
     *
     * @param slope turns their sum into log odds, as measured on held-out trials
     */
    public record Result(List<Vote> votes, double slope) {}

    /** Finds the number of rounds on a held-out quarter, then fits all trials. */
    public Result fit(Data data) {
        int[] fold = data.folds(Math.min(4, data.fewest()));
        Data test = data.select(i -> fold[i] == 0);
        double[] signs = test.signs();
        double[] sums = new double[test.size()];
        Iterator<Vote> votes = votes(data.select(i -> fold[i] != 0)).iterator();
        double least = Double.POSITIVE_INFINITY;
        int best = 0;
        double slope = 0;
        for (int round = 1; round <= Math.min(MOST_ROUNDS, best + PATIENCE); round++) {
            Rows.addScaled(
                    sums, 1, test.x().stream().mapToDouble(votes.next()::of).toArray());
            double[] errors = Rows.minus(sums, signs);
            if (Rows.dot(errors, errors) < least) {
                least = Rows.dot(errors, errors);
                best = round;
                double distance = Rows.dot(sums, signs) / sums.length;
                slope = 2 * distance / (Rows.dot(sums, sums) / sums.length - distance * distance + 1.0 / sums.length);
            }
        }
        return new Result(votes(data).limit(best).toList(), Math.max(0.5, slope));
    }

    private Stream<Vote> votes(Data data) {
        Random random = new Random(1);
        double[] signs = data.signs();
        double[] residuals = signs.clone();
        double[] copies = Rows.filled(signs.length, 1);
        return Stream.generate(() -> {
            // A trial that is not drawn keeps a trace of weight, so that no class is ever empty.
            double[] drawn = Arrays.stream(copies)
                    .map(count -> random.nextDouble() < SUBSAMPLE ? count : 1e-6 * count)
                    .toArray();
            Vote best = next(data, drawn, residuals, random);
            Rows.addScaled(
                    residuals, -1, data.x().stream().mapToDouble(best::of).toArray());
            int[] wrong = IntStream.range(0, signs.length)
                    .filter(i -> residuals[i] * signs[i] >= 1)
                    .toArray();
            double error = (double) wrong.length / signs.length;
            double factor = 1 + Math.max(1, Math.floor((1 - error) / (error + 0.05)));
            Arrays.stream(wrong).forEach(i -> copies[i] *= factor);
            Rows.scale(copies, 1 / Rows.mean(copies));
            return best;
        });
    }

    /**
     * Equations 13 and 14. A vote f is -1 or 1, so the least sum of count (r - rho f)^2 is the greatest sum of count r
     * f: it classifies the residuals' signs, with their sizes as further weights. Alpha then comes from all trials.
     */
    Vote next(Data data, double[] counts, double[] residuals, Random random) {
        double[] weighted = IntStream.range(0, counts.length)
                .mapToDouble(i -> counts[i] * residuals[i])
                .toArray();
        Data bySign = new Data(
                data.x(), Arrays.stream(residuals).mapToInt(r -> r > 0 ? 1 : 0).toArray(), 2);
        WeakLearner learner = target == Target.LABELS || bySign.fewest() == 0
                ? new WeakLearner(channels, data, counts)
                : new WeakLearner(
                        channels, bySign, Arrays.stream(weighted).map(Math::abs).toArray());
        Map.Entry<Vote, double[]> best = Stream.generate(() -> weak(learner, random))
                .limit(TRIED_PER_ROUND)
                .map(vote ->
                        Map.entry(vote, data.x().stream().mapToDouble(vote::of).toArray()))
                .max(Comparator.comparingDouble(tried -> target == Target.LABELS
                        ? alpha(tried.getValue(), residuals)
                        : Rows.dot(tried.getValue(), weighted)))
                .orElseThrow();
        Vote vote = best.getKey();
        return new Vote(vote.filters(), vote.weights(), vote.bias(), alpha(best.getValue(), residuals), vote.slow());
    }

    private static double alpha(double[] votes, double[] residuals) {
        return Math.max(0, Rows.dot(votes, residuals) / votes.length);
    }

    private Vote weak(WeakLearner learner, Random random) {
        int band = random.nextInt(bands);
        int size = Math.min(channels, 2 + random.nextInt(MOST_CHANNELS - 1));
        int[] subset = random.ints(0, channels).distinct().limit(size).toArray();
        Vote vote = learner.onPower(band, subset);
        int triangles = bands * channels * (channels + 1) / 2;
        return slowGroups == 0
                ? vote
                : learner.joined(
                        vote,
                        IntStream.range(0, slowGroups)
                                .flatMap(group -> Arrays.stream(subset).map(c -> triangles + group * channels + c))
                                .toArray());
    }
}
