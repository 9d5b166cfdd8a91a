package org.rolandic.decoding;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import org.rolandic.support.InputException;

/** Every method by name. */
public final class Methods {
    public static final String DEFAULT = "adaptive";

    private static final Map<String, Method> ALL = new LinkedHashMap<>();
    private static final Set<Class<?>> DECODERS = new LinkedHashSet<>();

    static {
        for (MethodFamily family : ServiceLoader.load(MethodFamily.class, Methods.class.getClassLoader())) {
            family.methods().forEach(method -> ALL.putIfAbsent(method.pipeline().method(), method));
            DECODERS.addAll(family.decoders());
        }
    }

    private Methods() {}

    public static List<String> names() {
        return List.copyOf(ALL.keySet());
    }

    public static Method named(String name) {
        Method method = ALL.get(name);
        if (method == null) {
            throw new InputException("There is no method '" + name + "'. Give a .yaml pipeline or one of: "
                    + String.join(", ", names()));
        }
        return method;
    }

    static Set<Class<?>> decoders() {
        return DECODERS;
    }
}
