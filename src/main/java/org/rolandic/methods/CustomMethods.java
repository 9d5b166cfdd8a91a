package org.rolandic.methods;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.rolandic.decoding.CustomMethod;
import org.rolandic.decoding.Method;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.features.Reference;
import org.rolandic.support.Packed;

/** The methods that other programs add through {@link CustomMethod}. */
public final class CustomMethods implements RefitFamily {
    private static final Map<String, CustomMethod> FOUND = new LinkedHashMap<>();

    static {
        ServiceLoader.load(CustomMethod.class).forEach(method -> FOUND.put(method.name(), method));
    }

    @Override
    public List<Method> methods() {
        FeatureSpec features = FeatureSpec.of(
                UsualFeatures.RECENTRE_SECONDS, Block.of(Reference.AVERAGE, Block.MU_AND_BETA, Kind.AM, Kind.FM));
        return FOUND.values().stream()
                .map(method -> Method.of(method.name(), features, fitter(method)))
                .toList();
    }

    private static Fitter fitter(CustomMethod method) {
        return Fitter.ofAnyClasses((pipeline, data) -> Classifier.after(
                Transform.Scaled.standard(data),
                data,
                standard -> new Classifier.Custom(
                        method.name(),
                        new Packed(method.fit(
                                standard.x().toArray(double[][]::new),
                                standard.labels().clone(),
                                standard.classes())))));
    }

    static CustomMethod named(String name) {
        return requireNonNull(FOUND.get(name));
    }
}
