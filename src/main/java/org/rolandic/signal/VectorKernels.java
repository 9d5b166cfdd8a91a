package org.rolandic.signal;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** {@link Kernels} on the Vector API. It is compiled apart and loaded by name. No vector leaves a method, or it would be boxed. */
final class VectorKernels extends Kernels {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final int WIDTH = FLOATS.length();

    /** After this many halvings the interval holds a single float, so only equal keys are left in it. */
    private static final int MOST_HALVINGS = 48;

    VectorKernels() {
        if (WIDTH < 4 || PADDING % WIDTH != 0) {
            throw new UnsupportedOperationException();
        }
    }

    @Override
    void filter(Section s, double[] x, int first) {
        int i = first;
        for (; i < DOUBLES.loopBound(x.length); i += DOUBLES.length()) {
            DoubleVector in = DoubleVector.fromArray(DOUBLES, x, i);
            DoubleVector out =
                    in.mul(DoubleVector.fromArray(DOUBLES, s.b0(), i)).add(DoubleVector.fromArray(DOUBLES, s.z1(), i));
            in.mul(DoubleVector.fromArray(DOUBLES, s.b1(), i))
                    .sub(out.mul(DoubleVector.fromArray(DOUBLES, s.a1(), i)))
                    .add(DoubleVector.fromArray(DOUBLES, s.z2(), i))
                    .intoArray(s.z1(), i);
            in.mul(DoubleVector.fromArray(DOUBLES, s.b2(), i))
                    .sub(out.mul(DoubleVector.fromArray(DOUBLES, s.a2(), i)))
                    .add(TRICKLE)
                    .intoArray(s.z2(), i);
            out.intoArray(x, i);
        }
        super.filter(s, x, i);
    }

    @Override
    void addScaled(float[] y, float a, float[] x) {
        for (int i = 0; i < y.length; i += WIDTH) {
            FloatVector.fromArray(FLOATS, x, i)
                    .mul(a)
                    .add(FloatVector.fromArray(FLOATS, y, i))
                    .intoArray(y, i);
        }
    }

    @Override
    void middleSteps(float[][] x, float[][] y, int first, Steps steps) {
        int count = x.length - 1;
        // The rows that fill up the last group of four lie above every bound.
        Arrays.fill(steps.keys(), count * WIDTH, (count + 3) * WIDTH, 4);
        for (int lane = 0; lane < steps.lanes(); lane += WIDTH) {
            for (int step = 0, from = first; step < count; step++) {
                int to = from == count ? 0 : from + 1;
                key(x[from], y[from], x[to], y[to], lane, steps.keys(), step * WIDTH);
                from = to;
            }
            select(steps, count, (count - 1) / 2, steps.lower(), lane);
            if (count % 2 == 0) {
                select(steps, count, count / 2, steps.upper(), lane);
            } else {
                System.arraycopy(steps.lower(), lane, steps.upper(), lane, WIDTH);
            }
        }
    }

    private static void key(float[] xFrom, float[] yFrom, float[] xTo, float[] yTo, int lane, float[] keys, int at) {
        FloatVector x0 = FloatVector.fromArray(FLOATS, xFrom, lane);
        FloatVector y0 = FloatVector.fromArray(FLOATS, yFrom, lane);
        FloatVector x1 = FloatVector.fromArray(FLOATS, xTo, lane);
        FloatVector y1 = FloatVector.fromArray(FLOATS, yTo, lane);
        FloatVector across = y1.mul(x0).sub(x1.mul(y0));
        FloatVector along = x1.mul(x0).add(y1.mul(y0));
        FloatVector key =
                along.div(along.abs().add(across.abs()).add(TINY)).neg().add(1);
        key.blend(key.neg(), across.lt(0)).intoArray(keys, at);
    }

    /** Bisects, in all lanes at once, to a bound that has exactly {@code rank} keys below it. The next key is the one. */
    private static void select(Steps steps, int count, int rank, float[] result, int lane) {
        Arrays.fill(result, lane, lane + WIDTH, -4);
        Arrays.fill(steps.below(), 0);
        float by = 4;
        for (int halving = 0; halving < MOST_HALVINGS && !raise(steps, count, rank, result, lane, by); halving++) {
            by /= 2;
        }
        nextKey(steps.keys(), count, result, lane);
    }

    /** Raises each bound that stays at or below the wanted key, and returns whether all are now exact. */
    private static boolean raise(Steps steps, int count, int rank, float[] bounds, int lane, float by) {
        float[] keys = steps.keys();
        FloatVector bound = FloatVector.fromArray(FLOATS, bounds, lane);
        FloatVector tried = bound.add(by);
        FloatVector zero = FloatVector.zero(FLOATS);
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector sum = zero;
        for (int at = 0; at < count * WIDTH; at += 4 * WIDTH) {
            FloatVector a =
                    zero.blend(one, FloatVector.fromArray(FLOATS, keys, at).lt(tried));
            FloatVector b = zero.blend(
                    one, FloatVector.fromArray(FLOATS, keys, at + WIDTH).lt(tried));
            FloatVector c = zero.blend(
                    one, FloatVector.fromArray(FLOATS, keys, at + 2 * WIDTH).lt(tried));
            FloatVector d = zero.blend(
                    one, FloatVector.fromArray(FLOATS, keys, at + 3 * WIDTH).lt(tried));
            sum = sum.add(a.add(b).add(c.add(d)));
        }
        VectorMask<Float> raised = sum.lt(rank + 1);
        bound.blend(tried, raised).intoArray(bounds, lane);
        FloatVector below = FloatVector.fromArray(FLOATS, steps.below(), 0).blend(sum, raised);
        below.intoArray(steps.below(), 0);
        return below.eq(rank).allTrue();
    }

    private static void nextKey(float[] keys, int count, float[] bounds, int lane) {
        FloatVector bound = FloatVector.fromArray(FLOATS, bounds, lane);
        FloatVector least = FloatVector.broadcast(FLOATS, 4);
        for (int at = 0; at < count * WIDTH; at += WIDTH) {
            FloatVector key = FloatVector.fromArray(FLOATS, keys, at);
            FloatVector above = key.blend(4, key.lt(bound));
            least = least.blend(above, above.lt(least));
        }
        least.intoArray(bounds, lane);
    }
}
