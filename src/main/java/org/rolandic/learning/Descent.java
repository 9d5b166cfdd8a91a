package org.rolandic.learning;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;

/**
 * Minimises a {@link Divergence} on the orthogonal manifold. W becomes R W, with R the Cayley transform of a skew
 * matrix, so rows that were white stay white.
 */
final class Descent {
    private static final int MOST_STEPS = 2000;
    private static final int REMEMBERED = 8;

    private record Change(double[] step, double[] slope) {}

    private Descent() {}

    /** Limited-memory BFGS on the skew matrices, until the gradient is {@code flat} or less, in nats a radian. */
    static DMatrixRMaj toMinimum(Divergence cost, DMatrixRMaj start, double flat) {
        DMatrixRMaj w = start;
        Divergence.Value value = cost.at(w);
        double[] slope = skew(value, w).data;
        List<Change> changes = new ArrayList<>();
        double[] step = Rows.times(slope, 0.5);
        for (int tried = 0; tried < MOST_STEPS && Rows.dot(slope, slope) / 2 > flat * flat; tried++) {
            DMatrixRMaj next = turned(w, DMatrixRMaj.wrap(w.numRows, w.numRows, step), 1);
            Divergence.Value nextValue = cost.at(next);
            if (!(nextValue.cost() < value.cost() - 1e-4 * Rows.dot(step, slope))) {
                step = Rows.times(step, 0.3);
                continue;
            }
            double[] nextSlope = skew(nextValue, next).data;
            Change change = new Change(step, Rows.minus(slope, nextSlope));
            boolean convex = Rows.dot(step, change.slope()) > 0;
            if (convex) {
                changes.add(0, change);
                changes.subList(Math.min(REMEMBERED, changes.size()), changes.size())
                        .clear();
            }
            w = next;
            value = nextValue;
            slope = nextSlope;
            step = convex
                    ? newtonStep(slope, changes)
                    : Rows.times(slope, 2 * Math.sqrt(Rows.dot(step, step) / Rows.dot(slope, slope)));
        }
        return w;
    }

    /** The two-loop recursion of Nocedal (1980), on changes from the newest to the oldest. */
    private static double[] newtonStep(double[] slope, List<Change> changes) {
        double[] step = slope.clone();
        double[] shares = new double[changes.size()];
        for (int i = 0; i < shares.length; i++) {
            Change change = changes.get(i);
            shares[i] = Rows.dot(change.step(), step) / Rows.dot(change.step(), change.slope());
            Rows.addScaled(step, -shares[i], change.slope());
        }
        Change newest = changes.get(0);
        Rows.scale(step, Rows.dot(newest.step(), newest.slope()) / Rows.dot(newest.slope(), newest.slope()));
        for (int i = shares.length - 1; i >= 0; i--) {
            Change change = changes.get(i);
            double back = Rows.dot(change.slope(), step) / Rows.dot(change.step(), change.slope());
            Rows.addScaled(step, shares[i] - back, change.step());
        }
        return step;
    }

    /** So many tries of steepest descent, whose step is halved until the cost falls. */
    static DMatrixRMaj steepest(Divergence cost, DMatrixRMaj start, int steps) {
        DMatrixRMaj w = start;
        Divergence.Value value = cost.at(w);
        double step = 0.5;
        for (int tried = 0; tried < steps; tried++) {
            DMatrixRMaj skew = skew(value, w);
            double promise = step * Rows.dot(skew.data, skew.data) / 2;
            if (!(promise > 1e-10)) {
                break;
            }
            DMatrixRMaj next = turned(w, skew, step);
            Divergence.Value nextValue = cost.at(next);
            if (nextValue.cost() < value.cost() - 0.1 * promise) {
                w = next;
                value = nextValue;
                step *= 1.5;
            } else {
                step /= 2;
            }
        }
        return w;
    }

    /** The gradient on the manifold: G W' - W G'. */
    static DMatrixRMaj skew(Divergence.Value value, DMatrixRMaj w) {
        return Matrices.sum(
                1, Matrices.timesTransposed(value.gradient(), w), -1, Matrices.timesTransposed(w, value.gradient()));
    }

    private static DMatrixRMaj turned(DMatrixRMaj w, DMatrixRMaj skew, double step) {
        DMatrixRMaj identity = CommonOps_DDRM.identity(w.numRows);
        return Matrices.times(
                Matrices.times(
                        Matrices.inverse(Matrices.sum(1, identity, step / 2, skew)),
                        Matrices.sum(1, identity, -step / 2, skew)),
                w);
    }
}
