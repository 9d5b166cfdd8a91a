package org.rolandic;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.learning.Data;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;

/** Seeded random numbers in the shapes that tests need. */
public final class Seeded {
    private final Random random;

    public Seeded(long seed) {
        random = new Random(seed);
    }

    public double[] vector(int size) {
        return DoubleStream.generate(random::nextGaussian).limit(size).toArray();
    }

    public List<double[]> rows(int count, int size) {
        return Stream.generate(() -> vector(size)).limit(count).toList();
    }

    public DMatrixRMaj covariance(int size) {
        return Matrices.scatter(rows(3 * size, size));
    }

    /** Alternating labels, with the classes two times {@code direction} apart. */
    public Data task(int trials, double[] direction) {
        int[] labels = IntStream.range(0, trials).map(i -> i % 2).toArray();
        return new Data(
                Arrays.stream(labels)
                        .mapToObj(label -> Rows.minus(vector(direction.length), Rows.times(direction, 1 - 2 * label)))
                        .toList(),
                labels,
                2);
    }
}
