package org.rolandic.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rolandic.Seeded;
import org.rolandic.signal.Rounding;
import org.rolandic.signal.Rows;

class PowerMixerTest {
    @Property(seed = "1")
    void itGivesTheWeightedSumOfEverySoftmax(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 5) int members,
            @ForAll @IntRange(min = 2, max = 6) int classes,
            @ForAll @IntRange(min = -1, max = 4) int exponent) {
        Seeded random = new Seeded(seed);
        Calibration calibration = Calibration.of(members)
                .learn(List.<double[][]>of(random.rows(members, classes).toArray(double[][]::new)), 1);
        double[][] scores = random.rows(members, classes).stream()
                .map(row -> Rows.times(row, Math.pow(10, exponent)))
                .toArray(double[][]::new);
        double[] byPowers = new double[classes];
        double[] bySoftmax = new double[classes];
        calibration.mixer(classes, Rounding.FAST).accept(scores, byPowers);
        calibration.mixer(classes, Rounding.VERSION_1).accept(scores, bySoftmax);
        assertThat(byPowers).containsExactly(bySoftmax, within(1e-12));
    }

    @Test
    void aScoreThatIsNotFiniteGivesNoProbability() {
        for (double score : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            double[] p = new double[2];
            Calibration.of(2).mixer(2, Rounding.FAST).accept(new double[][] {{0, 1}, {-score, score}}, p);
            assertThat(Rows.finite(p)).isFalse();
        }
    }
}
