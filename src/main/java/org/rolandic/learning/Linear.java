package org.rolandic.learning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/** One affine score per class. */
public record Linear(List<Packed> weights, double[] bias) implements CrossValidation.Scorer {
    /** Two classes whose scores differ by {@code w' x + b}. */
    public static Linear twoClass(double[] w, double b) {
        return new Linear(Packed.all(List.of(Rows.times(w, -0.5), Rows.times(w, 0.5))), new double[] {-b / 2, b / 2});
    }

    @Override
    public double[] scores(double[] x) {
        return IntStream.range(0, bias.length)
                .mapToDouble(k -> Rows.dot(weights.get(k).values(), x) + bias[k])
                .toArray();
    }

    /** How far each feature moves the classes' scores apart. */
    public double[] contrast() {
        List<double[]> rows = weights.stream().map(Packed::values).toList();
        double[] mean = Rows.mean(rows);
        double[] squares = new double[mean.length];
        rows.forEach(row -> Rows.addSquares(squares, Rows.minus(row, mean)));
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }
}
