package org.rolandic.signal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link FrequencyKernels} on the Vector API. It is compiled apart and loaded by name. */
final class VectorFrequencyKernels extends FrequencyKernels {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int WIDTH = FLOATS.length();
    private static final VectorSpecies<Float> HALVES = WIDTH < RING_LANES ? FLOATS : FloatVector.SPECIES_256;

    /** A lane whose key is still out of reach after so many passes is left to a plain selection. */
    private static final int MOST_PASSES = 4;

    VectorFrequencyKernels() {
        if (WIDTH < 4 || RING_LANES % WIDTH != 0) {
            throw new UnsupportedOperationException();
        }
    }

    @Override
    void spread(float[] ring, int first, int stride, float[] weights, int offset, float[] values) {
        for (int lane = 0; lane < RING_LANES / 2; lane += HALVES.length()) {
            FloatVector left = FloatVector.fromArray(HALVES, values, lane);
            FloatVector right = FloatVector.fromArray(HALVES, values, lane + RING_LANES / 2);
            // Java drops the range checks only from a loop whose stride is a constant.
            for (int skipped = 0; skipped < 2; skipped += stride) {
                for (int slot = first + skipped; slot < ring.length / RING_LANES; slot += 2) {
                    int at = slot * RING_LANES + lane;
                    float weight = weights[slot + offset];
                    left.mul(weight)
                            .add(FloatVector.fromArray(HALVES, ring, at))
                            .intoArray(ring, at);
                    right.mul(weight)
                            .add(FloatVector.fromArray(HALVES, ring, at + RING_LANES / 2))
                            .intoArray(ring, at + RING_LANES / 2);
                }
            }
        }
    }

    @Override
    void middleSteps(float[] x, float[] y, int first, Middles middles, Workspace space) {
        int count = x.length / RING_LANES - 1;
        for (int lane = 0; lane < middles.lanes(); lane += WIDTH) {
            keys(x, y, lane, space.keys());
            // The step from the newest slot to the oldest is none, and the order of the rest does not matter.
            System.arraycopy(space.keys(), count * WIDTH, space.keys(), first * WIDTH, WIDTH);
            select(space, count, (count - 1) / 2, middles.lower(), lane);
            System.arraycopy(middles.lower(), lane, middles.upper(), lane, WIDTH);
            if (count % 2 == 0) {
                select(space, count, count / 2, middles.upper(), lane);
            }
        }
    }

    /** Writes the key of the step into each slot as an integer of the same order, whose minimum is one instruction. */
    private static void keys(float[] x, float[] y, int lane, int[] keys) {
        FloatVector x0 = FloatVector.fromArray(FLOATS, x, x.length - RING_LANES + lane);
        FloatVector y0 = FloatVector.fromArray(FLOATS, y, x.length - RING_LANES + lane);
        FloatVector one = FloatVector.broadcast(FLOATS, 1f);
        for (int step = 0; step < x.length / RING_LANES; step++) {
            FloatVector x1 = FloatVector.fromArray(FLOATS, x, step * RING_LANES + lane);
            FloatVector y1 = FloatVector.fromArray(FLOATS, y, step * RING_LANES + lane);
            FloatVector across = y1.mul(x0).sub(x1.mul(y0));
            FloatVector along = x1.mul(x0).add(y1.mul(y0));
            FloatVector key = one.sub(along.div(along.abs().add(across.abs()).add(TINY)));
            // Adding zero makes -0 positive.
            IntVector sign = across.add(0f).reinterpretAsInts().lanewise(VectorOperators.ASHR, 31);
            key.reinterpretAsInts().lanewise(VectorOperators.XOR, sign).intoArray(keys, step * WIDTH);
            x0 = x1;
            y0 = y1;
        }
    }

    private static int ordered(float key) {
        int bits = Float.floatToRawIntBits(key);
        return bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
    }

    private static float unordered(int key) {
        return Float.intBitsToFloat(key < 0 ? key ^ Integer.MAX_VALUE : key);
    }

    /**
     * Finds the keys of a rank, starting from those in {@code result}. The last window's lie a few ranks away, so one
     * pass is nearly always enough. Where it starts has no bearing on what it finds.
     */
    private static void select(Workspace space, int count, int rank, float[] result, int lane) {
        int[] starts = space.starts();
        int[] ranksAway = space.ranksAway();
        for (int i = 0; i < WIDTH; i++) {
            starts[i] = ordered(result[lane + i]);
        }
        boolean found = false;
        for (int pass = 1; !found; pass++) {
            nearest(space, count, rank);
            found = true;
            for (int i = 0; i < WIDTH; i++) {
                if (ranksAway[i] < REACH) {
                    starts[i] = space.nearest()[ranksAway[i] * WIDTH + i];
                } else if (pass < MOST_PASSES) {
                    starts[i] = space.nearest()[(REACH - 1) * WIDTH + i];
                    found = false;
                } else {
                    starts[i] = selectPlainly(space, count, rank, i);
                }
            }
        }
        for (int i = 0; i < WIDTH; i++) {
            result[lane + i] = unordered(starts[i]);
        }
    }

    private static int selectPlainly(Workspace space, int count, int rank, int lane) {
        for (int step = 0; step < count; step++) {
            space.column()[step] = space.keys()[step * WIDTH + lane];
        }
        return (int) Rows.select(space.column(), count, rank);
    }

    /** Lists the six keys that come next from each start toward the rank, and says which of them would be the one. */
    private static void nearest(Workspace space, int count, int rank) {
        int[] keys = space.keys();
        IntVector start = IntVector.fromArray(INTS, space.starts(), 0);
        IntVector zero = IntVector.zero(INTS);
        IntVector away = IntVector.broadcast(INTS, rank);
        for (int at = 0; at < count * WIDTH; at += WIDTH) {
            away = away.add(zero.blend(-1, IntVector.fromArray(INTS, keys, at).lt(start)));
        }
        IntVector downward = away.lanewise(VectorOperators.ASHR, 31);
        away.lanewise(VectorOperators.XOR, downward).intoArray(space.ranksAway(), 0);
        // Measured from here, keys on the wrong side wrap around to the far end. Flipping the bits reverses the order.
        IntVector origin = start.add(Integer.MIN_VALUE);
        IntVector a = IntVector.broadcast(INTS, Integer.MAX_VALUE);
        IntVector b = a;
        IntVector c = a;
        IntVector d = a;
        IntVector e = a;
        IntVector f = a;
        for (int at = 0; at < count * WIDTH; at += WIDTH) {
            IntVector distance =
                    IntVector.fromArray(INTS, keys, at).sub(origin).lanewise(VectorOperators.XOR, downward);
            f = f.min(e.max(distance));
            e = e.min(d.max(distance));
            d = d.min(c.max(distance));
            c = c.min(b.max(distance));
            b = b.min(a.max(distance));
            a = a.min(distance);
        }
        int[] nearest = space.nearest();
        a.lanewise(VectorOperators.XOR, downward).add(origin).intoArray(nearest, 0);
        b.lanewise(VectorOperators.XOR, downward).add(origin).intoArray(nearest, WIDTH);
        c.lanewise(VectorOperators.XOR, downward).add(origin).intoArray(nearest, 2 * WIDTH);
        d.lanewise(VectorOperators.XOR, downward).add(origin).intoArray(nearest, 3 * WIDTH);
        e.lanewise(VectorOperators.XOR, downward).add(origin).intoArray(nearest, 4 * WIDTH);
        f.lanewise(VectorOperators.XOR, downward).add(origin).intoArray(nearest, 5 * WIDTH);
    }
}
