package org.rolandic.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.rolandic.Rig;
import org.rolandic.Seeded;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.decoding.SignedMap;
import org.rolandic.decoding.Trial;
import org.rolandic.decoding.Weights;
import org.rolandic.evaluation.Training;
import org.rolandic.learning.Data;
import org.rolandic.signal.Rows;
import org.rolandic.support.InputException;
import org.rolandic.support.Packed;

/** What particular papers ask for, on simulated subjects. */
class PapersTest {
    private static final List<String> CAP = List.of("C3", "Cz", "C4", "CP3", "CP4");

    private static Data task(Pipeline pipeline, long seed) {
        return Trial.data(
                Rig.folder(CAP, Rig.LEFT_RIGHT, 12, seed).epochs(pipeline, Rig.LEFT_RIGHT).stream()
                        .map(epoch -> new Trial(epoch.features(), Rig.LEFT_RIGHT.indexOf(epoch.label())))
                        .toList(),
                2,
                Rows::concat);
    }

    @Test
    void fusedIsTheVoteOfCalibTransAndPoolBySquaredDistance() {
        Pipeline pipeline = Pipeline.named("fused").on(CAP);
        List<Data> others = List.of(task(pipeline, 1), task(pipeline, 2));
        Data own = task(pipeline, 3);
        List<Packed> summary = FeatureSpaceTransform.summaryWithPool(pipeline, others);
        Classifier fused = FeatureSpaceTransform.fused(pipeline, own, summary);
        List<Classifier.After> voters = List.of(
                FeatureSpaceTransform.calib(pipeline, own),
                FeatureSpaceTransform.trans(pipeline, own, FeatureSpaceTransform.summary(pipeline, others)),
                FeatureSpaceTransform.calib(pipeline, Data.pooled(others)));
        for (double[] x : own.x()) {
            double vote = voters.stream()
                    .mapToDouble(voter -> {
                        List<Packed> rows =
                                ((Classifier.Affine) voter.then()).linear().weights();
                        double[] w =
                                Rows.minus(rows.get(1).values(), rows.get(0).values());
                        double side = voter.scores(x)[1] - voter.scores(x)[0];
                        return side * Math.abs(side) / Rows.dot(w, w);
                    })
                    .sum();
            double score = fused.scores(x)[1];
            assertThat(score * Math.abs(score)).isCloseTo(vote, within(1e-8));
        }
    }

    @Test
    void opti3GuardsAgainstEachTransferMeanLessTheTrainingMean() {
        Pipeline pipeline = Pipeline.named("opti3");
        List<Packed> kept = SpectralMethods.opti3()
                .summary()
                .apply(pipeline, List.of(constant(Math.exp(5), Math.exp(1)), constant(Math.exp(7), Math.exp(2))));
        List<double[]> directions = SpectralMethods.directions(
                pipeline, kept.stream().map(Packed::values).toList(), constant(1, 4));
        assertThat(directions.get(0)).containsExactly(new double[] {4, -3, 0}, within(1e-12));
        assertThat(directions.get(1)).containsExactly(new double[] {6, -2, 0}, within(1e-12));
    }

    private static Data constant(double... x) {
        return new Data(List.of(x, x), new int[] {0, 1}, 2);
    }

    @Test
    void theReadinessPotentialJoinsEveryRoundOfBoosting() {
        Pipeline pipeline = Pipeline.named("cssbp-rp").on(CAP);
        Data data = task(pipeline, 1);
        assertThat(((Classifier.Boosted) BoostingMethods.withReadiness(pipeline, data))
                        .result()
                        .votes())
                .isNotEmpty()
                .allMatch(vote -> Arrays.stream(vote.slow().indices())
                        .allMatch(index -> index >= pipeline.features().size(0) && index < data.dimension()));
    }

    private static Model screened(double leastAccuracy, double... strengths) {
        Pipeline usual = Pipeline.named("multitask-linear-fd").on(List.of("C3", "C4"));
        Pipeline pipeline = new Pipeline(
                usual.method(),
                0.5,
                4,
                0,
                10,
                usual.init(),
                usual.trials(),
                usual.features(),
                new Pipeline.PriorSettings(1, leastAccuracy, false));
        return Model.train(
                pipeline,
                Rig.LEFT_RIGHT,
                IntStream.range(0, strengths.length)
                        .mapToObj(t -> trials(t, strengths[t]))
                        .toList(),
                "",
                List.of());
    }

    private static List<Trial> trials(long seed, double strength) {
        Data data = new Seeded(seed).task(80, Rows.filled(22, strength));
        return IntStream.range(0, data.size())
                .mapToObj(i -> new Trial(new double[][] {data.x().get(i)}, data.labels()[i]))
                .toList();
    }

    @Test
    void peopleNearChanceAreLeftOutOfThePriorAndNamed() {
        Model model = screened(0.7, 0.5, 0.5, 0);
        assertThat(model.weights())
                .isEqualTo(screened(0, 0.5, 0.5).weights())
                .isNotEqualTo(screened(0, 0.5, 0.5, 0).weights());
        assertThat(model.notes()).singleElement().asString().endsWith(": 3");
        assertThat(model.extend(List.of(trials(3, 0.5), trials(4, 0)), "", List.of())
                        .notes())
                .singleElement()
                .asString()
                .endsWith(": 3, 5");
        assertThatThrownBy(() -> screened(0.7, 0, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("leastAccuracy");
    }

    /** Imagining the right hand weakens the mu rhythm at C3, and leaves it at C4. */
    @Test
    void theSignedMapShowsOppositeMotorCorticesAtMuAndOnlyChannelsOfTheCap() {
        Weights weights = Training.train(
                        Pipeline.named("multitask-linear-fd"),
                        LongStream.of(1, 2)
                                .mapToObj(seed ->
                                        Rig.folder(List.of("C3", "C4", "Cz", "C1", "C2"), Rig.LEFT_RIGHT, 20, seed))
                                .toList(),
                        "")
                .weights();
        SignedMap right = weights.signed().get("right");
        assertThat(right.channels().get("C3")).isLessThan(-0.3);
        assertThat(right.channels().get("C4")).isGreaterThan(0.3);
        assertThat(weights.signed().get("left").channels().get("C3"))
                .isCloseTo(-right.channels().get("C3"), within(1e-9));
        assertThat(right.spectrum().get(9)).isGreaterThan(0.5);

        Weights onCap = weights.on(List.of("C3", "C4", "FC1"), Map.of("C1", "FC1"));
        assertThat(onCap.channels()).containsOnlyKeys("C3", "C4", "FC1");
        assertThat(onCap.channels().values().stream()
                        .mapToDouble(share -> share)
                        .sum())
                .isCloseTo(1, within(1e-9));
        assertThat(onCap.signed().get("right").channels())
                .containsOnlyKeys("C3", "C4", "FC1")
                .containsEntry("FC1", right.channels().get("C1"));
    }
}
