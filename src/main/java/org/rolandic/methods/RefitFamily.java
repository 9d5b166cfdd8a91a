package org.rolandic.methods;

import java.util.List;
import org.rolandic.decoding.Decoder;
import org.rolandic.decoding.MethodFamily;

/** A family whose methods are each a {@link Fitter}. */
interface RefitFamily extends MethodFamily {
    @Override
    default List<Class<? extends Decoder>> decoders() {
        return List.of(RefitDecoder.class);
    }
}
