package org.rolandic.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.rolandic.Seeded;

class KernelsTest {
    @Property(seed = "1")
    void theVectorKernelsGiveTheBitsOfThePlainOnes(
            @ForAll long seed,
            @ForAll @IntRange(min = 8, max = 130) int length,
            @ForAll @IntRange(min = 1, max = 40) int lanes) {
        assertThat(Kernels.FASTEST.getClass().getSimpleName()).isEqualTo("VectorKernels");
        List<double[]> rows = new Seeded(seed).rows(3 * length, lanes);
        rows.forEach(row -> row[lanes / 2] *= seed % 2);
        List<double[]> results = Stream.of(new Kernels(), Kernels.FASTEST)
                .map(kernels -> {
                    Seeded random = new Seeded(seed);
                    Supplier<double[]> small = () -> Rows.times(random.vector(lanes), 0.1);
                    Kernels.Section section = new Kernels.Section(
                            small.get(),
                            small.get(),
                            small.get(),
                            small.get(),
                            small.get(),
                            new double[lanes],
                            new double[lanes]);
                    SlidingFrequency frequency = new SlidingFrequency(length, lanes, 100, kernels);
                    for (double[] row : rows) {
                        double[] filtered = row.clone();
                        kernels.filter(section, filtered, 0);
                        frequency.push(filtered);
                    }
                    double[] hertz = new double[lanes];
                    frequency.medians(hertz);
                    return Rows.concat(hertz, section.z1(), section.z2());
                })
                .toList();
        assertThat(results.get(1)).containsExactly(results.get(0), within(0.0));
    }
}
