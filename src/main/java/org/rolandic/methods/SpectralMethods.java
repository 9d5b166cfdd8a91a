package org.rolandic.methods;

import java.util.Arrays;
import java.util.List;
import org.rolandic.decoding.Method;
import org.rolandic.decoding.Pipeline;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.features.Reference;
import org.rolandic.learning.Admm;
import org.rolandic.learning.CrossValidation;
import org.rolandic.learning.Data;
import org.rolandic.learning.Lda;
import org.rolandic.learning.Linear;
import org.rolandic.signal.Band;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/** Methods on the log spectrum of the whitened channels: shrinkage LDA, OPTI2 and OPTI3. */
public final class SpectralMethods implements RefitFamily {
    /** Lambda and nu, as shares of the lambda that leaves no weight. */
    private static final List<Double> SPARSITIES = List.of(0.1, 0.03, 0.3, 0.01);

    private static final List<Double> INVARIANCES = List.of(0.01, 0.0, 0.1);
    private static final double TOLERANCE = 1e-2;
    private static final int ROUNDS = 300;

    @Override
    public List<Method> methods() {
        FeatureSpec spectrum = FeatureSpec.of(
                UsualFeatures.RECENTRE_SECONDS, Block.of(Reference.AVERAGE, List.of(new Band(8, 30)), Kind.SPECTRUM));
        return List.of(
                Method.of(
                        "hdspec-slda",
                        spectrum,
                        Fitter.ofAnyClasses(SpectralMethods::shrinkageLda).slowly()),
                Method.of("opti2", spectrum, opti2()),
                Method.of("opti3", spectrum, opti3()));
    }

    static Classifier shrinkageLda(Pipeline pipeline, Data data) {
        return Classifier.of(new Transform.Log(), data, Lda::shrunk);
    }

    static Fitter opti2() {
        return Fitter.ofTwoClasses((pipeline, data) -> sparse(data, List.of())).slowly();
    }

    /** The directions are those in which subjects differ: each one's mean less the mean of all. */
    static Fitter opti3() {
        return Fitter.ofTransfer(
                (pipeline, tasks) -> {
                    List<double[]> means = tasks.stream()
                            .map(task -> Rows.mean(
                                    task.map(new Transform.Log()::apply).x()))
                            .toList();
                    double[] centre = Rows.mean(means);
                    return Packed.all(
                            means.stream().map(mean -> Rows.minus(mean, centre)).toList());
                },
                (pipeline, data, summary) -> sparse(
                        data,
                        summary.stream()
                                .map(direction -> Rows.concat(direction.values(), new double[1]))
                                .toList()));
    }

    private static Classifier sparse(Data data, List<double[]> directions) {
        List<double[]> settings = (directions.size() < 2 ? List.of(0.0) : INVARIANCES)
                .stream()
                        .flatMap(nu -> SPARSITIES.stream().map(lambda -> new double[] {lambda, nu}))
                        .toList();
        return Classifier.of(
                new Transform.Log(),
                data,
                logs -> CrossValidation.fitBest(logs, 3, settings, part -> {
                    double[] centre = Rows.mean(List.of(Rows.mean(part.of(0)), Rows.mean(part.of(1))));
                    int[] counts = {part.of(0).size(), part.of(1).size()};
                    // Each class is coded by the size of the other, which makes least squares Fisher's discriminant.
                    double[] y = Arrays.stream(part.labels())
                            .mapToDouble(k -> (2.0 * k - 1) * 2 * counts[1 - k] / part.size())
                            .toArray();
                    Admm admm = new Admm(
                            part.map(x -> Rows.concat(Rows.minus(x, centre), new double[] {1}))
                                    .x(),
                            y,
                            directions);
                    return setting -> {
                        double[] x = admm.solve(
                                setting[0] * admm.largestLambda(),
                                setting[1] * admm.largestLambda(),
                                TOLERANCE,
                                ROUNDS);
                        return Linear.twoClass(Arrays.copyOf(x, centre.length), x[centre.length] - Rows.dot(centre, x));
                    };
                }));
    }
}
