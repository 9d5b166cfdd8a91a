package org.rolandic.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rolandic.Needs;
import org.rolandic.Seeded;
import org.rolandic.engine.TrialResult;
import org.rolandic.signal.Rows;

class StatisticsTest {
    @Test
    void testsAndTheirCombinationMatchScipy() {
        Seeded random = new Seeded(1);
        List<double[]> sets = new ArrayList<>(IntStream.of(5, 12, 20, 45, 70)
                .mapToObj(n -> Arrays.stream(random.vector(n)).map(d -> d + 0.2).toArray())
                .toList());
        sets.add(Arrays.stream(random.vector(30))
                .map(d -> Math.rint(2 * d + 0.5))
                .toArray());
        sets.add(Arrays.stream(random.vector(10))
                .map(d -> Math.rint(2 * d + 0.5))
                .toArray());
        List<Statistics.Comparison> each =
                sets.stream().map(Statistics::compare).toList();
        double[] ours = Stream.concat(each.stream(), Stream.of(Statistics.combine(each)))
                .mapToDouble(Statistics.Comparison::p)
                .toArray();
        assertThat(ours).containsExactly(Needs.numbers(Needs.python("comparisons", sets)), within(1e-9));
    }

    @Test
    void effectsAreStandardisedWeightedAndCorrected() {
        assertThat(Statistics.compare(new double[] {1, 2, 3}).effect()).isEqualTo(2);
        assertThat(Statistics.combine(
                                List.of(new Statistics.Comparison(4, 0.5, 1), new Statistics.Comparison(9, 0.5, 2)))
                        .effect())
                .isEqualTo(1.6);
        assertThat(Statistics.corrected(0.01, 6)).isEqualTo(0.05);
    }

    @Test
    void scoresMatchScikitLearn() {
        List<String> classes = List.of("a", "b", "c");
        List<double[]> p = new Seeded(2).rows(50, 3);
        int[] labels = IntStream.range(0, 50).map(i -> i % 4 % 3).toArray();
        List<TrialResult> trials = IntStream.range(0, 50)
                .mapToObj(i -> {
                    double[] row = p.get(i);
                    row[labels[i]]++;
                    Rows.softmax(row);
                    return new TrialResult(
                            0,
                            4,
                            classes.get(labels[i]),
                            classes.get(Rows.argmax(row)),
                            Map.of("a", row[0], "b", row[1], "c", row[2]),
                            true,
                            "ok");
                })
                .toList();
        Scores scores = Scores.of(trials);
        assertThat(new double[] {scores.accuracy(), scores.logLoss(), scores.auc(), scores.kappa()})
                .containsExactly(Needs.numbers(Needs.python("scores", labels, p)), within(1e-9));
    }

    @Test
    void aTrialWithoutADecisionCountsAsChance() {
        List<TrialResult> trials = List.of(
                new TrialResult(0, 4, "a", "a", Map.of("a", 0.8, "b", 0.2), true, "ok"),
                new TrialResult(0, 4, "b", null, Map.of("a", 0.5, "b", 0.5), false, "gap"));
        assertThat(Scores.of(trials).accuracy()).isEqualTo(0.75);
        assertThat(Scores.calibrationError(trials)).isCloseTo(0.1, within(1e-12));
    }
}
