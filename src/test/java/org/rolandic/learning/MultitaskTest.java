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
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rolandic.Needs;
import org.rolandic.Seeded;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rounding;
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

    private static List<Data> toolboxTasks() {
        return Arrays.stream(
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
    }

    @Test
    void algorithmOneGivesTheThesisToolboxFigures() {
        List<Data> tasks = toolboxTasks();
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

    /**
     * The thesis's central claim. Each task in turn is the new person, with twenty draws of calibration trials, and its
     * other trials are scored. The controls get the penalty that is best on the scored trials; the prior does not.
     */
    @Test
    @Tag("long")
    void aPriorBeatsFewOwnTrialsAloneAndPooling() {
        List<Data> tasks = toolboxTasks();
        Form form = new Form(24, 0);
        MultitaskTuning tuning = new MultitaskTuning(form, Loss.SQUARED, false, 0, 0);
        int[] counts = {0, 10, 20, 50, 100, 200};
        double[] penalties = {1, 10, 100, 1000};
        double[] withPrior = new double[counts.length];
        double[][] alone = new double[counts.length][penalties.length];
        double[][] pooled = new double[counts.length][penalties.length];
        double share = 1.0 / tasks.size() / 20;
        Random random = new Random(1);
        for (Data person : tasks) {
            List<Data> others =
                    tasks.stream().filter(task -> !task.equals(person)).toList();
            Multitask model = tuning.best(others);
            Gaussian prior = model.belief(tuning.train(model, others));
            int[] place = person.placesInClass();
            for (int draw = 0; draw < 20; draw++) {
                int[] rank = random.ints(0, 150).distinct().limit(150).toArray();
                for (int n = 0; n < counts.length; n++) {
                    int perClass = counts[n] / 2;
                    Data own = person.select(i -> rank[place[i]] < perClass);
                    Data test = person.select(i -> rank[place[i]] >= perClass);
                    Data all = Data.pooled(List.of(Data.pooled(others), own));
                    DMatrixRMaj scatter = Matrices.scatter(all.x());
                    double[] pull = Rows.combine(all.x(), all.signs());
                    Gaussian belief = prior;
                    for (int i = 0; i < own.size(); i++) {
                        belief = model.learn(belief, own.x().get(i), 2 * own.labels()[i] - 1);
                    }
                    withPrior[n] += share * accuracy(form, belief.mean(0), test);
                    for (int p = 0; p < penalties.length; p++) {
                        alone[n][p] += share
                                * (n == 0 ? 50 : accuracy(form, Ridge.solve(own.x(), own.signs(), penalties[p]), test));
                        pooled[n][p] += share
                                * accuracy(
                                        form,
                                        Matrices.solver(Matrices.loaded(scatter, penalties[p]))
                                                .apply(pull),
                                        test);
                    }
                }
            }
        }
        for (int n = 0; n < counts.length; n++) {
            double bestAlone = alone[n][Rows.argmax(alone[n])];
            double bestPooled = pooled[n][Rows.argmax(pooled[n])];
            System.out.println(Text.format(
                    "%d trials: prior %.1f, own %.1f, pooled %.1f", counts[n], withPrior[n], bestAlone, bestPooled));
            assertThat(withPrior[n])
                    .isGreaterThan(bestAlone + (counts[n] <= 20 ? 3 : -1))
                    .isGreaterThan(bestPooled + (counts[n] >= 10 ? 2 : 0));
        }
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
    @Tag("long")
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
        useless.mixer(2, Rounding.FAST).accept(new double[][] {{-0.7, 0.7}, {-0.7, 0.7}}, p);
        assertThat(p[1]).isCloseTo(0.5, within(0.08));
        assertThat(informative.shares()[1]).isGreaterThan(0.8);
    }
}
