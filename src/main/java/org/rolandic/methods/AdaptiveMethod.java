package org.rolandic.methods;

import java.util.List;
import org.rolandic.decoding.Decoder;
import org.rolandic.decoding.Method;
import org.rolandic.decoding.MethodFamily;
import org.rolandic.decoding.Methods;

/** The default method. */
public final class AdaptiveMethod implements MethodFamily {
    @Override
    public List<Method> methods() {
        return List.of(Method.of(Methods.DEFAULT, AdaptiveDecoder.FEATURES, AdaptiveDecoder::train));
    }

    @Override
    public List<Class<? extends Decoder>> decoders() {
        return List.of(AdaptiveDecoder.class);
    }
}
