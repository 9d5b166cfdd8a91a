package org.rolandic.methods;

import java.util.List;
import org.rolandic.decoding.Decoder;
import org.rolandic.decoding.Method;
import org.rolandic.decoding.MethodFamily;
import org.rolandic.learning.Loss;

/** The multitask methods of Jayaram et al. 2016 and Fiebig et al. 2016. */
public final class MultitaskMethods implements MethodFamily {
    @Override
    public List<Method> methods() {
        return List.of(
                Method.of("multitask-linear", UsualFeatures.POWER, MultitaskDecoder.trainer(Loss.SQUARED, false)),
                Method.of("multitask-logistic", UsualFeatures.POWER, MultitaskDecoder.trainer(Loss.LOGISTIC, false)),
                Method.of("multitask-linear-fd", UsualFeatures.POWER, MultitaskDecoder.trainer(Loss.SQUARED, true)),
                Method.of("multitask-logistic-fd", UsualFeatures.POWER, MultitaskDecoder.trainer(Loss.LOGISTIC, true)));
    }

    @Override
    public List<Class<? extends Decoder>> decoders() {
        return List.of(MultitaskDecoder.class);
    }
}
