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

    /** When ADMM stops: at a relative residual, or after the most rounds. */
    private record Stop(double tolerance, int rounds) {
        static final Stop CONVERGED = new Stop(1e-6, 50_000);
        static final Stop TO_COMPARE = new Stop(1e-3, 20_000);
        static final Stop FIRST_RELEASE = new Stop(1e-2, 300);
    }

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
        return Fitter.ofTwoClasses((pipeline, data) -> sparse(pipeline, data, List.of()))
                .slowly();
    }

    /** It keeps each transfer subject's mean. */
    static Fitter opti3() {
        return Fitter.ofTransfer(
                (pipeline, tasks) -> {
                    List<double[]> means = tasks.stream()
                            .map(task -> Rows.mean(
                                    task.map(new Transform.Log()::apply).x()))
                            .toList();
                    return Packed.all(pipeline.firstRelease() ? less(means, Rows.mean(means)) : means);
                },
                (pipeline, data, summary) -> sparse(
                        pipeline, data, summary.stream().map(Packed::values).toList()));
    }

    private static List<double[]> less(List<double[]> rows, double[] centre) {
        return rows.stream().map(row -> Rows.minus(row, centre)).toList();
    }

    /** Each transfer subject's mean less this subject's. Version 1 keeps them less the mean of all, and uses them so. */
    static List<double[]> directions(Pipeline pipeline, List<double[]> kept, Data training) {
        return (pipeline.firstRelease() ? kept : less(kept, Rows.mean(training.x())))
                .stream()
                        .map(direction -> Rows.concat(direction, new double[1]))
                        .toList();
    }

    private static Classifier sparse(Pipeline pipeline, Data data, List<double[]> others) {
        List<double[]> settings = (others.size() < 2 ? List.of(0.0) : INVARIANCES)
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
                            directions(pipeline, others, part));
                    Stop stop = pipeline.firstRelease()
                            ? Stop.FIRST_RELEASE
                            : part.size() < logs.size() ? Stop.TO_COMPARE : Stop.CONVERGED;
                    return setting -> {
                        double[] x = admm.solve(
                                setting[0] * admm.largestLambda(),
                                setting[1] * admm.largestLambda(),
                                stop.tolerance(),
                                stop.rounds());
                        return Linear.twoClass(Arrays.copyOf(x, centre.length), x[centre.length] - Rows.dot(centre, x));
                    };
                }));
    }
}
