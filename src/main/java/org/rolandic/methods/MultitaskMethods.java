package org.rolandic.methods;

import java.util.List;
import org.rolandic.decoding.Decoder;
import org.rolandic.decoding.Method;
import org.rolandic.decoding.MethodFamily;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.features.Reference;
import org.rolandic.learning.Loss;

/** The multitask methods of Jayaram et al. 2016 and Fiebig et al. 2016. */
public final class MultitaskMethods implements MethodFamily {
    /** The three families of feature that the thesis studies: amplitude, frequency and the tangent space. */
    private static final FeatureSpec FEATURES = FeatureSpec.of(
            UsualFeatures.RECENTRE_SECONDS,
            Block.of(Reference.LAPLACIAN, Block.MU_AND_BETA, Kind.AM, Kind.FM),
            Block.of(Reference.NONE, Block.MU_AND_BETA, Kind.TANGENT).limitedTo(13));

    @Override
    public List<Method> methods() {
        return List.of(
                Method.of("multitask-linear", FEATURES, new MultitaskTrainer(Loss.SQUARED, false)),
                Method.of("multitask-logistic", FEATURES, new MultitaskTrainer(Loss.LOGISTIC, false)),
                Method.of("multitask-linear-fd", UsualFeatures.POWER, new MultitaskTrainer(Loss.SQUARED, true)),
                Method.of("multitask-logistic-fd", UsualFeatures.POWER, new MultitaskTrainer(Loss.LOGISTIC, true)));
    }

    @Override
    public List<Class<? extends Decoder>> decoders() {
        return List.of(MultitaskDecoder.class);
    }
}
