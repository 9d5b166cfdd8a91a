package org.rolandic.signal;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The orthogonal R that makes each R M R' of some symmetric matrices as diagonal as possible, by the Jacobi angles of
 * Cardoso and Souloumiac (1996). It can be worked one rotation at a time.
 */
public final class JointDiagonaliser {
    private final int size;
    private final double[][] matrices;
    private final DMatrixRMaj rotation;
    private final double leastSine;
    private int sweepsLeft;
    private int p;
    private int q = 1;
    private boolean turned;

    /** It ends after a sweep in which no angle's sine reaches {@code leastSine}, or after the most sweeps. */
    public JointDiagonaliser(List<DMatrixRMaj> symmetric, double leastSine, int mostSweeps) {
        size = symmetric.get(0).numRows;
        matrices = symmetric.stream().map(matrix -> matrix.data.clone()).toArray(double[][]::new);
        rotation = CommonOps_DDRM.identity(size);
        this.leastSine = leastSine;
        sweepsLeft = size < 2 ? 0 : mostSweeps;
    }

    /** Tries at most so many rotations, and returns whether it has ended. */
    public boolean advance(int rotations) {
        for (int i = 0; i < rotations && sweepsLeft > 0; i++) {
            turned |= turn();
            if (++q == size) {
                p = (p + 1) % (size - 1);
                q = p + 1;
                if (p == 0) {
                    sweepsLeft = turned ? sweepsLeft - 1 : 0;
                    turned = false;
                }
            }
        }
        return sweepsLeft == 0;
    }

    public DMatrixRMaj solve() {
        advance(Integer.MAX_VALUE);
        return rotation;
    }

    private boolean turn() {
        double along = 0;
        double across = 0;
        for (double[] m : matrices) {
            double difference = m[p * size + p] - m[q * size + q];
            double off = m[p * size + q] + m[q * size + p];
            along += difference * difference - off * off;
            across += 2 * difference * off;
        }
        double angle = Math.atan2(across, along) / 4;
        double sine = Math.sin(angle);
        if (!(Math.abs(sine) >= leastSine)) {
            return false;
        }
        double cosine = Math.cos(angle);
        for (double[] m : matrices) {
            mix(m, p * size, q * size, 1, cosine, sine);
            mix(m, p, q, size, cosine, sine);
        }
        mix(rotation.data, p * size, q * size, 1, cosine, sine);
        return true;
    }

    /** Turns two rows, or with a stride of one row two columns, into each other. */
    private void mix(double[] m, int first, int second, int stride, double cosine, double sine) {
        for (int at = 0; at < size * stride; at += stride) {
            double a = m[first + at];
            double b = m[second + at];
            m[first + at] = cosine * a + sine * b;
            m[second + at] = cosine * b - sine * a;
        }
    }
}
