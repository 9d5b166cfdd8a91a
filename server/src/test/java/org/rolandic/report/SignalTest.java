package org.rolandic.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;

class SignalTest {
    private static final double RATE = 100;

    private static Tape tape(String... channels) {
        return new Tape(Layout.of("made", RATE, List.of(channels)), Mapping.NONE);
    }

    private static Alpha alpha(DoubleUnaryOperator density) {
        Alpha alpha = new Alpha();
        for (int segment = 0; segment < 100; segment++) {
            alpha.add(
                    List.of("Oz"),
                    List.of(Arrays.stream(Alpha.FREQUENCIES).map(density).toArray()));
        }
        return alpha;
    }

    @Test
    void theAlphaPeakIsASummitAndNotTheEdgeOfAFilter() {
        DoubleUnaryOperator summit = f -> 1 + 4 * Math.exp(-(f - 10.5) * (f - 10.5));
        assertThat(alpha(f -> summit.applyAsDouble(f) / f / f).peak()).hasValue(10.5);
        assertThat(alpha(f -> 1 / f).peak()).isEmpty();
        assertThat(alpha(f -> summit.applyAsDouble(f) * Math.min(1, Math.pow(f / 7.5, 16)))
                        .peak())
                .hasValue(10.5);
    }

    @Test
    void badChannelsAndLostSecondsAreNamed() {
        Connection connection = new Connection(tape("C3", "Cz", "C4", "Pz", "P3", "P4"));
        Signal signal = new Signal();
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            double[] sample = random.doubles(6).toArray();
            sample[0] = 5;
            sample[1] = Double.NaN;
            sample[2] *= 100;
            connection.add(i / RATE + (i < 1500 ? 0 : 2), sample, signal);
        }
        assertThat(signal.faults()).containsExactly("flat or noisy: C3, C4, Cz", "2.0 s lost");
        assertThat(signal.seconds()).isCloseTo(30, within(1e-6));
    }

    @Test
    void theTapeFindsTheStartOfALongTrialAndBridgesNoGap() {
        Tape tape = tape("C3");
        List<Object> seen = new ArrayList<>();
        tape.around(10, 100, stretch -> seen.add(stretch.read(0, 0, 1)[0]));
        tape.around(148, 6, stretch -> seen.add(List.of(stretch.holds(0, 100), stretch.holds(0, 300))));
        tape.around(500, 4, stretch -> seen.add("after the end"));
        for (int i = 0; i < 16_000; i++) {
            tape.add(i / RATE + (i < 15_000 ? 0 : 1), new double[] {i});
        }
        tape.finish();
        assertThat(seen).containsExactly(1000.0, List.of(true, false));
    }
}
