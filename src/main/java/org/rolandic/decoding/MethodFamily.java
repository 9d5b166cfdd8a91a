package org.rolandic.decoding;

import java.util.List;

/** Related methods. A family is named in {@code META-INF/services/org.rolandic.decoding.MethodFamily}. */
public interface MethodFamily {
    List<Method> methods();

    /** The decoders that its methods store, each with a {@code JsonTypeName}. */
    List<Class<? extends Decoder>> decoders();
}
