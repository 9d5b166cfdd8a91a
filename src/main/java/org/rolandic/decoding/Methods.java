package org.rolandic.decoding;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.features.Reference;
import org.rolandic.learning.Loss;
import org.rolandic.signal.Band;
import org.rolandic.support.InputException;
import org.rolandic.support.Packed;

/** Every method by name. */
public final class Methods {
    public static final String DEFAULT = "adaptive";

    private static final Map<String, Method> ALL = new LinkedHashMap<>();
    private static final Map<String, CustomMethod> CUSTOM = new HashMap<>();
    private static final double RECENTRE_SECONDS = 120;

    static {
        FeatureSpec power =
                FeatureSpec.of(RECENTRE_SECONDS, Block.of(Reference.LAPLACIAN, Block.MU_AND_BETA, Kind.POWER));
        FeatureSpec moabb = oneBand(Reference.NONE, 35, Kind.COVARIANCE);
        FeatureSpec covariance = oneBand(Reference.NONE, 30, Kind.COVARIANCE);
        FeatureSpec averaged = oneBand(Reference.AVERAGE, 30, Kind.COVARIANCE);
        FeatureSpec spectrum =
                FeatureSpec.of(RECENTRE_SECONDS, Block.of(Reference.AVERAGE, List.of(new Band(8, 30)), Kind.SPECTRUM));
        List<Band> bank = List.of(
                new Band(8, 12),
                new Band(12, 16),
                new Band(16, 20),
                new Band(20, 24),
                new Band(24, 28),
                new Band(28, 35));
        Block subBands = Block.of(Reference.NONE, BoostingMethods.BANDS, Kind.COVARIANCE);

        add(DEFAULT, AdaptiveDecoder.FEATURES, AdaptiveDecoder::train);
        add("multitask-linear", power, MultitaskDecoder.trainer(Loss.SQUARED, false));
        add("multitask-logistic", power, MultitaskDecoder.trainer(Loss.LOGISTIC, false));
        add("multitask-linear-fd", power, MultitaskDecoder.trainer(Loss.SQUARED, true));
        add("multitask-logistic-fd", power, MultitaskDecoder.trainer(Loss.LOGISTIC, true));

        add("csp-lda", moabb, Fitter.ofTwoClasses(CovarianceMethods::cspLda));
        add("dlcsp-slda", moabb, Fitter.ofTwoClasses(CovarianceMethods::dlcspSlda));
        add("trcsp-lda", moabb, Fitter.ofTwoClasses(CovarianceMethods::trcspLda).slowly());
        add(
                "fbcsp-svm",
                FeatureSpec.of(0, Block.of(Reference.NONE, bank, Kind.COVARIANCE)),
                Fitter.ofTwoClasses(CovarianceMethods::fbcspSvm).slowly());
        add("ts-svm", moabb, Fitter.ofAnyClasses(CovarianceMethods::tsSvm).slowly());
        add(
                "am-svm",
                oneBand(Reference.NONE, 35, Kind.AM),
                Fitter.ofAnyClasses(VectorMethods::svm).slowly());

        add("ridge", power, VectorMethods.ridge(false));
        add("ridge-fd", power, VectorMethods.ridge(true));
        addLda("am-lda", Kind.AM);
        addLda("fm-lda", Kind.FM);
        addLda("amfm-lda", Kind.AM, Kind.FM);

        add(
                "rcsp-slda",
                averaged,
                Fitter.ofTwoClasses(CovarianceMethods::rcspSlda).slowly());
        add(
                "hdspec-slda",
                spectrum,
                Fitter.ofAnyClasses(SpectralMethods::shrinkageLda).slowly());
        add("divcsp-as", covariance, DivergenceMethods.acrossSubjects());
        add("opti2", spectrum, SpectralMethods.opti2());
        add("opti3", spectrum, SpectralMethods.opti3());

        Fitter calib = Fitter.ofTwoClasses(FeatureSpaceTransform::calib).slowly();
        add("calib", averaged, calib);
        ALL.put("pool", new Method(Pipeline.of("pool", Pipeline.Trials.POOLED, averaged), calib));
        add("trans", averaged, Fitter.ofTransfer(FeatureSpaceTransform::summary, FeatureSpaceTransform::trans));
        add("fused", averaged, Fitter.ofTransfer(FeatureSpaceTransform::summary, FeatureSpaceTransform::fused));

        add("ovr-csp", covariance, DivergenceMethods.oneAgainstRest(false));
        add("jad", covariance, DivergenceMethods.jointly(false));
        add("divovr-ws", covariance, DivergenceMethods.oneAgainstRest(true));
        add("divjad-ws", covariance, DivergenceMethods.jointly(true));

        add(
                "cssbp",
                FeatureSpec.of(0, subBands),
                Fitter.ofTwoClasses(BoostingMethods::cssbp).slowly());
        add(
                "cssbp-rp",
                FeatureSpec.of(0, subBands, Block.of(Reference.AVERAGE, List.of(new Band(0.1, 3)), Kind.SLOW)),
                Fitter.ofTwoClasses(BoostingMethods::withReadiness).slowly());

        ServiceLoader.load(CustomMethod.class).forEach(Methods::addCustom);
    }

    private Methods() {}

    private static FeatureSpec oneBand(Reference reference, double high, Kind kind) {
        return FeatureSpec.of(0, Block.of(reference, List.of(new Band(8, high)), kind));
    }

    private static void add(String name, FeatureSpec features, Method.Trainer trainer) {
        ALL.putIfAbsent(name, new Method(Pipeline.of(name, Pipeline.Trials.AUTO, features), trainer));
    }

    private static void addLda(String name, Kind... kinds) {
        add(
                name,
                FeatureSpec.of(0, Block.of(Reference.AVERAGE, Block.MU_AND_BETA, kinds)),
                Fitter.ofAnyClasses(VectorMethods::lda));
        add(
                name + "-laplacian",
                FeatureSpec.of(0, Block.of(Reference.LAPLACIAN, Block.MU_AND_BETA, kinds)),
                Fitter.ofAnyClasses(VectorMethods::lda));
        add(
                name + "-csp",
                FeatureSpec.of(0, Block.of(Reference.NONE, Block.MU_AND_BETA, Kind.SIGNAL)),
                VectorMethods.ldaAfterCsp(kinds));
    }

    private static void addCustom(CustomMethod method) {
        CUSTOM.put(method.name(), method);
        add(
                method.name(),
                FeatureSpec.of(RECENTRE_SECONDS, Block.of(Reference.AVERAGE, Block.MU_AND_BETA, Kind.AM, Kind.FM)),
                Fitter.ofAnyClasses((pipeline, data) -> Classifier.after(
                        Transform.Scaled.standard(data),
                        data,
                        standard -> new Classifier.Custom(
                                method.name(),
                                new Packed(method.fit(
                                        standard.x().toArray(double[][]::new),
                                        standard.labels().clone(),
                                        standard.classes()))))));
    }

    public static List<String> names() {
        return List.copyOf(ALL.keySet());
    }

    static Method named(String name) {
        Method method = ALL.get(name);
        if (method == null) {
            throw new InputException("There is no method '" + name + "'. Give a .yaml pipeline or one of: "
                    + String.join(", ", names()));
        }
        return method;
    }

    static CustomMethod custom(String name) {
        return requireNonNull(CUSTOM.get(name));
    }
}
