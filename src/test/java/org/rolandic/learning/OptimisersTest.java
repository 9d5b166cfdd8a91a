package org.rolandic.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.Needs;
import org.rolandic.Seeded;
import org.rolandic.signal.JointDiagonaliser;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;
import org.rolandic.signal.SymmetricEigen;
import org.rolandic.support.Json;

class OptimisersTest {
    @Property(seed = "1", tries = 10)
    void everyGradientPassesFiniteDifferences(@ForAll long seed) {
        Seeded random = new Seeded(seed);
        DMatrixRMaj a = random.covariance(6);
        DMatrixRMaj b = random.covariance(6);
        DMatrixRMaj w = Matrices.of(random.rows(4, 6));
        Divergence spread = Divergence.spread(List.of(a, b, random.covariance(6)));
        for (Divergence cost : List.of(
                Divergence.between(a, b),
                Divergence.symmetric(a, b),
                Divergence.fromDiagonal(a),
                spread,
                Divergence.sum(0.7, Divergence.fromDiagonal(b), 0.3, spread.ofFirst(2)))) {
            double[] numeric = IntStream.range(0, w.data.length)
                    .mapToDouble(i -> {
                        DMatrixRMaj up = w.copy();
                        DMatrixRMaj down = w.copy();
                        up.data[i] += 1e-6;
                        down.data[i] -= 1e-6;
                        return (cost.at(up).cost() - cost.at(down).cost()) / 2e-6;
                    })
                    .toArray();
            assertThat(cost.at(w).gradient().data).containsExactly(numeric, within(1e-5));
        }
    }

    @Property(seed = "2", tries = 10)
    void theSpreadIsTheMeanDivergenceFromTheMean(@ForAll long seed) {
        Seeded random = new Seeded(seed);
        List<DMatrixRMaj> trials =
                Stream.generate(() -> random.covariance(5)).limit(4).toList();
        DMatrixRMaj w = Matrices.of(random.rows(2, 5));
        double plain = trials.stream()
                .mapToDouble(trial ->
                        Divergence.between(trial, Matrices.mean(trials)).at(w).cost())
                .average()
                .orElseThrow();
        assertThat(Divergence.spread(trials).at(w).cost()).isCloseTo(plain, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void jadRecoversAKnownMixing(long seed) {
        Seeded random = new Seeded(seed);
        DMatrixRMaj mixing = Matrices.of(random.rows(6, 6));
        List<List<DMatrixRMaj>> classes = Stream.generate(() -> {
                    double[] powers =
                            Arrays.stream(random.vector(6)).map(Math::exp).toArray();

                    return List.of(Matrices.sandwich(mixing, CommonOps_DDRM.diag(powers)));
                })
                .limit(4)
                .toList();
        List<double[]> unmixed = Matrices.rows(Matrices.times(
                Matrices.of(new DivergenceFilters(classes, DivergenceFilters.Search.TO_MINIMUM)
                        .jointly(6)
                        .apply(0)),
                mixing));
        assertThat(unmixed.stream()
                        .map(row ->
                                Rows.argmax(Arrays.stream(row).map(Math::abs).toArray())))
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
        assertThat(unmixed)
                .allMatch(row -> Arrays.stream(row).map(x -> x * x).max().orElseThrow() > 0.9999 * Rows.dot(row, row));
    }

    @Test
    void descentFindsTheDiagonalisingRotationFromAFarStart() {
        Seeded random = new Seeded(4);
        DMatrixRMaj rotation = SymmetricEigen.of(random.covariance(5)).sortedVectors();
        Divergence cost = Divergence.mean(Stream.generate(() -> CommonOps_DDRM.diag(
                        Arrays.stream(random.vector(5)).map(Math::exp).toArray()))
                .limit(4)
                .map(powers -> Divergence.fromDiagonal(Matrices.sandwich(rotation, powers)))
                .toList());
        DMatrixRMaj start = CommonOps_DDRM.identity(5);
        DMatrixRMaj found = Descent.toMinimum(cost, start, 1e-4);
        assertThat(cost.at(start).cost()).isGreaterThan(0.1);
        assertThat(cost.at(found).cost()).isLessThan(1e-6);
        assertThat(Matrices.timesTransposed(found, found).data).containsExactly(start.data, within(1e-10));
    }

    @Test
    void cardososRotationsMatchPyriemann() {
        Seeded random = new Seeded(7);
        List<DMatrixRMaj> matrices =
                Stream.generate(() -> random.covariance(5)).limit(4).toList();
        DMatrixRMaj theirs = new DMatrixRMaj(Json.MAPPER.convertValue(
                Needs.python(
                        "joint_diagonaliser",
                        matrices.stream().map(Matrices::rows).toList()),
                double[][].class));
        assertThat(new JointDiagonaliser(matrices, 1e-12, 1000).solve().data)
                .containsExactly(theirs.data, within(1e-8));
    }

    @Test
    void theDescentOfDivJadEndsWhereNoRotationLowersTheCost() {
        Seeded random = new Seeded(8);
        List<DMatrixRMaj> trials =
                Stream.generate(() -> random.covariance(12)).limit(10).toList();
        Divergence cost = Divergence.sum(
                0.5,
                Divergence.fromDiagonal(Matrices.mean(trials)),
                0.5,
                Divergence.spread(trials).ofFirst(4));
        DMatrixRMaj start = CommonOps_DDRM.identity(12);
        DMatrixRMaj found = Descent.toMinimum(cost, start, 1e-4);
        assertThat(cost.at(found).cost())
                .isLessThan(cost.at(Descent.steepest(cost, start, 25)).cost() - 1e-3)
                .isCloseTo(cost.at(Descent.steepest(cost, found, 200)).cost(), within(1e-6));
    }

    /** One channel tells the labels, and another which trials earlier rounds have left too low. */
    @Test
    void aRoundOfBoostingFitsTheResidualsAndNotTheLabels() {
        Seeded random = new Seeded(9);
        int[] labels = IntStream.range(0, 40).map(i -> i % 2).toArray();
        double[] residuals =
                IntStream.range(0, 40).mapToDouble(i -> i % 4 < 2 ? 0.5 : -0.5).toArray();
        Data data = new Data(
                IntStream.range(0, 40)
                        .mapToObj(i -> new double[] {
                            Math.exp(labels[i] + 0.1 * random.vector(1)[0]),
                            0,
                            Math.exp(residuals[i] + 0.1 * random.vector(1)[0])
                        })
                        .toList(),
                labels,
                2);
        Boosting.Vote vote = new Boosting(2, 1, 0, Boosting.Target.RESIDUALS)
                .next(data, Rows.filled(40, 1), residuals, new Random(1));
        assertThat(data.x().stream().mapToDouble(vote::of).toArray()).containsExactly(residuals, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"2,0", "2,1.5", "0.3,8"})
    void admmReachesAConvexSolversOptimum(double lambda, double nu) {
        Seeded random = new Seeded(5);
        List<double[]> a = random.rows(20, 90);
        List<double[]> directions = random.rows(8, 90);
        double[] y = random.vector(20);
        double[] x = new Admm(a, y, directions).solve(lambda, nu, 1e-8, 50_000);
        double cost = IntStream.range(0, 20)
                        .mapToDouble(i -> Math.pow(Rows.dot(a.get(i), x) - y[i], 2))
                        .sum()
                + lambda * Arrays.stream(x).map(Math::abs).sum()
                + nu
                        * directions.stream()
                                .mapToDouble(d -> Math.abs(Rows.dot(d, x)))
                                .sum();
        assertThat(cost)
                .isCloseTo(Needs.python("opti3", a, y, directions, lambda, nu).asDouble(), withinPercentage(0.001));
    }

    @Test
    void mutualInformationMatchesScikitLearn() {
        Data data = new Seeded(6).task(60, new double[] {0, 0.3, 1, 2});
        assertThat(Relevance.mutualInformation(data))
                .containsExactly(
                        Needs.numbers(Needs.python("mutual_information", data.x(), data.labels())), within(1e-6));
    }
}
