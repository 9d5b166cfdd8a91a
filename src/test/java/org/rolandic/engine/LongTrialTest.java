package org.rolandic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.rolandic.Rig;
import org.rolandic.decoding.Model;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.features.Reference;
import org.rolandic.signal.Band;

/** What the slow paradigms need of the engine. */
class LongTrialTest {
    private static final List<String> CAP = List.of("C3", "C4", "Pz");

    private static void fill(WindowHistory history, long fromSecond, long toSecond) {
        LongStream.range(25 * fromSecond, 25 * toSecond).forEach(window -> {
            history.next()[0][0] = window;
            history.keep(4 * window);
        });
    }

    @Test
    void theHistoryHoldsAllOfALongTrialAndThenShrinks() {
        WindowHistory history =
                new WindowHistory(FeatureSpec.of(0, Block.of(Reference.NONE, Block.MU_AND_BETA, Kind.AM)), 100);
        int usual = history.size();
        history.hold(new WindowHistory.Span(0, 400));
        fill(history, 0, 40);
        assertThat(history.size()).isEqualTo(usual);

        history.hold(new WindowHistory.Span(4000, 16_000));
        fill(history, 40, 161);
        assertThat(history.between(4000, 16_000).features()[0][0]).isCloseTo((1000 + 4000) / 2.0, within(1e-6));
        fill(history, 161, 170);
        assertThat(history.size()).isEqualTo(usual);
    }

    @Test
    void anyModelTakesATrialOfTwoMinutesAndAnOpenOneStillEndsAfterTwentySeconds() {
        Rig rig = new Rig(Model.builtIn("left-right"), CAP, 100, 0.6).run(20);
        rig.subject.imagine("left");
        rig.engine.startTrial("left", 120.0, false);
        assertThat(rig.run(121).lastTrial().seconds()).isEqualTo(120);
        assertThat(rig.lastTrial().quality()).isEqualTo("ok");
        rig.engine.startTrial(null);
        assertThat(rig.run(21).lastTrial().seconds()).isEqualTo(20);
    }

    @Test
    void bandPowerIsTheLogDensityOfASineAndEmptyDuringAFault() {
        Rig rig = new Rig(Model.builtIn("left-right"), CAP, 100, 0.6);
        Band delta = new Band(1, 5);
        List<String> parietal = List.of("pz", "POz");
        rig.fault = (time, sample) -> sample[2] += 200 * Math.sin(2 * Math.PI * 3 * time);
        assertThat(rig.run(3).engine.bandPower(delta, parietal, 4)).isEmpty();
        assertThat(rig.run(10).engine.bandPower(delta, parietal, 4))
                .hasValueCloseTo(Math.log(200 * 200 / 2.0 / 4), within(0.05));
        rig.fault = (time, sample) -> sample[2] = Double.NaN;
        assertThat(rig.run(0.1).engine.bandPower(delta, parietal, 4)).isEmpty();
        assertThatThrownBy(() -> rig.engine.bandPower(delta, List.of("Oz"), 4)).hasMessageContainingAll("Oz", "C3");
        assertThatThrownBy(() -> rig.engine.bandPower(new Band(70, 90), parietal, 4))
                .hasMessageContaining("100 Hz");
    }
}
