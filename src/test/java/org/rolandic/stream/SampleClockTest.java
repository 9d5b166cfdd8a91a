package org.rolandic.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.Needs;
import org.rolandic.recording.Recordings;
import org.rolandic.recording.Samples;

class SampleClockTest {
    private static final double RATE = 125;

    private static long gaps(SampleClock clock, DoubleStream stamps) {
        return stamps.filter(stamp -> clock.advance(stamp) == SampleClock.Step.GAP)
                .count();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.0001, 0.9999})
    void followsARateThatIsSlightlyOffForAnHour(double factor) {
        SampleClock clock = new SampleClock(RATE);
        assertThat(gaps(clock, IntStream.range(0, 450_000).mapToDouble(i -> 100 + i * factor / RATE)))
                .isZero();
        assertThat(clock.sampleAt(100 + 449_000 * factor / RATE)).isEqualTo(449_000);
        assertThat(clock.lostSamples()).isZero();
        assertThat(clock.rateIsWrong()).isFalse();
    }

    @Test
    void burstsAndBackwardStepsAreNoLoss() {
        SampleClock clock = new SampleClock(RATE);
        Random random = new Random(1);
        long gaps = gaps(
                clock,
                IntStream.range(0, 15_000).mapToDouble(i -> (i - i % 40 + 39) / RATE + 0.02 * random.nextDouble()));
        assertThat(gaps).isLessThanOrEqualTo(1);
        assertThat(clock.lostSamples()).isLessThan(40);
        assertThat(clock.sampleAt(14_000 / RATE)).isBetween(13_995L, 14_005L);
    }

    @Test
    void countsLostSamples() {
        SampleClock clock = new SampleClock(RATE);
        assertThat(gaps(
                        clock,
                        IntStream.range(0, 2000)
                                .filter(i -> i < 1000 || i >= 1050)
                                .mapToDouble(i -> i / RATE)))
                .isOne();
        assertThat(clock.lostSamples()).isEqualTo(50);
        assertThat(clock.sampleAt(1500 / RATE)).isEqualTo(1450);
    }

    @ParameterizedTest
    @ValueSource(strings = {"day1/run2", "day2/run1", "day2/run2"})
    void realBurstsAreNoLoss(String name) {
        Samples samples = Recordings.read(Needs.data("openbci/" + name + ".xdf.gz"))
                .get(0)
                .samples();
        SampleClock clock = new SampleClock(RATE);
        assertThat(gaps(clock, IntStream.range(0, samples.size()).mapToDouble(samples::time)))
                .isLessThanOrEqualTo(3);
        assertThat(clock.lostSamples()).isLessThan(samples.size() / 100);
    }

    @Test
    void seesTheRealLossOfAQuarter() {
        Samples samples =
                Recordings.read(Needs.data("openbci/day1/run1.xdf.gz")).get(0).samples();
        SampleClock clock = new SampleClock(RATE);
        assertThat(gaps(clock, IntStream.range(0, samples.size()).mapToDouble(samples::time)))
                .isPositive();
        assertThat((double) clock.lostSamples() / (clock.lostSamples() + samples.size()))
                .isBetween(0.21, 0.26);
    }
}
