package org.rolandic.learning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;

/** A cost of spatial filters, the rows of W, with its gradient. Below, a is W A W' and b is W B W'. */
public interface Divergence {
    record Value(double cost, DMatrixRMaj gradient) {}

    Value at(DMatrixRMaj w);

    /** log det(a) / 2, whose gradient is a^-1 W A. */
    private static Divergence entropy(DMatrixRMaj covariance) {
        return w -> {
            DMatrixRMaj wa = Matrices.timesTransposed(w, covariance);
            DMatrixRMaj a = Matrices.timesTransposed(wa, w);
            return new Value(Math.log(CommonOps_DDRM.det(a)) / 2, Matrices.times(Matrices.inverse(a), wa));
        };
    }

    /** The Kullback-Leibler divergence of N(0, a) from N(0, b): (trace(b^-1 a) - d - log det a + log det b) / 2. */
    static Divergence between(DMatrixRMaj first, DMatrixRMaj second) {
        return w -> {
            DMatrixRMaj wa = Matrices.timesTransposed(w, first);
            DMatrixRMaj wb = Matrices.timesTransposed(w, second);
            DMatrixRMaj inverseA = Matrices.inverse(Matrices.timesTransposed(wa, w));
            DMatrixRMaj inverseB = Matrices.inverse(Matrices.timesTransposed(wb, w));
            DMatrixRMaj ratio = Matrices.times(inverseB, Matrices.timesTransposed(wa, w));
            return new Value(
                    (CommonOps_DDRM.trace(ratio) - w.numRows - Math.log(CommonOps_DDRM.det(ratio))) / 2,
                    Matrices.sum(
                            1,
                            Matrices.times(Matrices.sum(1, inverseB, -1, inverseA), wa),
                            1,
                            Matrices.times(Matrices.sum(1, inverseB, -1, Matrices.times(ratio, inverseB)), wb)));
        };
    }

    static Divergence symmetric(DMatrixRMaj first, DMatrixRMaj second) {
        return sum(1, between(first, second), 1, between(second, first));
    }

    /** The divergence of a from its own diagonal, which is zero when W diagonalises A. */
    static Divergence fromDiagonal(DMatrixRMaj covariance) {
        Divergence marginals = w -> {
            DMatrixRMaj gradient = Matrices.timesTransposed(w, covariance);
            double[] variances = IntStream.range(0, w.numRows)
                    .mapToDouble(i -> Rows.dot(Matrices.row(gradient, i), Matrices.row(w, i)))
                    .toArray();
            CommonOps_DDRM.divideRows(variances, gradient);
            return new Value(Arrays.stream(variances).map(Math::log).sum() / 2, gradient);
        };
        return sum(1, marginals, -1, entropy(covariance));
    }

    /** The mean divergence of each matrix from the mean of them all, in which the trace terms cancel. */
    static Divergence spread(List<DMatrixRMaj> covariances) {
        return sum(
                1,
                entropy(Matrices.mean(covariances)),
                -1,
                mean(covariances.stream().map(Divergence::entropy).toList()));
    }

    /** a first + b second. A term without weight is not computed. */
    static Divergence sum(double a, Divergence first, double b, Divergence second) {
        return w -> {
            Value x = first.at(w);
            Value y = b == 0 ? x : second.at(w);
            return new Value(a * x.cost() + b * y.cost(), Matrices.sum(a, x.gradient(), b, y.gradient()));
        };
    }

    static Divergence mean(List<Divergence> terms) {
        return w -> {
            List<Value> values = terms.stream().map(term -> term.at(w)).toList();
            return new Value(
                    values.stream().mapToDouble(Value::cost).sum() / terms.size(),
                    Matrices.mean(values.stream().map(Value::gradient).toList()));
        };
    }

    /** The same cost, of the first rows alone. */
    default Divergence ofFirst(int rows) {
        return w -> {
            Value value = at(CommonOps_DDRM.extract(w, 0, Math.min(rows, w.numRows), 0, w.numCols));
            return new Value(
                    value.cost(),
                    DMatrixRMaj.wrap(
                            w.numRows, w.numCols, Arrays.copyOf(value.gradient().data, w.numRows * w.numCols)));
        };
    }
}
