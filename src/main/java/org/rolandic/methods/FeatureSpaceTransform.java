package org.rolandic.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.ejml.dense.row.CommonOps_DDRM;
import org.rolandic.decoding.Method;
import org.rolandic.decoding.Pipeline;
import org.rolandic.features.FeatureSpec;
import org.rolandic.learning.Data;
import org.rolandic.learning.Lda;
import org.rolandic.learning.Linear;
import org.rolandic.learning.SpatialFilter;
import org.rolandic.learning.Standardiser;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/**
 * CALIB, POOL, TRANS and FUSED. TRANS keeps the filters that separate the classes best over all training subjects, maps each
 * subject's log variances onto the labels -1 and 1 filter by filter, and classifies everyone in that common space.
 */
public final class FeatureSpaceTransform implements RefitFamily {
    private static final int SELECTED = 10;
    private static final int BOOTSTRAPS = 100;

    @Override
    public List<Method> methods() {
        FeatureSpec averaged = UsualFeatures.AVERAGED_COVARIANCE;
        Fitter calib = Fitter.ofTwoClasses(FeatureSpaceTransform::calib).slowly();
        return List.of(
                Method.of("calib", averaged, calib),
                new Method(Pipeline.of("pool", Pipeline.Trials.POOLED, averaged), calib),
                Method.of(
                        "trans",
                        averaged,
                        Fitter.ofTransfer(FeatureSpaceTransform::summary, FeatureSpaceTransform::trans)),
                Method.of(
                        "fused",
                        averaged,
                        Fitter.ofTransfer(FeatureSpaceTransform::summaryWithPool, FeatureSpaceTransform::fused)));
    }

    static Classifier.After calib(Pipeline pipeline, Data data) {
        return CovarianceMethods.loadedCsp(pipeline, data, 2, Lda::plain);
    }

    /** The selected filters, then one vector with the common classifier's weights and its bias. */
    static List<Packed> summary(Pipeline pipeline, List<Data> tasks) {
        List<SpatialFilter> all = tasks.stream()
                .flatMap(task -> ((Transform.LogVariance) calib(pipeline, task).transform()).filters().stream())
                .toList();
        // A reconstruction: the paper's equations are lost. A quotient of variances has no unit.
        double[] separation = new double[all.size()];
        for (Data task : tasks) {
            double[] first = Rows.mean(task.of(0));
            double[] second = Rows.mean(task.of(1));
            Rows.addScaled(
                    separation,
                    1,
                    all.stream()
                            .mapToDouble(f -> Math.abs(f.logVariance(first) - f.logVariance(second)))
                            .toArray());
        }
        Transform.LogVariance selected = new Transform.LogVariance(Arrays.stream(Rows.highest(separation, SELECTED))
                .mapToObj(all::get)
                .toList());
        Linear common = Lda.shrunk(Data.pooled(tasks.stream()
                .map(task -> task.map(selected::apply))
                .map(task -> task.map(ontoLabels(task)::scores))
                .toList()));
        return Packed.all(
                Stream.concat(selected.filters().stream().map(SpatialFilter::weights), Stream.of(hyperplane(common)))
                        .toList());
    }

    static Classifier.After trans(Pipeline pipeline, Data data, List<Packed> summary) {
        int count = summary.size() - 1;
        double[] common = summary.get(count).values();
        return (Classifier.After) Classifier.of(
                Transform.LogVariance.of(
                        summary.stream().limit(count).map(Packed::values).toList()),
                data,
                features -> {
                    Linear map = ontoLabels(features);
                    return Linear.twoClass(
                            Rows.combine(
                                    map.weights().stream().map(Packed::values).toList(), Arrays.copyOf(common, count)),
                            Rows.dot(map.bias(), common) + common[count]);
                });
    }

    /** The summary of TRANS, and then one vector with POOL's filters, its weights and its bias. */
    static List<Packed> summaryWithPool(Pipeline pipeline, List<Data> tasks) {
        List<Packed> summary = new ArrayList<>(summary(pipeline, tasks));
        if (!pipeline.firstRelease()) {
            Classifier.After pool = calib(pipeline, Data.pooled(tasks));
            summary.add(new Packed(Rows.concat(Stream.concat(
                            ((Transform.LogVariance) pool.transform())
                                    .filters().stream().map(SpatialFilter::weights),
                            Stream.of(hyperplane(((Classifier.Affine) pool.then()).linear())))
                    .toArray(double[][]::new))));
        }
        return summary;
    }

    private static Classifier.After pool(double[] packed, int channels) {
        int count = packed.length / (channels + 1);
        return new Classifier.After(
                Transform.LogVariance.of(IntStream.range(0, count)
                        .mapToObj(f -> Arrays.copyOfRange(packed, f * channels, (f + 1) * channels))
                        .toList()),
                count,
                new Classifier.Affine(Linear.twoClass(
                        Arrays.copyOfRange(packed, count * channels, packed.length - 1), packed[packed.length - 1])));
    }

    /** A vote of CALIB, TRANS and POOL, each weighted by the squared distance from its hyperplane. Version 1 has no POOL. */
    static Classifier fused(Pipeline pipeline, Data data, List<Packed> summary) {
        int ofTrans = summary.size() - (pipeline.firstRelease() ? 0 : 1);
        return new Classifier.Joined(
                Stream.concat(
                                Stream.of(calib(pipeline, data), trans(pipeline, data, summary.subList(0, ofTrans))),
                                summary.stream()
                                        .skip(ofTrans)
                                        .map(pool -> pool(pool.values(), pipeline.channelCount())))
                        .map(FeatureSpaceTransform::asDistance)
                        .toList(),
                2);
    }

    /** The weights of the second class against the first, and then the bias. */
    private static double[] hyperplane(Linear linear) {
        return Rows.concat(
                Rows.minus(
                        linear.weights().get(1).values(),
                        linear.weights().get(0).values()),
                new double[] {linear.bias()[1] - linear.bias()[0]});
    }

    private static Classifier asDistance(Classifier.After classifier) {
        double[] plane = hyperplane(((Classifier.Affine) classifier.then()).linear());
        double[] w = Arrays.copyOf(plane, plane.length - 1);
        double norm = Math.sqrt(Rows.dot(w, w)) + Double.MIN_NORMAL;
        return new Classifier.After(
                classifier.transform(),
                w.length,
                new Classifier.Affine(Linear.twoClass(Rows.times(w, 1 / norm), plane[w.length] / norm)));
    }

    /** For each feature y, the a + b y nearest to the labels: the median over bootstrap samples of each class. */
    private static Linear ontoLabels(Data data) {
        Random random = new Random(1);
        List<List<double[]>> classes = List.of(data.of(0), data.of(1));
        double[][] slopes = new double[data.dimension()][BOOTSTRAPS];
        double[][] centres = new double[data.dimension()][BOOTSTRAPS];
        for (int b = 0; b < BOOTSTRAPS; b++) {
            List<Standardiser> drawn = classes.stream()
                    .map(rows -> Standardiser.of(random.ints(rows.size(), 0, rows.size())
                            .mapToObj(rows::get)
                            .toList()))
                    .toList();
            for (int f = 0; f < slopes.length; f++) {
                double half =
                        (drawn.get(1).mean().values()[f] - drawn.get(0).mean().values()[f]) / 2;
                double within = (Math.pow(drawn.get(0).deviation().values()[f], 2)
                                + Math.pow(drawn.get(1).deviation().values()[f], 2))
                        / 2;
                slopes[f][b] = half / (half * half + within);
                centres[f][b] = drawn.get(0).mean().values()[f] + half;
            }
        }
        double[] slope =
                Arrays.stream(slopes).mapToDouble(new Median()::evaluate).toArray();
        return new Linear(
                Packed.all(Matrices.rows(CommonOps_DDRM.diag(slope))),
                IntStream.range(0, slope.length)
                        .mapToDouble(f -> -slope[f] * new Median().evaluate(centres[f]))
                        .toArray());
    }
}
