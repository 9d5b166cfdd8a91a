package org.rolandic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rolandic.Needs;
import org.rolandic.Rig;
import org.rolandic.decoding.Model;
import org.rolandic.stream.Marker;

/** The subjects are simulated and easy, so this says nothing about accuracy. */
class EvidenceTest {
    private static final List<String> CAP = List.of("C3", "Cz", "C4", "P3", "P4");
    private static final Model CALIBRATED = calibrated();

    private static Model calibrated() {
        Rig rig = new Rig(Model.builtIn("left-right"), CAP, 100, 0.6);
        for (int i = 0; i < 16; i++) {
            rig.run(2).runTrials(1);
        }
        return rig.engine.model();
    }

    private static Rig resting(Model model) {
        Rig rig = new Rig(model, CAP, 100, 0.6).run(30);
        rig.decisions.clear();
        return rig;
    }

    private static double meanControl(Rig rig, double seconds) {
        return rig.weighedBetween(rig.now() - seconds, rig.now()).stream()
                .mapToDouble(Rig.Weighed::control)
                .average()
                .orElseThrow();
    }

    @Test
    void inATrialEvidenceMovesWithinASecondAndStaysAfterItsOneDecision() {
        Rig rig = resting(CALIBRATED);
        rig.engine.startTrial("right", 8.0, false);
        rig.subject.imagine("right");
        rig.run(8);
        assertThat(rig.weighedBetween(30.1, 30.45))
                .isNotEmpty()
                .allMatch(seen -> Math.abs(seen.evidence().get(1) - 0.5) < 1e-9);
        assertThat(rig.weighedBetween(30.9, 31))
                .allMatch(seen -> seen.evidence().get(1) > 0.51);
        assertThat(rig.decisions).extracting(Decision::label).containsExactly("right");
        assertThat(rig.weighedBetween(rig.decisions.get(0).time(), 37.9))
                .hasSizeGreaterThan(100)
                .allMatch(seen -> seen.evidence().get(1) >= 0.9);
    }

    @Test
    void aTrialThatEndsAtAQuickDecisionIsStillPredictedAndLearned() {
        Rig rig = new Rig(CALIBRATED, CAP, 125, 1).run(10);
        for (String label : List.of("left", "right", "right", "left")) {
            rig.subject.imagine(label);
            rig.run(1).engine.startTrial(label, 10.0, true);
            rig.run(3);
        }
        assertThat(rig.trials)
                .hasSize(4)
                .anyMatch(trial -> trial.seconds() < 1.6)
                .allMatch(trial -> trial.adapted() && trial.credit() == 1);
    }

    @Test
    void outsideTrialsRestSeldomCommandsAndTryingDoes() {
        Rig rig = resting(CALIBRATED).run(120);
        assertThat(rig.decisions).as("its rhythm also dips by itself").hasSizeLessThanOrEqualTo(3);
        assertThat(meanControl(rig, 120)).isLessThan(0.35);
        rig.decisions.clear();
        rig.subject.imagine("left");
        rig.run(6);
        assertThat(rig.decisions)
                .isNotEmpty()
                .allMatch(decision ->
                        decision.label().equals("left") && decision.p().get("left") >= 0.9);
        assertThat(meanControl(rig, 2)).isGreaterThan(0.8);
        assertThat(rig.weighed)
                .allSatisfy(seen -> assertThat(
                                seen.evidence().get(0) + seen.evidence().get(1))
                        .isCloseTo(1, within(1e-9)));
    }

    @Test
    void aLastingChangeThatLooksLikeTryingSoonCommandsNoMore() {
        Rig rig = resting(CALIBRATED);
        rig.subject.imagine("left");
        assertThat(rig.run(30).decisions).isNotEmpty();
        rig.decisions.clear();
        assertThat(rig.run(60).decisions).hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void theSwitchDecidesRestOnlyInATrial() {
        Rig rig = new Rig(Model.builtIn("move-rest"), CAP, 100, 0.6).run(5);
        for (int i = 0; i < 24; i++) {
            boolean move = i % 4 < 2;
            rig.run(2.5).engine.startTrial(move ? "move" : "rest");
            rig.subject.imagine(move ? "fists" : "");
            rig.run(4).subject.imagine("");
        }
        assertThat(rig.decisions).extracting(Decision::label).contains("move", "rest");
        rig.decisions.clear();
        assertThat(rig.run(120).decisions).hasSizeLessThanOrEqualTo(2);
        assertThat(rig.weighed.get(rig.weighed.size() - 1).evidence().get(1)).isGreaterThan(0.5);
        rig.subject.imagine("fists");
        assertThat(rig.run(6).decisions).extracting(Decision::label).containsOnly("move");
    }

    @Test
    void theUncuedDecisionsAreThoseOfAnEngineThatGetsNoCue() {
        Rig cued = resting(CALIBRATED);
        Rig hidden = resting(CALIBRATED);
        cued.engine.setAdapting(false);
        cued.uncued.clear();
        for (String label : List.of("left", "right", "right", "left")) {
            cued.engine.mark(new Marker(cued.now(), label));
            for (Rig rig : List.of(cued, hidden)) {
                rig.subject.imagine(label);
                rig.run(4).subject.imagine("");
                rig.run(3);
            }
        }
        assertThat(cued.uncued).isNotEmpty().isEqualTo(hidden.decisions).isNotEqualTo(cued.decisions);
    }

    /** The numbers are what release 1 gave. A decision ends these trials, so a session replays only if they hold. */
    @Test
    void aVersionOneModelDecidesAtTheSamplesThatItDid() {
        Model model = Model.load(Needs.root().resolve("src/test/resources/models-v1/adaptive.json"));
        Rig rig = new Rig(model, CAP, 100, 0.6).run(5);
        for (String label : List.of("left", "right", "left")) {
            rig.engine.startTrial(label, 10.0, true);
            rig.subject.imagine(label);
            rig.run(8);
        }
        assertThat(rig.decisions).extracting(Decision::sample).containsExactly(1687L, 2835L);
        assertThat(rig.lastTrial().p().get("left")).isCloseTo(0.7866726535656272, within(1e-9));
    }
}
