package org.rolandic.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.decoding.Method;
import org.rolandic.decoding.Pipeline;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.features.Reference;
import org.rolandic.learning.CrossValidation;
import org.rolandic.learning.Csp;
import org.rolandic.learning.Data;
import org.rolandic.learning.Lda;
import org.rolandic.learning.Linear;
import org.rolandic.learning.Relevance;
import org.rolandic.learning.SpatialFilter;
import org.rolandic.learning.Svm;
import org.rolandic.signal.Band;
import org.rolandic.signal.Rows;

/** Methods that read trial covariances: the CSP family and the tangent space. */
public final class CovarianceMethods implements RefitFamily {
    private static final List<Double> LOADINGS = List.of(0.01, 0.001, 0.1, 1.0, 0.0);
    private static final int FILTER_BANK_FEATURES = 10;

    @Override
    public List<Method> methods() {
        FeatureSpec moabb = UsualFeatures.oneBand(Reference.NONE, 35, Kind.COVARIANCE);
        List<Band> bank = List.of(
                new Band(8, 12),
                new Band(12, 16),
                new Band(16, 20),
                new Band(20, 24),
                new Band(24, 28),
                new Band(28, 35));
        return List.of(
                Method.of("csp-lda", moabb, Fitter.ofTwoClasses(CovarianceMethods::cspLda)),
                Method.of("dlcsp-slda", moabb, Fitter.ofTwoClasses(CovarianceMethods::dlcspSlda)),
                Method.of(
                        "trcsp-lda",
                        moabb,
                        Fitter.ofTwoClasses(CovarianceMethods::trcspLda).slowly()),
                Method.of(
                        "fbcsp-svm",
                        FeatureSpec.of(0, Block.of(Reference.NONE, bank, Kind.COVARIANCE)),
                        Fitter.ofTwoClasses(CovarianceMethods::fbcspSvm).slowly()),
                Method.of(
                        "ts-svm",
                        moabb,
                        Fitter.ofAnyClasses(CovarianceMethods::tsSvm).slowly()),
                Method.of(
                        "rcsp-slda",
                        UsualFeatures.AVERAGED_COVARIANCE,
                        Fitter.ofTwoClasses(CovarianceMethods::rcspSlda).slowly()));
    }

    private static Transform filters(
            Pipeline pipeline, Data data, BiFunction<DMatrixRMaj, DMatrixRMaj, List<double[]>> find) {
        List<SpatialFilter> filters = new ArrayList<>();
        for (int band = 0; band < pipeline.firstBlock().bands().size(); band++) {
            List<DMatrixRMaj> means = Csp.classMeans(data, band, pipeline.channelCount());
            filters.addAll(SpatialFilter.all(band, find.apply(means.get(0), means.get(1))));
        }
        return new Transform.LogVariance(filters);
    }

    static Classifier cspLda(Pipeline pipeline, Data data) {
        return Classifier.of(filters(pipeline, data, (a, b) -> Csp.mostDiverging(a, b, 6)), data, Lda::plain);
    }

    static Classifier dlcspSlda(Pipeline pipeline, Data data) {
        return Classifier.after(
                Transform.Oas.of(pipeline),
                data,
                shrunk -> Classifier.of(
                        filters(pipeline, shrunk, (a, b) -> Csp.mostDiverging(a, b, 6)), shrunk, Lda::shrunk));
    }

    static Classifier trcspLda(Pipeline pipeline, Data data) {
        return CrossValidation.fitBest(
                data,
                3,
                LOADINGS,
                part -> share -> Classifier.of(
                        filters(pipeline, part, (a, b) -> Csp.tikhonov(a, b, share, 3)), part, Lda::plain));
    }

    static Classifier fbcspSvm(Pipeline pipeline, Data data) {
        return Classifier.after(
                Transform.Oas.of(pipeline),
                data,
                shrunk -> Classifier.after(
                        filters(pipeline, shrunk, (a, b) -> Csp.mostDiverging(a, b, 4)),
                        shrunk,
                        features -> Classifier.of(
                                new Transform.Pick(
                                        Rows.highest(Relevance.mutualInformation(features), FILTER_BANK_FEATURES)),
                                features,
                                Svm::tuned)));
    }

    static Classifier tsSvm(Pipeline pipeline, Data data) {
        return Classifier.after(
                Transform.Oas.of(pipeline),
                data,
                shrunk ->
                        Classifier.of(Transform.TangentAt.meanOf(shrunk, pipeline.channelCount()), shrunk, Svm::tuned));
    }

    static Classifier rcspSlda(Pipeline pipeline, Data data) {
        return loadedCsp(pipeline, data, 3, Lda::shrunk);
    }

    /** CSP whose diagonal loading is chosen by five-fold cross-validation. */
    static Classifier.After loadedCsp(Pipeline pipeline, Data data, int perClass, Function<Data, Linear> fit) {
        return (Classifier.After) CrossValidation.fitBest(
                data,
                5,
                LOADINGS,
                part -> share ->
                        Classifier.of(filters(pipeline, part, (a, b) -> Csp.loaded(a, b, share, perClass)), part, fit));
    }
}
