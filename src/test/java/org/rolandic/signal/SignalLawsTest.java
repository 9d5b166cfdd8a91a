package org.rolandic.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.Seeded;

class SignalLawsTest {
    @Property(seed = "1")
    void slidingStatisticsEqualThePlainDefinitions(
            @ForAll long seed,
            @ForAll @IntRange(min = 8, max = 130) int length,
            @ForAll @IntRange(min = 0, max = 2500) int extra,
            @ForAll Rounding rounding) {
        int lanes = 3;
        List<double[]> rows = new Seeded(seed).rows(length + extra, lanes);
        RowRing ring = new RowRing(length + 1, lanes);
        SlidingVariance variance = new SlidingVariance(length, lanes);
        SlidingCovariance covariance = new SlidingCovariance(length, 0, lanes);
        SlidingFrequency frequency = new SlidingFrequency(length, lanes, 100, rounding);
        double[] hertz = new double[lanes];
        for (double[] row : rows) {
            System.arraycopy(row, 0, ring.claim(), 0, lanes);
            variance.slide(ring);
            covariance.slide(ring);
            frequency.push(row);
            if (ring.end() % 7 == 0) {
                frequency.medians(hertz);
            }
        }
        frequency.medians(hertz);
        List<double[]> window = rows.subList(extra, rows.size());
        DMatrixRMaj slid = new DMatrixRMaj(lanes, lanes);
        covariance.get(slid);
        assertThat(slid.data).containsExactly(Rows.times(Matrices.scatter(window).data, 1.0 / length), within(1e-10));
        for (int lane = 0; lane < lanes; lane++) {
            int at = lane;
            double[] x = window.stream().mapToDouble(row -> row[at]).toArray();
            assertThat(variance.get(lane))
                    .isCloseTo(Rows.dot(x, x) / length - Math.pow(Rows.mean(x), 2), within(1e-10));
            assertThat(hertz[lane]).isCloseTo(Hilbert.medianFrequency(x, 100), within(1e-3));
        }
    }

    @Property(seed = "2")
    void anEigendecompositionRebuildsItsMatrix(@ForAll long seed, @ForAll @IntRange(min = 1, max = 24) int size) {
        DMatrixRMaj matrix = new Seeded(seed).covariance(size);
        DMatrixRMaj rebuilt = new DMatrixRMaj(size, size);
        SymmetricEigen.of(matrix).map(value -> value, rebuilt);
        assertThat(rebuilt.data).containsExactly(matrix.data, within(1e-9));
    }

    @Property(seed = "3")
    void tangentDistanceIsInvariantUnderCongruence(@ForAll long seed, @ForAll @IntRange(min = 2, max = 13) int size) {
        Seeded random = new Seeded(seed);
        DMatrixRMaj a = random.covariance(size);
        DMatrixRMaj b = random.covariance(size);
        DMatrixRMaj mixing = random.covariance(size);
        assertThat(distance(Matrices.sandwich(mixing, a), Matrices.sandwich(mixing, b)))
                .isCloseTo(distance(a, b), within(1e-6));
    }

    @Property(seed = "4")
    void aMoveFollowsTheGeodesic(@ForAll long seed, @ForAll @DoubleRange(min = 0, max = 1) double share) {
        Seeded random = new Seeded(seed);
        DMatrixRMaj from = random.covariance(5);
        DMatrixRMaj to = random.covariance(5);
        TangentSpace space = new TangentSpace(5);
        space.centreAt(from);
        space.move(space.project(to), share);
        assertThat(distance(space.centre(), to)).isCloseTo((1 - share) * distance(from, to), within(1e-7));
    }

    private static double distance(DMatrixRMaj a, DMatrixRMaj b) {
        TangentSpace space = new TangentSpace(a.numRows);
        space.centreAt(a);
        double[] vector = space.project(b);
        return Math.sqrt(Rows.dot(vector, vector));
    }

    @Property(seed = "5")
    void resamplingKeepsAToneAndRemovesMains(
            @ForAll @IntRange(min = 125, max = 2048) int rate, @ForAll @IntRange(min = 8, max = 28) int hertz) {
        Resampler resampler = new Resampler(rate, 100, 1, 0);
        List<Double> output = new ArrayList<>();
        double[] row = new double[1];
        for (int i = 0; i < 3 * rate; i++) {
            resampler.push(
                    new double[] {Math.sin(2 * Math.PI * hertz * i / rate) + 5 * Math.sin(2 * Math.PI * 60 * i / rate)
                    });
            while (resampler.pull(row)) {
                output.add(row[0]);
            }
        }
        double[] second = output.subList(150, 250).stream().mapToDouble(x -> x).toArray();
        assertThat(output).hasSize(300);
        assertThat(Rows.dot(second, second) / 100).isCloseTo(0.5, within(0.03));
        assertThat(Hilbert.medianFrequency(second, 100)).isCloseTo(hertz, within(0.1));
    }

    @Property(seed = "7")
    void aQuadraticFormKeepsSixDigits(@ForAll long seed, @ForAll @IntRange(min = 1, max = 100) int size) {
        Seeded random = new Seeded(seed);
        DMatrixRMaj matrix = random.covariance(size);
        QuadraticForm form = new QuadraticForm(Matrices.rows(matrix).toArray(double[][]::new));
        for (double[] x : random.rows(2, size)) {
            assertThat(form.at(x) / Matrices.quadratic(x, matrix)).isCloseTo(1, within(1e-6));
        }
    }

    @Property(seed = "6")
    void selectionAgreesWithSorting(@ForAll long seed, @ForAll @IntRange(min = 1, max = 50) int count) {
        double[] x = Arrays.stream(new Seeded(seed).vector(count))
                .map(value -> Math.floor(3 * value))
                .toArray();
        int rank = Math.floorMod(seed, count);
        assertThat(Rows.select(x.clone(), count, rank))
                .isEqualTo(Arrays.stream(x).sorted().toArray()[rank]);
    }
}
