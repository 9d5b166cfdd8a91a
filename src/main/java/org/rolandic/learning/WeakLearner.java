package org.rolandic.learning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;

/**
 * Fits one round's votes of {@link Boosting} to weighted trials of two classes.
 *
 * @param counts each trial's weight
 */
record WeakLearner(int channels, Data data, double[] counts) {
    private static final double LOADING = 0.01;
    private static final int SLOW_FEATURES = 2;

    /** Log odds {@code weights' x + bias}, up to a factor that is the same for all features of these trials. */
    private record Discriminant(double[] weights, double bias) {}

    /** CSP and LDA on one band and some channels. */
    Boosting.Vote onPower(int band, int[] subset) {
        int triangle = channels * (channels + 1) / 2;
        Data own = data.map(x -> Arrays.copyOfRange(x, band * triangle, (band + 1) * triangle));
        List<DMatrixRMaj> means = means(own).stream()
                .map(mean -> Matrices.part(Matrices.fromTriangle(mean, 0, channels), subset))
                .toList();
        List<SpatialFilter> filters = SpatialFilter.all(
                band,
                Csp.loaded(means.get(0), means.get(1), LOADING, 1).stream()
                        .map(w -> {
                            double[] full = new double[channels];
                            IntStream.range(0, subset.length).forEach(i -> full[subset[i]] = w[i]);
                            return full;
                        })
                        .toList());
        Discriminant lda = discriminant(data.map(x ->
                filters.stream().mapToDouble(filter -> filter.logVariance(x)).toArray()));
        return new Boosting.Vote(filters, lda.weights(), lda.bias(), 1, null);
    }

    /** PROB: the best of some further features count as independent of the vote's own, so their log odds add up. */
    Boosting.Vote joined(Boosting.Vote vote, int[] candidates) {
        int[] best = Arrays.stream(
                        Rows.highest(Relevance.fisherScore(data.map(x -> Rows.pick(x, candidates))), SLOW_FEATURES))
                .map(i -> candidates[i])
                .toArray();
        Discriminant lda = discriminant(data.map(x -> Rows.pick(x, best)));
        return new Boosting.Vote(
                vote.filters(), vote.weights(), vote.bias() + lda.bias(), 1, new Boosting.Slow(best, lda.weights()));
    }

    private Discriminant discriminant(Data features) {
        List<double[]> centres = means(features);
        DMatrixRMaj scatter = Matrices.scatter(IntStream.range(0, counts.length)
                .mapToObj(i -> Rows.times(
                        Rows.minus(features.x().get(i), centres.get(data.labels()[i])), Math.sqrt(counts[i])))
                .toList());
        double[] weights = Matrices.solver(Matrices.loaded(scatter, LOADING * Matrices.meanDiagonal(scatter) + 1e-9))
                .apply(Rows.minus(centres.get(1), centres.get(0)));
        return new Discriminant(weights, -Rows.dot(weights, Rows.mean(centres)));
    }

    private List<double[]> means(Data features) {
        return IntStream.range(0, 2)
                .mapToObj(k -> {
                    double[] weights = IntStream.range(0, counts.length)
                            .filter(i -> data.labels()[i] == k)
                            .mapToDouble(i -> Math.max(counts[i], 1e-100))
                            .toArray();
                    return Rows.combine(
                            features.of(k),
                            Rows.times(weights, 1 / Arrays.stream(weights).sum()));
                })
                .toList();
    }
}
