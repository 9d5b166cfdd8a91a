package org.rolandic.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/**
 * The multitask learning of Jayaram et al. (2016) and Fiebig et al. (2016), for two classes: a Gaussian prior over
 * the weights, found by turns with each task's most probable weights under it.
 *
 * @param lambda the weight of the prior against a training task's data
 * @param rounds the most turns of training
 * @param adaptLambda its weight against a new person's trials; null for the same as in training
 */
public record Multitask(
        Form form,
        Loss loss,
        double lambda,
        int rounds,
        @Nullable Double adaptLambda) {
    private static final double EPSILON = 0.01;
    private static final int ALTERNATIONS = 10;

    /**
     * The prior.
     *
     * @param covariances one for each part of the weights
     * @param tasks the weights of the training tasks, which stand for their data when tasks are added
     */
    public record Prior(Packed mean, List<LowRank> covariances, List<Packed> tasks) {}

    public Multitask(Form form, Loss loss, double lambda, int rounds) {
        this(form, loss, lambda, rounds, null);
    }

    public Multitask adaptingWith(double weight) {
        return new Multitask(form, loss, lambda, rounds, weight);
    }

    /**
     * Zero weights and unit covariances. The spatial weights start as the mean over channels: at the papers' larger
     * scale, one lambda cannot both restrain the spectral weights and let the spatial ones move.
     */
    public Prior start() {
        int[] bounds = form.bounds();
        double[] mean = new double[bounds[bounds.length - 1]];
        Arrays.fill(mean, bounds[1], mean.length, 1.0 / form.channels());
        return new Prior(new Packed(mean), Collections.nCopies(bounds.length - 1, LowRank.sphere(1)), List.of());
    }

    /** The start of the thesis's Algorithm 3: spatial weights from one ridge fit to all tasks together. */
    public Prior pooledStart(List<Data> tasks) {
        double[] mean = fit(start(), Data.pooled(tasks));
        Arrays.fill(mean, 0, form.bounds()[1], 0);
        return new Prior(new Packed(mean), start().covariances(), List.of());
    }

    /** Algorithms 1 and 2. The tasks that {@code from} already holds keep their weights. */
    public Prior train(Prior from, List<Data> tasks) {
        Prior prior = from;
        // A single task has no spread, and more rounds would only take away its regularisation.
        for (int round = 0; round < (from.tasks().size() + tasks.size() > 1 ? rounds : 1); round++) {
            List<double[]> weights =
                    new ArrayList<>(from.tasks().stream().map(Packed::values).toList());
            for (Data task : tasks) {
                weights.add(fit(prior, task));
            }
            Prior next = summarise(weights);
            double[] change = Rows.minus(next.mean().values(), prior.mean().values());
            prior = next;
            if (Rows.dot(change, change)
                    < 1e-12 * Rows.dot(next.mean().values(), next.mean().values())) {
                break;
            }
        }
        return prior;
    }

    /** The mean, and for each part scatter / trace + epsilon I. */
    private Prior summarise(List<double[]> weights) {
        double[] mean = Rows.mean(weights);
        int[] bounds = form.bounds();
        List<LowRank> covariances = new ArrayList<>();
        for (int p = 0; p + 1 < bounds.length; p++) {
            int part = p;
            List<double[]> spread = weights.stream()
                    .map(w -> Arrays.copyOfRange(Rows.minus(w, mean), bounds[part], bounds[part + 1]))
                    .toList();
            double trace = spread.stream().mapToDouble(d -> Rows.dot(d, d)).sum();
            covariances.add(
                    trace > 1e-24
                            ? LowRank.of(
                                    EPSILON,
                                    spread.stream()
                                            .map(d -> Rows.times(d, 1 / Math.sqrt(trace)))
                                            .toList())
                            : LowRank.sphere(EPSILON + 1.0 / spread.get(0).length));
        }
        return new Prior(new Packed(mean), covariances, Packed.all(weights));
    }

    /** A task's most probable weights. Each part is solved exactly while the other stands still. */
    public double[] fit(Prior prior, Data task) {
        double[] weights = prior.mean().values().clone();
        int[] bounds = form.bounds();
        for (int turn = 0; turn < (form.channels() == 0 ? 1 : ALTERNATIONS); turn++) {
            double[] before = weights.clone();
            for (int p = 0; p + 1 < bounds.length; p++) {
                int from = bounds[p];
                int to = bounds[p + 1];
                double[] mean = Arrays.copyOfRange(prior.mean().values(), from, to);
                UnaryOperator<double[]> root = prior.covariances().get(p).root();
                Data design = task.map(x -> Arrays.copyOfRange(form.gradient(weights, x), from, to));
                double[] offsets =
                        design.x().stream().mapToDouble(x -> Rows.dot(x, mean)).toArray();
                Rows.addScaled(
                        mean, 1, root.apply(loss.minimise(design.map(root).x(), offsets, task.signs(), lambda)));
                System.arraycopy(mean, 0, weights, from, mean.length);
            }
            double[] change = Rows.minus(weights, before);
            if (Rows.dot(change, change) < 1e-5 * Rows.dot(weights, weights)) {
                break;
            }
        }
        return weights;
    }

    /** The prior as a belief that labels can update one by one. */
    public Gaussian belief(Prior prior) {
        int[] bounds = form.bounds();
        double weight = adaptLambda == null ? lambda : adaptLambda;
        double[][] covariance =
                new double[prior.mean().values().length][prior.mean().values().length];
        for (int p = 0; p + 1 < bounds.length; p++) {
            double[][] part = prior.covariances().get(p).dense(bounds[p + 1] - bounds[p]);
            for (int i = 0; i < part.length; i++) {
                System.arraycopy(Rows.times(part[i], 1 / weight), 0, covariance[bounds[p] + i], bounds[p], part.length);
            }
        }
        return Gaussian.of(List.of(prior.mean().values()), covariance);
    }

    /** One rank-one update: exact for the plain linear model, and linearised at the mean for the decomposition. */
    public Gaussian learn(Gaussian belief, double[] x, double sign) {
        double output = form.value(belief.mean(0), x);
        double[] gradient = form.gradient(belief.mean(0), x);
        return loss == Loss.SQUARED
                ? belief.observe(gradient, sign - output)
                : belief.observeSign(gradient, output, sign);
    }
}
