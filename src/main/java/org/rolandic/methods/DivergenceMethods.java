package org.rolandic.methods;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.decoding.Method;
import org.rolandic.decoding.Pipeline;
import org.rolandic.features.FeatureSpec;
import org.rolandic.learning.CrossValidation;
import org.rolandic.learning.Data;
import org.rolandic.learning.DivergenceFilters;
import org.rolandic.learning.Lda;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/** The divergence framework: filters from {@link DivergenceFilters} on shrunk covariances, then shrinkage LDA. */
public final class DivergenceMethods implements RefitFamily {
    private static final List<Double> NONE = List.of(0.0);
    private static final List<Double> LAMBDAS =
            IntStream.rangeClosed(0, 10).mapToObj(tenths -> tenths / 10.0).toList();
    private static final int PER_CLASS = 2;
    private static final int JOINT_FILTERS = 8;
    private static final int ACROSS_SUBJECTS_FILTERS = 6;

    @Override
    public List<Method> methods() {
        FeatureSpec covariance = UsualFeatures.COVARIANCE;
        return List.of(
                Method.of("divcsp-as", covariance, acrossSubjects()),
                Method.of("ovr-csp", covariance, oneAgainstRest(false)),
                Method.of("jad", covariance, jointly(false)),
                Method.of("divovr-ws", covariance, oneAgainstRest(true)),
                Method.of("divjad-ws", covariance, jointly(true)));
    }

    private static Classifier fit(
            Pipeline pipeline,
            Data data,
            List<Double> lambdas,
            Function<DivergenceFilters, DoubleFunction<List<double[]>>> search) {
        return Classifier.after(
                Transform.Oas.of(pipeline),
                data,
                shrunk -> CrossValidation.fitBest(shrunk, 3, lambdas, part -> {
                    DoubleFunction<List<double[]>> filters = search.apply(new DivergenceFilters(
                            IntStream.range(0, part.classes())
                                    .mapToObj(k -> part.of(k).stream()
                                            .map(x -> Matrices.fromTriangle(x, 0, pipeline.channelCount()))
                                            .toList())
                                    .toList(),
                            howFar(pipeline, part.size() < shrunk.size())));
                    return lambda -> Classifier.of(Transform.LogVariance.of(filters.apply(lambda)), part, Lda::shrunk);
                }));
    }

    private static DivergenceFilters.Search howFar(Pipeline pipeline, boolean inFold) {
        if (pipeline.firstRelease()) {
            return DivergenceFilters.Search.FEW_STEPS;
        }
        return inFold ? DivergenceFilters.Search.NEAR_MINIMUM : DivergenceFilters.Search.TO_MINIMUM;
    }

    static Fitter oneAgainstRest(boolean stationary) {
        Fitter fitter = Fitter.ofAnyClasses((pipeline, data) -> fit(
                pipeline,
                data,
                stationary ? LAMBDAS : NONE,
                space -> lambda -> space.oneAgainstRest(PER_CLASS, lambda)));
        return stationary ? fitter.slowly() : fitter;
    }

    static Fitter jointly(boolean stationary) {
        return Fitter.ofAnyClasses((pipeline, data) ->
                        fit(pipeline, data, stationary ? LAMBDAS : NONE, space -> space.jointly(JOINT_FILTERS)))
                .slowly();
    }

    static Fitter acrossSubjects() {
        return Fitter.ofTransfer(
                (pipeline, tasks) -> tasks.stream()
                        .map(task -> task.map(Transform.Oas.of(pipeline)::apply))
                        .map(task -> new Packed(Rows.concat(Rows.mean(task.of(0)), Rows.mean(task.of(1)))))
                        .toList(),
                (pipeline, data, summary) -> {
                    List<List<DMatrixRMaj>> others = summary.stream()
                            .map(means -> IntStream.range(0, 2)
                                    .mapToObj(k -> Matrices.fromTriangle(means.values(), k, pipeline.channelCount()))
                                    .toList())
                            .toList();
                    return fit(
                            pipeline,
                            data,
                            LAMBDAS,
                            space -> lambda -> space.acrossSubjects(others, ACROSS_SUBJECTS_FILTERS, lambda));
                });
    }
}
