package org.rolandic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.Allocation;
import org.rolandic.Rig;
import org.rolandic.decoding.Model;
import org.rolandic.signal.Rows;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;

class BadSignalTest {
    private static final int C3 = Rig.channel("C3");
    private static final Model MODEL = Model.builtIn("left-right");

    private final Random noise = new Random(1);

    private static void assertRefused(List<Rig.Seen> windows, String quality) {
        assertThat(windows)
                .isNotEmpty()
                .allMatch(
                        window ->
                                window.quality().matches(quality) && window.p().equals(List.of(0.5, 0.5)),
                        quality);
    }

    private static void assertSound(List<Rig.Seen> windows) {
        assertThat(windows).isNotEmpty().allMatch(window -> window.quality().equals("ok"));
    }

    private double spoil(String fault, double time, double value) {
        return switch (fault) {
            case "nan" -> Double.NaN;
            case "infinite" -> Double.NEGATIVE_INFINITY;
            case "absurd" -> 1e300;
            case "flat" -> 0;
            case "railed" -> 187_500;
            case "loose" -> 3000 * Math.sin(2 * Math.PI * 50 * time) + 800 * noise.nextGaussian();
            case "muscle" -> value + 120 * noise.nextGaussian();
            default -> value + 300 * Math.pow(Math.sin(Math.PI * time / 0.4), 2);
        };
    }

    @ParameterizedTest
    @CsvSource({
        "nan,invalid",
        "infinite,invalid",
        "absurd,invalid",
        "flat,flat",
        "railed,flat",
        "loose,noisy|muscle",
        "muscle,muscle|noisy",
        "blink,blink"
    })
    void aFaultOnAllChannelsIsNamedNeverLearnedAndRecoveredFrom(String fault, String quality) {
        Rig rig = new Rig();
        rig.runTrials(10);
        rig.fault = (time, sample) -> Arrays.setAll(sample, c -> time < 55 ? spoil(fault, time, sample[c]) : sample[c]);
        rig.runTrials(1);
        assertRefused(rig.between(50.8, 55), "(" + quality + "): \\w+");
        assertThat(rig.lastTrial()).matches(trial -> !trial.adapted() && trial.predicted() == null);
        assertThat(rig.run(5).runTrials(10)).isGreaterThan(0.85);
        assertSound(rig.between(59.5, 999));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nan", "flat", "railed", "loose"})
    void oneBadChannelIsNamedLeftOutAndTakenBack(String fault) {
        Rig rig = new Rig();
        rig.runTrials(10);
        rig.fault = (time, sample) -> sample[C3] = spoil(fault, time, sample[C3]);
        rig.run(4);
        assertRefused(rig.between(50.2, 51.8), "\\w+: C3");
        assertThat(rig.runTrials(12)).isGreaterThan(0.8);
        assertSound(rig.between(53, 999));
        assertThat(rig.engine.report().orElseThrow().excluded()).containsExactly("C3");
        rig.fault = (time, sample) -> {};
        assertThat(rig.run(16).engine.report().orElseThrow().excluded()).isEmpty();
        assertThat(rig.runTrials(8)).isGreaterThan(0.8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nan", "flat", "loose"})
    void aChannelThatIsBadFromTheStartIsLeftOut(String fault) {
        Rig rig = new Rig();
        rig.fault = (time, sample) -> sample[C3] = spoil(fault, time, sample[C3]);
        assertThat(rig.run(6).runTrials(14)).isGreaterThan(0.75);
        assertThat(rig.engine.report().orElseThrow().excluded()).containsExactly("C3");
    }

    @Test
    void withTooFewSoundChannelsItSaysSoInsteadOfGuessing() {
        Rig rig = new Rig(MODEL, List.of("C3", "C4"), 250, 0.6).run(5);
        rig.fault = (time, sample) -> sample[0] = 0;
        assertRefused(rig.run(40).between(5.2, 99), "flat: C3");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, 1e4, 1e12})
    void oneWildSampleCostsAFewSeconds(double value) {
        Rig rig = new Rig().run(10);
        rig.fault = (time, sample) -> sample[C3] = time == 10 ? value : sample[C3];
        assertRefused(rig.run(10).between(10.1, 11), "\\w+: C3");
        assertSound(rig.between(13, 20));
    }

    @Test
    void aBlinkOnChannelsThatAreNotReadChangesNothing() {
        Rig rig = new Rig().run(5);
        rig.fault = (time, sample) -> sample[Rig.channel("Fp1")] = spoil("blink", time, 0);
        assertThat(rig.run(20).windows).isEqualTo(new Rig().run(25).windows);
    }

    @ParameterizedTest
    @CsvSource({"1e-6,0,0,50", "1,4000,0,50", "1,150000,0,50", "1,0,200,50", "1,0,200,60", "44.7,8000000,0,50"})
    void unitsOffsetsAndMainsDoNotChangeTheResult(double gain, double offset, double hum, double hertz) {
        Rig clean = new Rig();
        Rig rig = new Rig();
        rig.fault = (time, sample) -> Arrays.setAll(sample, c -> {
            double value = gain * sample[c] + offset + hum * Math.sin(2 * Math.PI * hertz * time + c);
            return gain > 1 ? Math.rint(value) : value;
        });
        clean.run(3).runTrials(8);
        rig.run(3).runTrials(8);
        assertSound(rig.between(1.3, 999));
        assertThat(rig.lastTrial().p().get("left"))
                .isCloseTo(clean.lastTrial().p().get("left"), within(0.03));
    }

    @Test
    void aChangeOfGainIsRefusedAndThenAccepted() {
        Rig rig = new Rig();
        rig.runTrials(10);
        rig.fault = (time, sample) -> Rows.scale(sample, 24);
        assertThat(rig.run(30).between(50.3, 65))
                .noneMatch(window -> window.quality().equals("ok"));
        assertThat(rig.runTrials(10)).isGreaterThan(0.85);
    }

    @Test
    void lostSamplesSpoilOnlyTheirWindowsAndShiftNoMarker() {
        Rig rig = new Rig();
        rig.lost = time -> time >= 10 && time < 11;
        rig.run(15).runTrials(1);
        assertRefused(rig.between(11, 12), "gap");
        assertSound(rig.between(12.4, 20));
        assertThat(rig.engine.report().orElseThrow().lostSamples()).isEqualTo(250);
        assertThat(rig.lastTrial().time()).isCloseTo(15.5, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-500, 500})
    void markersFollowAClockThatIsReset(double jump) {
        Rig rig = new Rig();
        rig.stamp = time -> 1000 + time + (time > 22 ? jump : 0);
        rig.runTrials(6);
        assertThat(rig.runTrials(10)).isGreaterThan(0.85);
        assertThat(rig.trials).hasSize(16);
    }

    @ParameterizedTest
    @ValueSource(doubles = {125, 500})
    void aRateThatIsOffByHalfIsRefusedUntilItIsGiven(double declared) {
        Layout layout = Layout.of("Cap", declared, SimulatedSubject.CAP);
        Rig rig = new Rig(MODEL, Mapping.NONE, new SimulatedSubject(SimulatedSubject.CAP, 250, 0.6, 3));
        rig.engine.connect(layout);
        rig.runTrials(4);
        assertRefused(rig.windows, "rate");
        assertThat(rig.trials).isNotEmpty().noneMatch(TrialResult::adapted);
        assertThat(rig.engine.report().orElseThrow().trueRate()).isCloseTo(250, within(3.0));

        Rig told = new Rig(MODEL, new Mapping(Map.of(), List.of(), List.of(), null, 250.0), rig.subject);
        told.engine.connect(layout);
        assertThat(told.run(3).runTrials(10)).isGreaterThan(0.75);
    }

    @Test
    void aMarkerOnAnotherClockIsReported() {
        Rig rig = new Rig().run(5);
        rig.engine.mark(new Marker(-900, "left"));
        rig.engine.mark(new Marker(900, "left"));
        assertThat(rig.run(20).notices).hasSize(2).allMatch(notice -> notice.contains("one clock"));
        assertThat(rig.trials).noneMatch(TrialResult::adapted);
    }

    @Test
    @Tag("long")
    void eightHoursOfFaultsEndWithFlatMemoryAndASoundModel() {
        List<String> faults = List.of("nan", "flat", "railed", "loose", "muscle", "blink", "infinite");
        Rig rig = new Rig(MODEL, List.of("C3", "Cz", "C4", "FC3", "FC4", "CP3", "CP4"), 125, 0.6);
        rig.fault = (time, sample) -> {
            int episode = (int) (time / 100);
            for (int c = 0; c < sample.length; c++) {
                boolean hit = episode % 2 == 0 ? time % 100 > 95 : time % 100 > 70 && c == episode % 5;
                sample[c] = 150_000 + (hit ? spoil(faults.get(episode % faults.size()), time, sample[c]) : sample[c]);
            }
        };
        rig.lost = time -> time % 330 > 329;
        rig.stamp = time -> time * 1.0001 - 2000 * Math.floor(time / 5000) + 0.02 * noise.nextDouble();
        long[] memory = new long[8];
        for (int hour = 0; hour < memory.length; hour++) {
            assertThat(rig.runTrials(720)).as("hour %d", hour).isGreaterThan(0.85);
            Stream.of(rig.windows, rig.weighed, rig.trials, rig.decisions, rig.uncued)
                    .forEach(List::clear);
            memory[hour] = Allocation.retained();
        }
        assertThat(memory[7] - memory[1]).isLessThan(1L << 20);
        rig.fault = (time, sample) -> {};
        rig.engine.use(Model.parse("soaked", rig.engine.model().toJson()));
        assertThat(rig.run(20).runTrials(40)).isGreaterThan(0.9);
    }
}
