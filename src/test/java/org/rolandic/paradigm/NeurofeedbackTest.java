package org.rolandic.paradigm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rolandic.decoding.Model;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Montage;

/** The subject is simulated, so this shows the rule of the feedback and no accuracy. */
class NeurofeedbackTest {
    private static final String RUN =
            "{task: neurofeedback, trials: 4, cueSeconds: 25, baselineSeconds: 15, smoothSeconds: 2}";

    private static Sitting withClassesUpAndDown() {
        return new Sitting(
                Model.blank(
                        List.of("up", "down"),
                        Montage.of(Layout.of("cap", 100, List.of("C3", "Cz", "C4")), Mapping.NONE)),
                0,
                1);
    }

    @Test
    void theCursorFollowsTheBandFromABaselineThatIsMeasuredOnce() {
        Sitting sitting = withClassesUpAndDown();
        sitting.added = (time, sample) -> sample[5] += Math.sin(2 * Math.PI * 3 * time)
                * Map.of("up", 30, "down", 5)
                        .getOrDefault(String.valueOf(sitting.state().view().cue()), 15);
        sitting.start(RUN + "," + RUN, false).finish();
        assertThat(sitting.states.stream().filter(state -> state.view().phase().equals("rest")))
                .isNotEmpty()
                .allMatch(state -> state.number() == 1);
        assertThat(sitting.states.stream()
                        .filter(state -> state.view().phase().equals("result"))
                        .map(state -> ((CursorTask.Details) state.view().details()).result()))
                .hasSizeGreaterThanOrEqualTo(8)
                .containsOnly(Steering.Result.HIT);
        assertThat(sitting.cursor).anyMatch(place -> place.y() < -0.9).anyMatch(place -> place.y() > 0.9);
        assertThat(sitting.trials).hasSize(8).allMatch(trial -> trial.seconds() == 25);
    }

    @Test
    void aBaselineThatCannotBeMeasuredStopsTheRunAndSaysSo() {
        Sitting sitting = withClassesUpAndDown();
        sitting.added = (time, sample) -> sample[5] = 0;
        assertThat(sitting.start(RUN, false).finish().state().reason()).contains("too seldom sound");
    }

    @Test
    void aCapWithoutTheChannelsStopsTheRunAndSaysSo() {
        Sitting sitting = withClassesUpAndDown()
                .start("{task: neurofeedback, channels: [O1]}", false)
                .finish();
        assertThat(sitting.state().reason()).contains("O1");
        assertThat(sitting.notices).hasSize(1);
    }
}
