package org.rolandic.signal;

/** Loads the classes that need Java's incubating Vector API, where it can be had. */
final class VectorApi {
    private static final boolean PRESENT = present();

    private VectorApi() {}

    /**
     * Java warns at each start that names an incubator module, and has no flag against that. It does not warn of one that
     * is loaded later, which the launcher allows with {@code --add-exports java.base/jdk.internal.module=ALL-UNNAMED}.
     */
    private static boolean present() {
        String module = "jdk.incubator.vector";
        try {
            return ModuleLayer.boot().findModule(module).isPresent()
                    || Class.forName("jdk.internal.module.Modules")
                                    .getMethod("loadModule", String.class)
                                    .invoke(null, module)
                            != null;
        } catch (ReflectiveOperationException notAllowedOrAbsent) {
            return false;
        }
    }

    /**
     * The subclass whose name has {@code Vector} in front, or else the plain kernels. No subclass may use another:
     * that one would be made before its own constants are set, and be taken for unsupported.
     */
    static <T> T inPlaceOf(Class<T> type, T plain) {
        if (PRESENT) {
            try {
                return Class.forName(type.getPackageName() + ".Vector" + type.getSimpleName())
                        .asSubclass(type)
                        .getDeclaredConstructor()
                        .newInstance();
            } catch (ReflectiveOperationException | LinkageError e) {
                // An incubating API may change in any Java release, and some processors have no vectors.
            }
        }
        return plain;
    }
}
