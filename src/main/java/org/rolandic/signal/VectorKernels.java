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
    void filter(double[] sections, double[] x) {
        for (int lane = 0; lane < 4; lane += DOUBLES.length()) {
            for (int start = lane; start < sections.length; start += x.length / 4 * SECTION) {
                for (int i = 0; i < x.length / 4; i++) {
                    int at = start + i * SECTION;
                    DoubleVector in = DoubleVector.fromArray(DOUBLES, x, 4 * i + lane);
                    DoubleVector out = in.mul(DoubleVector.fromArray(DOUBLES, sections, at + B0))
                            .add(DoubleVector.fromArray(DOUBLES, sections, at + Z1));
                    DoubleVector first = in.mul(DoubleVector.fromArray(DOUBLES, sections, at + B1))
                            .sub(out.mul(DoubleVector.fromArray(DOUBLES, sections, at + A1)))
                            .add(DoubleVector.fromArray(DOUBLES, sections, at + Z2));
                    DoubleVector second = in.mul(DoubleVector.fromArray(DOUBLES, sections, at + B2))
                            .sub(out.mul(DoubleVector.fromArray(DOUBLES, sections, at + A2)))
                            .add(TRICKLE);
                    first.intoArray(sections, at + Z1);
                    second.intoArray(sections, at + Z2);
                    out.intoArray(x, 4 * i + lane);
                }
            }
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
