package org.rolandic.signal;

/** The innermost loops of {@link SlidingFrequency}. {@code VectorFrequencyKernels} gives the same bits. */
class FrequencyKernels {
    /** A ring holds this many lanes, slot after slot. */
    static final int RING_LANES = 16;

    /** Keeps the key of a silent lane from being 0 / 0. */
    static final float TINY = 1e-36f;

    /** The number of ranks that one pass of the search for a median can move. */
    static final int REACH = 6;

    static final FrequencyKernels FASTEST = VectorApi.inPlaceOf(FrequencyKernels.class, new FrequencyKernels());

    /** Adds the values, times the weight at {@code slot + offset}, to every {@code stride}th slot from {@code first} on. */
    void spread(float[] ring, int first, int stride, float[] weights, int offset, float[] values) {
        for (int slot = first; slot < ring.length / RING_LANES; slot += stride) {
            for (int lane = 0; lane < RING_LANES; lane++) {
                ring[slot * RING_LANES + lane] += weights[slot + offset] * values[lane];
            }
        }
    }

    /**
     * For each lane, the keys of the two middle phase steps of the signal x + iy, whose oldest slot is {@code first}. A
     * key grows with the step, from -2 at -pi to 2 at pi, so that only the median needs an arctangent.
     */
    void middleSteps(float[] x, float[] y, int first, Middles middles, Workspace space) {
        int count = x.length / RING_LANES - 1;
        for (int lane = 0; lane < middles.lanes; lane++) {
            for (int step = 0, from = first * RING_LANES + lane; step < count; step++) {
                int to = from + RING_LANES < x.length ? from + RING_LANES : lane;
                float across = y[to] * x[from] - x[to] * y[from];
                float along = x[to] * x[from] + y[to] * y[from];
                float key = 1 - along / (Math.abs(along) + Math.abs(across) + TINY);
                space.column[step] = across < 0 ? -key : key;
                from = to;
            }
            middles.lower[lane] = (float) Rows.select(space.column, count, (count - 1) / 2);
            middles.upper[lane] =
                    count % 2 == 1 ? middles.lower[lane] : (float) Rows.select(space.column, count, count / 2);
        }
    }

    /** The results of {@link #middleSteps} for the lanes of a ring that are in use. */
    record Middles(int lanes, float[] lower, float[] upper) {
        Middles(int lanes) {
            this(lanes, new float[RING_LANES], new float[RING_LANES]);
        }
    }

    record Workspace(double[] column, int[] keys, int[] starts, int[] ranksAway, int[] nearest) {
        Workspace(int length) {
            this(
                    new double[length],
                    new int[length * RING_LANES],
                    new int[RING_LANES],
                    new int[RING_LANES],
                    new int[REACH * RING_LANES]);
        }
    }
}
