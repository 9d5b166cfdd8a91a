package org.rolandic.lsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rolandic.stream.Chunk;

class ClockBridgeTest {
    private static final double PERIOD = 0.01;

    private final ClockBridge bridge = new ClockBridge();

    /** Sends ten samples at a time from one true time to another, and gives the last stamp's error. */
    private double send(int from, int to, DoubleUnaryOperator clock) {
        Chunk chunk = new Chunk(1, 10);
        for (int i = 100 * from; i < 100 * to; i++) {
            if (chunk.full()) {
                chunk.clear();
            }
            chunk.add(clock.applyAsDouble(i * PERIOD), new double[1]);
            if (chunk.full()) {
                bridge.move(chunk, PERIOD, (i + 1) * PERIOD);
            }
        }
        return chunk.time(9) - (to - PERIOD);
    }

    @ParameterizedTest
    @CsvSource({"0,1", "0,5", "0,20", "0,900", "1.7e9,20"})
    void markersKeepTheirSamplesWhetherOrNotTheyShareAStepBack(double epoch, double back) {
        DoubleUnaryOperator clock = time -> epoch + time - (time > 10.035 ? back : 0);
        assertThat(send(0, 11, clock)).isCloseTo(0, within(0.02));
        assertThat(send(11, 20, clock)).isCloseTo(0, within(0.02));
        assertThat(bridge.forMarker(clock.applyAsDouble(19.9), 20)).isCloseTo(19.9, within(0.02));
        assertThat(bridge.forMarker(19.9, 20)).isCloseTo(19.9, within(0.02));
    }

    @Test
    void aStepIsNamedUntilItIsTakenBack() {
        DoubleUnaryOperator clock = time -> time - (time > 3 && time < 8 ? 20 : 0);
        send(0, 5, clock);
        assertThat(bridge.advice()).contains("20.0 s");
        assertThat(send(5, 10, clock)).isCloseTo(0, within(1e-9));
        assertThat(bridge.advice()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"500,303", "-500,303", "500,309", "-500,309"})
    void oneWildStampMovesNoOthers(double error, int sample) {
        assertThat(send(0, 5, time -> time + (Math.round(time / PERIOD) == sample ? error : 0)))
                .isCloseTo(0, within(1e-9));
    }
}
