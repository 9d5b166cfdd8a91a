package org.rolandic.signal;

/**
 * The innermost loops. This plain form runs anywhere; {@code VectorKernels} takes its place where the Vector API can be
 * had. Both do the same operations in the same order, and give the same bits.
 */
class Kernels {
    /** Rows of floats are padded to a multiple of this many lanes. */
    static final int PADDING = 16;

    /** Keeps the state of a silent lane away from subnormal numbers, which are slow. */
    static final double TRICKLE = 1e-100;

    /** Keeps the key of a silent lane from being 0 / 0. */
    static final float TINY = 1e-36f;

    static final Kernels FASTEST = fastest();

    /** One second-order section in transposed direct form II, with coefficients and state for every lane. */
    record Section(double[] b0, double[] b1, double[] b2, double[] a1, double[] a2, double[] z1, double[] z2) {}

    /**
     * Java warns at each start that names an incubator module, and has no flag against that. It does not warn of one that
     * is loaded later, which the launcher allows with {@code --add-exports java.base/jdk.internal.module=ALL-UNNAMED}.
     */
    private static boolean hasVectorApi() {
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

    private static Kernels fastest() {
        if (hasVectorApi()) {
            try {
                return Class.forName("org.rolandic.signal.VectorKernels")
                        .asSubclass(Kernels.class)
                        .getDeclaredConstructor()
                        .newInstance();
            } catch (ReflectiveOperationException | LinkageError e) {
                // An incubating API may change in any Java release, and some processors have no vectors.
            }
        }
        return new Kernels();
    }

    /** Filters the lanes from {@code first} on, in place. */
    void filter(Section s, double[] x, int first) {
        for (int i = first; i < x.length; i++) {
            double in = x[i];
            double out = s.b0[i] * in + s.z1[i];
            s.z1[i] = s.b1[i] * in - s.a1[i] * out + s.z2[i];
            s.z2[i] = s.b2[i] * in - s.a2[i] * out + TRICKLE;
            x[i] = out;
        }
    }

    /** y += a x. */
    void addScaled(float[] y, float a, float[] x) {
        for (int i = 0; i < y.length; i++) {
            y[i] += a * x[i];
        }
    }

    /**
     * For each lane, the keys of the two middle phase steps of the signal x + iy, whose oldest row is {@code first}. A
     * key grows with the step, from -2 at -pi to 2 at pi, so that only the median needs an arctangent.
     */
    void middleSteps(float[][] x, float[][] y, int first, Steps steps) {
        int count = x.length - 1;
        for (int lane = 0; lane < steps.lanes; lane++) {
            for (int step = 0, from = first; step < count; step++) {
                int to = from == count ? 0 : from + 1;
                float across = y[to][lane] * x[from][lane] - x[to][lane] * y[from][lane];
                float along = x[to][lane] * x[from][lane] + y[to][lane] * y[from][lane];
                float key = 1 - along / (Math.abs(along) + Math.abs(across) + TINY);
                steps.column[step] = across < 0 ? -key : key;
                from = to;
            }
            steps.lower[lane] = (float) Rows.select(steps.column, count, (count - 1) / 2);
            steps.upper[lane] =
                    count % 2 == 1 ? steps.lower[lane] : (float) Rows.select(steps.column, count, count / 2);
        }
    }

    /** The results of {@link #middleSteps}, and its workspace. */
    record Steps(int lanes, float[] lower, float[] upper, double[] column, float[] keys, float[] below) {
        Steps(int lanes, int padded, int length) {
            this(
                    lanes,
                    new float[padded],
                    new float[padded],
                    new double[length],
                    new float[(length + 2) * PADDING],
                    new float[PADDING]);
        }
    }
}
