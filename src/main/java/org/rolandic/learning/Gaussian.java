package org.rolandic.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rolandic.signal.QuadraticForm;
import org.rolandic.signal.Rounding;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/** A belief about weight vectors, one per output, that share a covariance. Each update returns a new belief. */
public record Gaussian(List<Packed> means, List<Packed> covariance) {
    public static Gaussian of(List<double[]> means, double[][] covariance) {
        return new Gaussian(Packed.all(means), Packed.all(Arrays.asList(covariance)));
    }

    public double[] mean(int output) {
        return means.get(output).values();
    }

    /** x' S x, with a workspace for one thread. */
    ToDoubleFunction<double[]> variance(Rounding rounding) {
        if (rounding == Rounding.FAST) {
            return new QuadraticForm(covariance.stream().map(Packed::values).toArray(double[][]::new))::at;
        }
        double[] gain = new double[covariance.size()];
        return x -> variance(x, gain);
    }

    /** x' S x. It leaves S x in {@code gain}. */
    public double variance(double[] x, double[] gain) {
        Arrays.fill(gain, 0);
        int i = 0;
        // Four rows in one pass round as four passes do, and spare most of the loads and stores.
        for (; i + 4 <= x.length; i += 4) {
            addFourRows(gain, x, i);
        }
        for (; i < x.length; i++) {
            Rows.addScaled(gain, x[i], covariance.get(i).values());
        }
        return Rows.dot(x, gain);
    }

    private void addFourRows(double[] sum, double[] x, int first) {
        double[] a = covariance.get(first).values();
        double[] b = covariance.get(first + 1).values();
        double[] c = covariance.get(first + 2).values();
        double[] d = covariance.get(first + 3).values();
        double xa = x[first];
        double xb = x[first + 1];
        double xc = x[first + 2];
        double xd = x[first + 3];
        for (int j = 0; j < sum.length; j++) {
            sum[j] = sum[j] + xa * a[j] + xb * b[j] + xc * c[j] + xd * d[j];
        }
    }

    /** The exact posterior after seeing each output at x, with noise of variance one, off by these errors. */
    public Gaussian observe(double[] x, double... errors) {
        double[] gain = new double[x.length];
        double total = 1 + variance(x, gain);
        return moved(gain, Rows.times(errors, 1 / total), 1 / total);
    }

    /** Laplace's approximation after seeing a sign whose log odds were predicted as {@code logit}. */
    public Gaussian observeSign(double[] x, double logit, double sign) {
        double[] gain = new double[x.length];
        double variance = variance(x, gain);
        // The mode lies at mean + sign step S x, where step is the probability of the wrong sign there.
        double low = 0;
        double high = 1;
        for (int i = 0; i < 50; i++) {
            double step = (low + high) / 2;
            if (step < Loss.sigmoid(-sign * logit - step * variance)) {
                low = step;
            } else {
                high = step;
            }
        }
        double curvature = low * (1 - low);
        return moved(gain, new double[] {sign * low}, curvature / (1 + curvature * variance));
    }

    /** Each mean += step gain, and S -= shrink gain gain'. */
    private Gaussian moved(double[] gain, double[] steps, double shrink) {
        double[] half = Rows.times(gain, Math.sqrt(shrink));
        return new Gaussian(added(means, steps, gain), added(covariance, Rows.times(half, -1), half));
    }

    private static List<Packed> added(List<Packed> rows, double[] factors, double[] direction) {
        List<Packed> result = new ArrayList<>(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            double[] row = rows.get(i).values().clone();
            Rows.addScaled(row, factors[i], direction);
            result.add(new Packed(row));
        }
        return result;
    }

    /** One step of weights that drift around the prior, so that a share of what was learned is forgotten. */
    public Gaussian forget(double share, Supplier<Gaussian> prior) {
        if (share == 0) {
            return this;
        }
        Gaussian origin = prior.get();
        return new Gaussian(
                blend(means, origin.means, 1 - Math.sqrt(1 - share)), blend(covariance, origin.covariance, share));
    }

    private static List<Packed> blend(List<Packed> rows, List<Packed> others, double share) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> {
                    double[] row = Rows.times(rows.get(i).values(), 1 - share);
                    Rows.addScaled(row, share, others.get(i).values());
                    return new Packed(row);
                })
                .toList();
    }
}
