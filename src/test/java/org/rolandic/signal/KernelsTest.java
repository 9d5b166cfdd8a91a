package org.rolandic.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.Seeded;

/** The vector kernels give the bits of the plain ones. */
class KernelsTest {
    private static <K> void assertSameBits(K plain, K fastest, Function<K, double[]> work) {
        assertThat(fastest.getClass().getSimpleName())
                .isEqualTo("Vector" + plain.getClass().getSimpleName());
        assertThat(work.apply(fastest)).containsExactly(work.apply(plain), within(0.0));
    }

    @Property(seed = "1")
    void inFilters(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 10) int groups,
            @ForAll @IntRange(min = 1, max = 3) int filters,
            @ForAll @IntRange(min = 1, max = 4) int depth) {
        assertSameBits(new Kernels(), Kernels.FASTEST, kernels -> {
            Seeded random = new Seeded(seed);
            int width = 4 * groups;
            double[] sections = Rows.times(random.vector(filters * depth * Kernels.SECTION), 0.1);
            double[] states = new double[filters * depth * 2 * width];
            List<double[]> rows = random.rows(20, filters * width);
            rows.forEach(row -> kernels.filter(sections, states, row, width));
            return Rows.concat(states, rows.get(19));
        });
    }

    @Property(seed = "2")
    void inQuadraticForms(@ForAll long seed, @ForAll @IntRange(min = 1, max = 50) int size) {
        Seeded random = new Seeded(seed);
        double[][] rows = Matrices.rows(random.covariance(size)).toArray(double[][]::new);
        double[] x = random.vector(size);
        assertSameBits(
                new Kernels(), Kernels.FASTEST, kernels -> new double[] {new QuadraticForm(rows, kernels).at(x)});
    }

    @Property(seed = "3", tries = 100)
    void inMediansHoweverFarTheLastOneLies(
            @ForAll long seed,
            @ForAll @IntRange(min = 8, max = 130) int length,
            @ForAll @IntRange(min = 1, max = 40) int lanes,
            @ForAll @IntRange(min = 4, max = 130) int hop) {
        List<double[]> rows = new Seeded(seed).rows(Math.max(2 * length, 3 * hop), lanes);
        for (int t = 0; t < rows.size(); t++) {
            // A silent lane has only equal keys, and a tone that jumps moves its median by every rank.
            rows.get(t)[lanes / 2] *= seed % 2;
            rows.get(t)[lanes / 3] = Math.sin(t * (t < length ? 2.5 : 0.4));
        }
        assertSameBits(new FrequencyKernels(), FrequencyKernels.FASTEST, kernels -> {
            SlidingFrequency frequency = new SlidingFrequency(length, lanes, 100, Rounding.FAST, kernels);
            List<double[]> medians = new ArrayList<>();
            for (int t = 0; t < rows.size(); t++) {
                frequency.push(rows.get(t));
                if (t % hop == 0) {
                    medians.add(new double[lanes]);
                    frequency.medians(medians.get(medians.size() - 1));
                }
            }
            return Rows.concat(medians.toArray(double[][]::new));
        });
    }

    @Property(seed = "4", tries = 100)
    void inTangentSpaces(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 14) int size,
            @ForAll @IntRange(min = 1, max = 5) int count) {
        Seeded random = new Seeded(seed);
        List<DMatrixRMaj> matrices =
                Stream.generate(() -> random.covariance(size)).limit(count + 1L).toList();
        assertSameBits(new MatrixKernels(), MatrixKernels.FASTEST, kernels -> {
            TangentSpaces spaces = new LaneTangentSpaces(size, count, kernels);
            double[] vectors = new double[count * size * (size + 1) / 2];
            spaces.centreAt(matrices::get);
            spaces.project(index -> matrices.get(index + 1), vectors);
            spaces.move(vectors, 0.3);
            return Rows.concat(vectors, spaces.centre(count - 1).data);
        });
    }
}
