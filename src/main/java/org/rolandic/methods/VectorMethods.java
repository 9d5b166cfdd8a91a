package org.rolandic.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rolandic.decoding.Method;
import org.rolandic.decoding.Pipeline;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.features.Reference;
import org.rolandic.learning.CrossValidation;
import org.rolandic.learning.Data;
import org.rolandic.learning.Form;
import org.rolandic.learning.Lda;
import org.rolandic.learning.Linear;
import org.rolandic.learning.Loss;
import org.rolandic.learning.Multitask;
import org.rolandic.learning.Svm;
import org.rolandic.signal.Rows;

/** Methods that classify a feature vector as it is: the thesis's controls and MOABB's AM pipeline. */
public final class VectorMethods implements RefitFamily {
    private static final List<Double> PENALTIES = List.of(10.0, 100.0, 1.0, 1000.0);

    @Override
    public List<Method> methods() {
        List<Method> methods = new ArrayList<>(List.of(
                Method.of(
                        "am-svm",
                        UsualFeatures.oneBand(Reference.NONE, 35, Kind.AM),
                        Fitter.ofAnyClasses(VectorMethods::svm).slowly()),
                Method.of("ridge", UsualFeatures.POWER, withoutPrior(Loss.SQUARED, false)),
                Method.of("ridge-fd", UsualFeatures.POWER, withoutPrior(Loss.SQUARED, true)),
                Method.of("logistic", UsualFeatures.POWER, withoutPrior(Loss.LOGISTIC, false)),
                Method.of("logistic-fd", UsualFeatures.POWER, withoutPrior(Loss.LOGISTIC, true))));
        methods.addAll(ldaMethods("am-lda", Kind.AM));
        methods.addAll(ldaMethods("fm-lda", Kind.FM));
        methods.addAll(ldaMethods("amfm-lda", Kind.AM, Kind.FM));
        return methods;
    }

    private static List<Method> ldaMethods(String name, Kind... kinds) {
        return List.of(
                Method.of(
                        name,
                        FeatureSpec.of(0, Block.of(Reference.AVERAGE, Block.MU_AND_BETA, kinds)),
                        Fitter.ofAnyClasses(VectorMethods::lda)),
                Method.of(
                        name + "-laplacian",
                        FeatureSpec.of(0, Block.of(Reference.LAPLACIAN, Block.MU_AND_BETA, kinds)),
                        Fitter.ofAnyClasses(VectorMethods::lda)),
                Method.of(
                        name + "-csp",
                        FeatureSpec.of(0, Block.of(Reference.NONE, Block.MU_AND_BETA, Kind.SIGNAL)),
                        ldaAfterCsp(kinds)));
    }

    static Classifier lda(Pipeline pipeline, Data data) {
        return Classifier.of(Transform.Scaled.standard(data), data, Lda::shrunk);
    }

    static Classifier svm(Pipeline pipeline, Data data) {
        return Classifier.of(Transform.Scaled.centred(data), data, Svm::tuned);
    }

    static Fitter ldaAfterCsp(Kind... kinds) {
        return Fitter.ofTwoClasses((pipeline, data) ->
                        Classifier.of(SourceFeatures.fit(pipeline, data, List.of(kinds)), data, Lda::shrunk))
                .slowly();
    }

    /** The multitask solver with a prior that has learned nothing. */
    static Fitter withoutPrior(Loss loss, boolean decomposed) {
        return Fitter.ofTwoClasses((pipeline, data) ->
                        Classifier.of(Transform.Scaled.standard(data), data, standard -> {
                            int size = standard.dimension();
                            Form form = MultitaskDecoder.form(pipeline, size, decomposed);
                            Data extended = standard.map(x ->
                                    Rows.concat(x, Rows.filled(form.size() - size, MultitaskDecoder.constant(form))));
                            double[] weights = CrossValidation.fitBest(
                                            extended,
                                            3,
                                            pipeline.lambda() > 0 ? List.of(pipeline.lambda()) : PENALTIES,
                                            part -> lambda -> {
                                                Multitask model = new Multitask(form, loss, lambda, 1);
                                                return Linear.twoClass(
                                                        Rows.times(form.expand(model.fit(model.start(), part)), 2), 0);
                                            })
                                    .weights()
                                    .get(1)
                                    .values();
                            return Linear.twoClass(
                                    Arrays.copyOf(weights, size),
                                    MultitaskDecoder.constant(form)
                                            * Arrays.stream(weights, size, weights.length)
                                                    .sum());
                        }))
                .slowly()
                .withPenalty();
    }
}
