package org.rolandic.learning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;

/**
 * Common spatial-spectral boosting of two classes, on vectors of covariance triangles. Each round tries random pairs
 * of a band and a set of channels, fits CSP and LDA to a pool in which misclassified trials have more copies, and adds
 * the one vote that lowers the squared error most. Copies are kept as counts.
 */
public record Boosting(int channels, int bands) {
    private static final int MOST_ROUNDS = 180;
    private static final int PATIENCE = 30;
    private static final int TRIED_PER_ROUND = 12;
    private static final int MOST_CHANNELS = 10;
    private static final double SUBSAMPLE = 0.9;
    private static final double LOADING = 0.01;

    /** A weak learner: {@code alpha} times the sign of an LDA on the log variances of its filters. */
    public record Vote(List<SpatialFilter> filters, double[] weights, double bias, double alpha) {
        public double of(double[] x) {
            double sum = bias;
            for (int f = 0; f < weights.length; f++) {
                sum += weights[f] * filters.get(f).logVariance(x);
            }
            return alpha * Math.signum(sum);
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
            Vote best = Stream.generate(() -> weak(data, drawn, residuals, random))
                    .limit(TRIED_PER_ROUND)
                    .max(Comparator.comparingDouble(Vote::alpha))
                    .orElseThrow();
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

    private Vote weak(Data data, double[] counts, double[] residuals, Random random) {
        int band = random.nextInt(bands);
        int size = Math.min(channels, 2 + random.nextInt(MOST_CHANNELS - 1));
        int[] subset = random.ints(0, channels).distinct().limit(size).toArray();
        int triangle = channels * (channels + 1) / 2;
        Data own = data.map(x -> Arrays.copyOfRange(x, band * triangle, (band + 1) * triangle));
        List<DMatrixRMaj> means = weightedMeans(own, counts).stream()
                .map(mean -> Matrices.part(Matrices.fromTriangle(mean, 0, channels), subset))
                .toList();
        List<SpatialFilter> filters = SpatialFilter.all(
                band,
                Csp.loaded(means.get(0), means.get(1), LOADING, 1).stream()
                        .map(w -> {
                            double[] full = new double[channels];
                            IntStream.range(0, size).forEach(i -> full[subset[i]] = w[i]);
                            return full;
                        })
                        .toList());
        Data features = data.map(x ->
                filters.stream().mapToDouble(filter -> filter.logVariance(x)).toArray());
        List<double[]> centres = weightedMeans(features, counts);
        DMatrixRMaj scatter = Matrices.scatter(IntStream.range(0, counts.length)
                .mapToObj(i -> Rows.times(
                        Rows.minus(features.x().get(i), centres.get(data.labels()[i])), Math.sqrt(counts[i])))
                .toList());
        double[] weights = Matrices.solver(Matrices.loaded(scatter, LOADING * Matrices.meanDiagonal(scatter) + 1e-9))
                .apply(Rows.minus(centres.get(1), centres.get(0)));
        double bias = -Rows.dot(weights, Rows.mean(centres));
        double[] signs = features.x().stream()
                .mapToDouble(x -> Math.signum(Rows.dot(weights, x) + bias))
                .toArray();
        return new Vote(filters, weights, bias, Math.max(0, Rows.dot(signs, residuals) / signs.length));
    }

    private static List<double[]> weightedMeans(Data data, double[] counts) {
        return IntStream.range(0, 2)
                .mapToObj(k -> {
                    double[] weights = IntStream.range(0, counts.length)
                            .filter(i -> data.labels()[i] == k)
                            .mapToDouble(i -> Math.max(counts[i], 1e-100))
                            .toArray();
                    return Rows.combine(
                            data.of(k),
                            Rows.times(weights, 1 / Arrays.stream(weights).sum()));
                })
                .toList();
    }
}
