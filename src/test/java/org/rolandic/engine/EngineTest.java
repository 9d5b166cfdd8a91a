package org.rolandic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.Allocation;
import org.rolandic.Rig;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.evaluation.Training;
import org.rolandic.recording.Recording;
import org.rolandic.signal.Rows;
import org.rolandic.simulation.SimulatedRun;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;

class EngineTest {
    private static final Model MODEL = Model.builtIn("left-right");
    private static final List<String> CAP = SimulatedSubject.CAP;

    private static Rig played(Recording run, IntSupplier chunkSizes) {
        Rig rig = new Rig(MODEL, Mapping.NONE, null);
        rig.play(run, chunkSizes);
        return rig;
    }

    @Property(seed = "1", tries = 8)
    void resultsDoNotDependOnTheChunks(@ForAll long seed, @ForAll @IntRange(min = 100, max = 600) int rate) {
        Recording run = SimulatedRun.of(new SimulatedSubject(CAP, rate, 0.5, seed), Rig.LEFT_RIGHT, 4, seed);
        Random random = new Random(seed);
        Rig single = played(run, () -> 1);
        Rig ragged = played(run, () -> 1 + random.nextInt(2 * rate));
        assertThat(ragged.windows).hasSizeBetween(550, 552).isEqualTo(single.windows);
        assertThat(ragged.uncued).isEqualTo(single.uncued);
        assertThat(ragged.trials).hasSize(4).isEqualTo(single.trials);
    }

    @Test
    void aLaterSampleOrLabelChangesNoEarlierResult() {
        Rig plain = new Rig();
        Rig changed = new Rig();
        changed.fault = (time, sample) -> sample[Rig.channel("C3")] *= time > 12 ? 2 : 1;
        for (Rig rig : List.of(plain, changed)) {
            rig.run(3).engine.startTrial(null);
            rig.run(4).engine.endTrial(rig == plain ? "left" : "right");
        }
        assertThat(changed.lastTrial().p()).isEqualTo(plain.lastTrial().p());
        changed.engine.use(MODEL);
        plain.engine.use(MODEL);
        assertThat(changed.run(8).between(0, 12)).isEqualTo(plain.run(8).between(0, 12));
        assertThat(changed.between(13, 15)).isNotEqualTo(plain.between(13, 15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, 0.3, 3, 10})
    void aMarkerLandsOnItsSampleHoweverEarlyOrLate(double lateness) {
        Rig punctual = new Rig().run(5);
        punctual.engine.mark(new Marker(5, "left"));
        Rig other = new Rig().run(5 + lateness);
        other.engine.mark(new Marker(5.001, "left"));
        assertThat(other.run(8).trials).hasSize(1).isEqualTo(punctual.run(8).trials);
        assertThat(other.lastTrial().time()).isCloseTo(5, within(1e-9));
    }

    @Test
    void aHundredSwapsSkipNoWindowAndMixNoModels() {
        Model other = Training.train(
                Pipeline.named("csp-lda"), List.of(Rig.folder(CAP, List.of("idle", "left", "right"), 18, 1)), "");
        List<Model> models = List.of(MODEL, Model.builtIn("fists-feet"), other);
        Rig rig = new Rig().run(3);
        for (int swap = 0; swap < 100; swap++) {
            rig.engine.use(models.get(swap % 3));
            rig.run(0.137);
        }
        Map<String, List<Rig.Seen>> alone = models.stream()
                .collect(Collectors.toMap(Model::name, model -> new Rig(model, CAP, 250, 0.6).run(17).windows));
        assertThat(rig.windows).hasSizeGreaterThan(380);
        for (int i = 0; i < rig.windows.size(); i++) {
            Rig.Seen seen = rig.windows.get(i);
            Rig.Seen expected = alone.get(seen.model()).get(i);
            assertThat(seen.seq()).isEqualTo(i);
            assertThat(seen.sample()).isEqualTo(expected.sample());
            assertThat(seen.quality()).isEqualTo(expected.quality());
            assertThat(seen.p()).hasSameSizeAs(expected.p());
            // The others recentre afresh from the recent signal after csp-lda has run, so only it can be equal.
            if (seen.model().equals("csp-lda")) {
                assertThat(seen.p().get(0)).isCloseTo(expected.p().get(0), within(1e-9));
            }
        }
    }

    @Test
    void swapsBetweenModelsOfOnePipelineGiveExactlyEachModelsResult() {
        List<Model> models = List.of(MODEL, Model.builtIn("fists-feet"));
        Rig rig = new Rig().run(3);
        for (int swap = 0; swap < 100; swap++) {
            rig.engine.use(models.get(swap % 2));
            rig.run(0.1);
        }
        Map<String, List<Rig.Seen>> alone = models.stream()
                .collect(Collectors.toMap(Model::name, model -> new Rig(model, CAP, 250, 0.6).run(14).windows));
        assertThat(rig.windows)
                .hasSizeGreaterThan(290)
                .allMatch(seen -> seen.equals(alone.get(seen.model()).get((int) seen.seq())));
    }

    @Test
    void aModelThatCannotRunIsRefusedAndTheOldOneRunsOn() {
        Model demanding = Training.train(Pipeline.named("csp-lda"), List.of(Rig.folder(CAP, Rig.LEFT_RIGHT, 8, 1)), "");
        Rig rig = new Rig(MODEL, List.of("C3", "C4"), 250, 0.6).run(2);
        assertThatThrownBy(() -> rig.engine.use(demanding)).hasMessageContaining("needs Cz");
        assertThat(rig.run(2).between(2, 4))
                .hasSize(50)
                .allMatch(window ->
                        window.model().equals("left-right") && window.quality().equals("ok"));
    }

    @ParameterizedTest
    @CsvSource({"100,C3 C4,1", "125,c3 CZ c4,1e-6", "512,C3 C4 T3 T4 P3 P4 Cz,1000", "2000,C3 Cz C4 FC1 FC2 CP5 CP6,1"})
    void theBuiltInModelServesAnyCapRateAndUnit(double rate, String cap, double unit) {
        Rig rig = new Rig(MODEL, List.of(cap.split(" ")), rate, 0.6);
        rig.fault = (time, sample) -> Rows.scale(sample, unit);
        assertThat(rig.run(5).runTrials(16)).isGreaterThan(0.8);
    }

    @Test
    void aClientsTrialEndsByItselfWithALabelAndWaitsWithoutOne() {
        Rig rig = new Rig().run(2);
        rig.engine.startTrial("left");
        assertThat(rig.run(4.1).lastTrial().seconds()).isEqualTo(4);
        rig.engine.endTrial("left");
        rig.engine.startTrial(null);
        assertThat(rig.run(6).trials).hasSize(1);
        rig.engine.endTrial("right");
        assertThat(rig.lastTrial())
                .matches(trial ->
                        trial.adapted() && trial.seconds() == 6 && trial.label().equals("right"));
        assertThatThrownBy(() -> rig.engine.startTrial("up")).hasMessageContaining("left, right");
    }

    @Test
    void frozenOrUnlabelledTrialsAreNotLearned() {
        Rig rig = new Rig().run(2);
        rig.engine.startTrial(null, 4.0, false);
        rig.run(5).engine.setAdapting(false);
        rig.runTrials(2);
        assertThat(rig.trials).hasSize(3).noneMatch(TrialResult::adapted).allMatch(trial -> trial.predicted() != null);
        assertThat(rig.engine.model().learned()).isZero();
    }

    @Test
    void evidenceLeadsToADecisionThatCanEndATrial() {
        Rig rig = new Rig();
        rig.runTrials(20);
        rig.decisions.clear();
        rig.subject.imagine("right");
        rig.engine.startTrial(null, 10.0, true);
        rig.run(6);
        assertThat(rig.decisions.get(0))
                .matches(decision ->
                        decision.label().equals("right") && decision.p().get("right") >= 0.9);
        assertThat(rig.lastTrial())
                .matches(trial -> trial.seconds() < 6 && trial.predicted().equals("right"));
    }

    @Test
    void aPersonWithoutControlSeesValuesNearChance() {
        Rig rig = new Rig(MODEL, CAP, 250, 0);
        rig.runTrials(60);
        assertThat(rig.between(150, 300).stream()
                        .mapToDouble(window -> Math.abs(window.p().get(0) - 0.5))
                        .average()
                        .orElseThrow())
                .isLessThan(0.07);
        assertThat(rig.windows.stream()
                        .mapToDouble(window -> Math.abs(window.p().get(0) - 0.5))
                        .average()
                        .orElseThrow())
                .isLessThan(0.07);
        assertThat(rig.trials.stream()
                        .mapToDouble(trial -> Math.abs(trial.p().get("left") - 0.5))
                        .average()
                        .orElseThrow())
                .isLessThan(0.07);
        assertThat(rig.decisions).isEmpty();
    }

    @Test
    void aWindowAllocatesNothing() {
        Engine engine = new Engine(MODEL, Mapping.NONE, new Engine.Listener() {}, 1.1, true);
        SimulatedSubject subject = new SimulatedSubject(CAP, 256, 0.5, 1);
        engine.connect(subject.layout());
        Chunk chunk = new Chunk(CAP.size(), 16);
        double[] sample = new double[CAP.size()];
        long[] bytes = new long[4];
        for (int i = 0; i < 256 * 160; i++) {
            subject.next(sample);
            chunk.add(i / 256.0, sample);
            if (chunk.full()) {
                long before = Allocation.bytes();
                engine.push(chunk);
                bytes[i / (256 * 40)] += Allocation.bytes() - before;
                chunk.clear();
            }
        }
        assertThat(bytes[3]).as("bytes in 1000 windows").isLessThan(1000);
    }
}
