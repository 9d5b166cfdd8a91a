package org.rolandic.signal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Kernels} on the Vector API. It is compiled apart and loaded by name. No vector leaves a method, or it would be boxed. */
final class VectorKernels extends Kernels {
    private static final VectorSpecies<Double> DOUBLES =
            DoubleVector.SPECIES_PREFERRED.length() < 4 ? DoubleVector.SPECIES_PREFERRED : DoubleVector.SPECIES_256;
    private static final VectorSpecies<Float> COLUMNS =
            FloatVector.SPECIES_PREFERRED.length() < STRIP ? FloatVector.SPECIES_PREFERRED : FloatVector.SPECIES_256;

    VectorKernels() {
        if (DOUBLES.length() < 2) {
            throw new UnsupportedOperationException();
        }
    }

    @Override
    void filter(double[] sections, double[] states, double[] x, int width) {
        for (int at = 0, state = 0, first = 0; at < sections.length; at += SECTION, state += 2 * width) {
            double b0 = sections[at + B0];
            double b1 = sections[at + B1];
            double b2 = sections[at + B2];
            double a1 = sections[at + A1];
            double a2 = sections[at + A2];
            for (int lane = 0; lane < width; lane += DOUBLES.length()) {
                int z1 = state + lane;
                int z2 = z1 + width;
                DoubleVector in = DoubleVector.fromArray(DOUBLES, x, first + lane);
                DoubleVector out = in.mul(b0).add(DoubleVector.fromArray(DOUBLES, states, z1));
                in.mul(b1)
                        .sub(out.mul(a1))
                        .add(DoubleVector.fromArray(DOUBLES, states, z2))
                        .intoArray(states, z1);
                in.mul(b2).sub(out.mul(a2)).add(TRICKLE).intoArray(states, z2);
                out.intoArray(x, first + lane);
            }
            first = first + width == x.length ? 0 : first + width;
        }
    }

    @Override
    void sumStrips(float[] strips, float[] x, float[] sums) {
        for (int first = 0, start = 0; first < x.length; start += (x.length - first) * STRIP, first += STRIP) {
            for (int lane = 0; lane < STRIP; lane += COLUMNS.length()) {
                FloatVector a = FloatVector.zero(COLUMNS);
                FloatVector b = a;
                FloatVector c = a;
                FloatVector d = a;
                for (int i = first; i < x.length; i += 4) {
                    int at = start + (i - first) * STRIP + lane;
                    a = a.add(FloatVector.fromArray(COLUMNS, strips, at).mul(x[i]));
                    b = b.add(FloatVector.fromArray(COLUMNS, strips, at + STRIP).mul(x[i + 1]));
                    c = c.add(FloatVector.fromArray(COLUMNS, strips, at + 2 * STRIP)
                            .mul(x[i + 2]));
                    d = d.add(FloatVector.fromArray(COLUMNS, strips, at + 3 * STRIP)
                            .mul(x[i + 3]));
                }
                a.add(b).add(c.add(d)).intoArray(sums, first + lane);
            }
        }
    }
}
