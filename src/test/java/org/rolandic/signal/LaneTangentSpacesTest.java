package org.rolandic.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.rolandic.Seeded;

class LaneTangentSpacesTest {
    enum Shape {
        FULL,
        RANK_ONE,
        SPHERE,
        DIAGONAL,
        DEAD_CHANNEL,
        BRIDGED
    }

    /** Shrunk as the features shrink it. */
    private static DMatrixRMaj covariance(Seeded random, int size, Shape shape, double scale) {
        List<double[]> rows = random.rows(shape == Shape.RANK_ONE ? 1 : 3 * size, size);
        for (double[] row : rows) {
            row[size / 2] = shape == Shape.DEAD_CHANNEL ? 0 : shape == Shape.BRIDGED ? row[0] : row[size / 2];
        }
        DMatrixRMaj matrix =
                switch (shape) {
                    case SPHERE -> CommonOps_DDRM.identity(size);
                    case DIAGONAL ->
                        CommonOps_DDRM.diag(
                                Arrays.stream(rows.get(0)).map(Math::exp).toArray());
                    default -> Matrices.scatter(rows);
                };
        Matrices.shrink(matrix, 0.001);
        Rows.scale(matrix.data, scale);
        return matrix;
    }

    private static List<DMatrixRMaj> covariances(Seeded random, int count, int size, Shape shape, double scale) {
        return Stream.generate(() -> covariance(random, size, shape, scale))
                .limit(count)
                .toList();
    }

    @Property(seed = "1", tries = 200)
    void theyAgreeWithEjmlInAnyUnitAndOnDegenerateSignals(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 16) int size,
            @ForAll @IntRange(min = 1, max = 6) int count,
            @ForAll Shape centreShape,
            @ForAll Shape shape,
            @ForAll @IntRange(min = -24, max = 24) int exponent) {
        Seeded random = new Seeded(seed);
        double scale = Math.pow(10, exponent);
        List<DMatrixRMaj> centres = covariances(random, count, size, centreShape, scale);
        List<DMatrixRMaj> windows = covariances(random, count, size, shape, scale);
        List<double[]> results = Stream.of(Rounding.FAST, Rounding.VERSION_1)
                .map(rounding -> {
                    TangentSpaces spaces = TangentSpaces.of(size, count, rounding);
                    double[][] vectors = new double[4][count * size * (size + 1) / 2];
                    spaces.project(windows::get, vectors[0]);
                    spaces.centreAt(centres::get);
                    spaces.project(centres::get, vectors[1]);
                    spaces.project(windows::get, vectors[2]);
                    spaces.move(vectors[2], 0.4);
                    spaces.project(windows::get, vectors[3]);
                    return Rows.concat(vectors);
                })
                .toList();
        assertThat(results.get(0)).containsExactly(results.get(1), within(1e-6));
    }

    @Test
    void theLargestSizeAgreesWithEjml() {
        int size = LaneTangentSpaces.LARGEST;
        DMatrixRMaj matrix = new Seeded(1).covariance(size);
        double[] vector = new double[size * (size + 1) / 2];
        TangentSpaces.of(size, 1, Rounding.FAST).project(index -> matrix, vector);
        assertThat(vector).containsExactly(new TangentSpace(size).project(matrix), within(1e-10));
    }

    @Test
    void aMatrixThatIsNotFiniteSpoilsNeitherItsNeighbourNorTheNextWindow() {
        DMatrixRMaj sound = new Seeded(1).covariance(5);
        double[] expected = new TangentSpace(5).project(sound);
        TangentSpaces spaces = TangentSpaces.of(5, 2, Rounding.FAST);
        double[] vectors = new double[30];
        for (double value : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            DMatrixRMaj broken = sound.copy();
            broken.set(2, 2, value);
            spaces.project(List.of(broken, sound)::get, vectors);
            assertThat(Rows.finite(Arrays.copyOf(vectors, 15))).isFalse();
            assertThat(Arrays.copyOfRange(vectors, 15, 30)).containsExactly(expected, within(1e-10));
            spaces.project(index -> sound, vectors);
            assertThat(vectors).containsExactly(Rows.concat(expected, expected), within(1e-10));
        }
    }
}
