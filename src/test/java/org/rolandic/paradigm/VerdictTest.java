package org.rolandic.paradigm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.rolandic.decoding.Model;
import org.rolandic.engine.TrialResult;

class VerdictTest {
    @Test
    void guessingIsCalledControlInAtMostOneSessionOfTwentyHoweverOftenOneLooks() {
        Random random = new Random(1);
        int alarms = 0;
        for (int session = 0; session < 400; session++) {
            Score score = new Score();
            for (int trial = 0; trial < 100 && !score.shown().control(); trial++) {
                score.add(Steering.Result.of(random.nextBoolean()), 2, 6);
            }
            alarms += score.shown().control() ? 1 : 0;
        }
        assertThat(alarms).isBetween(1, 20);
    }

    @Test
    void theBitRateIsWolpawsWithThePausesCounted() {
        Score score = new Score();
        IntStream.range(0, 10).forEach(i -> score.add(Steering.Result.of(i < 8), 2, 6));
        // 1 - scipy.stats.entropy([0.8, 0.2], base=2), ten times a minute.
        assertThat(score.shown().bitsPerMinute()).isCloseTo(2.780719, within(1e-6));
    }

    @Test
    void theScreenRecommendsToAtMostOneGuesserInTwenty() {
        Random random = new Random(1);
        long recommended = IntStream.range(0, 20_000)
                .mapToObj(session -> RecommendPlan.judge(Stream.of("a", "b", "c")
                        .map(model -> new Attempts(model, 2, 26, 26, Integer.bitCount(random.nextInt(1 << 26))))
                        .toList()))
                .filter(verdict -> verdict.recommended() != null)
                .count();
        // scipy.stats.binom.sf(18, 26, 0.5) is 0.01448, so 4.28% are expected.
        assertThat(recommended / 20_000.0).isBetween(0.038, 0.05);
    }

    @Test
    @Tag("long")
    void theScreenTakesUnderEightMinutesAndFindsWhatASimulatedSubjectCanDo() {
        Sitting able = new Sitting();
        double start = able.now();
        able.start(Paradigm.builtIn("screen"), 1, false).finish();
        assertThat(able.now() - start).isLessThan(480);
        assertThat(able.trials).extracting(TrialResult::label).contains("left", "right", "rest", "feet");
        assertThat(((RecommendPlan.Verdict) able.state().view().details()).recommended())
                .isNotNull();

        Sitting unable = new Sitting(Model.builtIn("left-right"), 0, 2)
                .start(Paradigm.builtIn("screen"), 1, false)
                .finish();
        assertThat(((RecommendPlan.Verdict) unable.state().view().details()).verdict())
                .startsWith("No model is above chance");
    }
}
