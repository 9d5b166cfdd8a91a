package org.rolandic.cleaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.Seeded;
import org.rolandic.signal.Band;
import org.rolandic.signal.FilterBank;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;

class SobiTest {
    private static final List<Site> SITES = Stream.of("Fp1", "T7", "C3", "Cz", "C4", "Oz")
            .map(name -> new Site(name, false))
            .toList();
    private static final List<Band> SOURCES = List.of(
            new Band(1, 3), new Band(25, 45), new Band(9, 11), new Band(2, 6), new Band(17, 23), new Band(11, 14));

    /** Two minutes of noise in each band, mixed by one pattern a source. */
    private static Sobi fit(List<double[]> patterns) {
        Random random = new Random(1);
        List<FilterBank> colours = SOURCES.stream()
                .map(band -> FilterBank.bandPass(List.of(band), 2, 160, 1))
                .toList();
        Moments moments = new Moments(6, 160, Sobi.LAG_SECONDS);
        for (int t = 0; t < 120 * 160; t++) {
            double[] sources = colours.stream()
                    .mapToDouble(colour -> {
                        double[] value = {random.nextGaussian()};
                        colour.apply(value);
                        return value[0];
                    })
                    .toArray();
            moments.push(Rows.combine(patterns, sources), true);
        }
        return new Sobi(SITES, moments.of(IntStream.range(0, 6).toArray()));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void recoversAKnownMixing(long seed) {
        List<double[]> patterns = new Seeded(seed).rows(6, 6);
        DMatrixRMaj gains = Matrices.timesTransposed(fit(patterns).unmixing(), Matrices.of(patterns));
        assertThat(Matrices.rows(gains).stream().map(Component::peak)).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
        assertThat(Matrices.rows(gains))
                .allMatch(row -> Arrays.stream(row).map(x -> x * x).max().orElseThrow() > 0.98 * Rows.dot(row, row));
    }

    /** The fourth source is as slow as the eyes and the sixth as much at the rim as the muscle, yet both are brain. */
    @Test
    void namesTheEyeAndTheMuscleAndNoRhythm() {
        List<Component> found = fit(List.of(
                        new double[] {10, 1, 2, 2, 2, 0.5},
                        new double[] {0.3, 5, 0.8, 0.2, 0, 0},
                        new double[] {0.1, 0.4, 1, 0.4, 0.1, 0.1},
                        new double[] {0.5, 0.2, 0.5, 1, 0.5, 0.2},
                        new double[] {0.1, 0, 0.1, 0.4, 1, 0.1},
                        new double[] {0, 0.1, 0.1, 0.1, 0.1, 2}))
                .artefacts();
        assertThat(found.stream()
                        .map(one -> one.origin() + " "
                                + SITES.get(Component.peak(one.pattern())).name()))
                .containsExactlyInAnyOrder("EYE Fp1", "MUSCLE T7");
    }
}
