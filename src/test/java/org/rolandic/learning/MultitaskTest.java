package org.rolandic.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rolandic.Needs;
import org.rolandic.Seeded;
import org.rolandic.signal.Rows;
import org.rolandic.support.Text;

class MultitaskTest {
    private static double accuracy(Form form, double[] weights, Data data) {
        return IntStream.range(0, data.size())
                        .filter(i -> (form.value(weights, data.x().get(i)) > 0) == (data.labels()[i] == 1))
                        .count()
                * 100.0
                / data.size();
    }

    @Test
    void algorithmOneGivesTheThesisToolboxFigures() {
        List<Data> tasks = Arrays.stream(
                        Needs.data("multitask-features").toFile().listFiles((folder, name) -> name.endsWith(".csv")))
                .sorted()
                .map(file -> {
                    List<double[]> rows = Text.read(file.toPath())
                            .lines()
                            .skip(1)
                            .map(line -> Arrays.stream(line.split(","))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray())
                            .toList();
                    return new Data(
                            rows.stream()
                                    .map(row -> Arrays.copyOfRange(row, 1, row.length))
                                    .toList(),
                            rows.stream().mapToInt(row -> (int) row[0]).toArray(),
                            2);
                })
                .toList();
        Multitask model = new Multitask(new Form(24, 0), Loss.SQUARED, 100, 50);
        double[] found = tasks.stream()
                .mapToDouble(left -> accuracy(
                        model.form(),
                        model.train(
                                        model.start(),
                                        tasks.stream()
                                                .filter(task -> !task.equals(left))
                                                .toList())
                                .mean()
                                .values(),
                        left))
                .toArray();
        assertThat(found).containsExactly(new double[] {67.0, 76.3, 93.7, 71.0, 80.7}, within(0.051));
    }

    @Property(seed = "1", tries = 15)
    void updatesOneByOneEqualTheBatchSolution(@ForAll long seed, @ForAll @IntRange(min = 2, max = 30) int trials) {
        Seeded random = new Seeded(seed);
        Multitask model = new Multitask(new Form(12, 0), Loss.SQUARED, 3, 5);
        Multitask.Prior prior = model.train(
                model.start(),
                Stream.generate(() -> random.task(20, random.vector(12)))
                        .limit(3)
                        .toList());
        Data task = random.task(trials, random.vector(12));
        Gaussian belief = model.belief(prior);
        for (int i = 0; i < trials; i++) {
            belief = model.learn(belief, task.x().get(i), task.signs()[i]);
        }
        assertThat(belief.mean(0)).containsExactly(model.fit(prior, task), within(1e-8));
    }

    @Property(seed = "2", tries = 15)
    void oneLogisticUpdateIsTheMostProbableWeights(@ForAll long seed) {
        Multitask model = new Multitask(new Form(6, 0), Loss.LOGISTIC, 0.5, 1);
        Data task = new Seeded(seed).task(1, new double[6]);
        assertThat(model.learn(model.belief(model.start()), task.x().get(0), -1).mean(0))
                .containsExactly(model.fit(model.start(), task), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "SQUARED,0,false",
        "LOGISTIC,0,false",
        "SQUARED,128,false",
        "LOGISTIC,128,false",
        "SQUARED,128,true",
        "LOGISTIC,128,true"
    })
    void learnsOnTheThesisSizeOfFeatures(Loss loss, int channels, boolean pooledStart) {
        Seeded random = new Seeded(1);
        double[] direction = new double[128 * 12];
        Arrays.fill(direction, 3 * 128, 3 * 128 + 20, 0.6);
        List<Data> tasks =
                Stream.generate(() -> random.task(40, direction)).limit(4).toList();
        Multitask model =
                new MultitaskTuning(new Form(direction.length, channels), loss, pooledStart, 0, 0).best(tasks);
        Multitask.Prior prior = model.train(pooledStart ? model.pooledStart(tasks) : model.start(), tasks);
        Data fresh = random.task(200, direction);
        assertThat(accuracy(model.form(), prior.mean().values(), fresh)).isGreaterThan(85);
        assertThat(Rows.finite(
                        model.learn(model.belief(prior), fresh.x().get(0), -1).mean(0)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"SQUARED,0", "LOGISTIC,0", "SQUARED,4", "LOGISTIC,4"})
    void adaptsAfterOneTaskOrTasksAtChance(Loss loss, int channels) {
        Seeded random = new Seeded(2);
        double[] direction = new double[24];
        Arrays.fill(direction, 0, 4, 1);
        for (List<Data> tasks : List.of(
                List.of(random.task(30, direction)),
                Stream.generate(() -> random.task(30, new double[24])).limit(4).toList())) {
            Multitask model = new MultitaskTuning(new Form(24, channels), loss, false, 0, 0).best(tasks);
            Gaussian belief = model.belief(model.train(model.start(), tasks));
            Data own = random.task(300, direction);
            for (int i = 0; i < own.size(); i++) {
                belief = model.learn(belief, own.x().get(i), own.signs()[i]);
            }
            assertThat(accuracy(model.form(), belief.mean(0), random.task(200, direction)))
                    .isGreaterThan(80);
        }
    }

    @Test
    void forgettingFollowsAReversal() {
        Data task = new Seeded(3).task(260, new double[] {1, 0, 0});
        double[] weights = DoubleStream.of(0, 0.05)
                .map(forget -> {
                    Transfer learner = Transfer.of(List.of(), 2, 3);
                    for (int i = 0; i < task.size(); i++) {
                        learner = learner.learn(
                                task.x().get(i), i < 200 ? task.labels()[i] : 1 - task.labels()[i], forget);
                    }
                    return learner.current().mean(0)[0];
                })
                .toArray();
        assertThat(weights[0]).isPositive();
        assertThat(weights[1]).isNegative();
    }

    @Test
    void calibrationTrustsTheMemberThatPredictsAndNoneThatDoesNot() {
        Random random = new Random(4);
        Calibration informative = Calibration.of(2);
        Calibration useless = Calibration.of(2);
        for (int i = 0; i < 100; i++) {
            int label = random.nextInt(2);
            double good = (2 * label - 1) * 0.6 + 0.4 * random.nextGaussian();
            double noise = 0.7 * random.nextGaussian();
            List<double[][]> scores = List.<double[][]>of(new double[][] {{-noise, noise}, {-good, good}});
            informative = informative.learn(scores, label);
            useless = useless.learn(scores, random.nextInt(2));
        }
        double[] p = new double[2];
        useless.mixer(2).accept(new double[][] {{-0.7, 0.7}, {-0.7, 0.7}}, p);
        assertThat(p[1]).isCloseTo(0.5, within(0.08));
        assertThat(informative.shares()[1]).isGreaterThan(0.8);
    }
}
