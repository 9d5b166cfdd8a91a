package org.rolandic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rolandic.decoding.Model;

class ScorekeeperTest {
    private static final Map<String, Double> EVEN = Map.of("left", 0.5, "right", 0.5);
    private static final Model MODEL = Model.builtIn("left-right");

    private final Scorekeeper keeper = new Scorekeeper();
    private int windows;

    /** Windows 40 ms apart up to a time, which all give left this probability. */
    private void until(double time, double left) {
        Window window = new Window(MODEL);
        window.probabilities[0] = left;
        window.probabilities[1] = 1 - left;
        while (windows < Math.round(time * 25)) {
            window.time = ++windows / 25.0;
            keeper.window(window);
        }
    }

    private static Decision at(double time, String label) {
        return new Decision(0, time, label, EVEN);
    }

    private static TrialResult trial(double cue, String label) {
        return new TrialResult(cue, 4, label, null, EVEN, false, "ok");
    }

    @Test
    void trialsAreScoredByTheirWindowsAndTheirFirstDecision() {
        keeper.decision(at(1, "right"));
        keeper.decision(at(4, "left"));
        keeper.decision(at(5, "right"));
        until(6, 0.8);
        keeper.trial(trial(2, "left"));
        keeper.decision(at(11, "left"));
        until(12, 0.8);
        keeper.trial(trial(8, "right"));
        until(60, 0.5);
        keeper.trial(trial(50, "left"));

        Tally.Scores scores = keeper.tally().scores();
        assertThat(keeper.tally().windows()).isEqualTo(3 * 63);
        assertThat(scores.windowAccuracy()).isEqualTo(0.5);
        assertThat(scores.decided()).isEqualTo(2 / 3.0);
        assertThat(scores.right()).isEqualTo(0.5);
        assertThat(scores.secondsToDecide()).isEqualTo(2.5);
        assertThat(scores.bitsPerMinute()).isZero();
        assertThat(keeper.tally().trialSeconds())
                .as("a pause counts, a break does not")
                .isEqualTo(14);
    }

    @Test
    void anUncuedDecisionIsAHitOnlyInATrialOfItsClass() {
        until(2, 0.5);
        keeper.uncuedDecision(at(1, "left"));
        keeper.cue("left");
        keeper.uncuedDecision(at(4, "left"));
        keeper.uncuedDecision(at(5.5, "right"));
        assertThat(keeper.tally().falseDecisions()).isEqualTo(1);
        keeper.trial(trial(2, "left"));
        keeper.uncuedDecision(at(6.5, "left"));
        keeper.uncuedDecision(at(8, "left"));
        keeper.uncuedDecision(at(12, "right"));
        keeper.voided(trial(10, "left"));
        until(30, 0.5);
        assertThat(keeper.tally().scores().hitsPerMinute()).isCloseTo(2, within(1e-9));
        assertThat(keeper.tally().scores().falsePerMinute()).isCloseTo(6, within(1e-9));
        assertThat(keeper.tally().trials()).isEqualTo(1);
    }

    @Test
    void aNewStreamsTrialsGetNothingOfTheOldOne() {
        keeper.decision(at(4, "left"));
        keeper.uncuedDecision(at(4, "left"));
        until(10, 0.8);
        windows = 0;
        until(6, 0.2);
        keeper.trial(trial(2, "left"));
        assertThat(keeper.tally())
                .matches(tally -> tally.decided() == 0 && tally.hits() == 0 && tally.windowCredit() == 0);
    }

    @Test
    void nothingScoredIsNoScore() {
        assertThat(keeper.tally().scores()).isEqualTo(new Tally.Scores(null, null, null, null, null, null, null));
    }

    /** One less the binary entropy of 0.9, and two less the entropy of (0.7, 0.1, 0.1, 0.1). */
    @ParameterizedTest
    @CsvSource({"1,2,1", "0.9,2,0.531004", "0.7,4,0.643220", "0.2,4,0"})
    void bitsAreWolpaws(double hitRate, int classes, double bits) {
        assertThat(Tally.bitsPerChoice(hitRate, classes)).isCloseTo(bits, within(1e-6));
    }
}
