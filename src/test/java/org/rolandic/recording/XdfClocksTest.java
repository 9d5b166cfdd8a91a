package org.rolandic.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.stream.Mapping;

class XdfClocksTest {
    private static final Mapping EVENTS = Mapping.ofEvents(Map.of("1", "left", "3", "right"));

    @TempDir
    Path folder;

    private final LabFile file = new LabFile();

    private static DoubleUnaryOperator stepping(double at, double back) {
        return time -> 1000 + time - (time >= at ? back : 0);
    }

    private void assertTrue(int... undecided) {
        assertThat(file.trials(folder, EVENTS)).isEqualTo(file.truth(undecided));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 2, 5, 7, 8, 10, 20, 48, 900, -30})
    void cuesKeepTheirSamplesWhenTheSendersClockSteps(double back) {
        file.eegClock = file.markerClock = stepping(49, back);
        file.eeg().cues();
        assertTrue();
        assertThat(file.warnings.toString().contains("steps back by")).isEqualTo(back > 0);
    }

    @Test
    void severalStepsAreFollowed() {
        file.eegClock = file.markerClock = time -> 1000 + time - (time >= 33 ? 20 : 0) - (time >= 73 ? 12 : 0);
        file.eeg().cues();
        assertTrue();
    }

    @ParameterizedTest
    @CsvSource({"5,false", "20,false", "5,true", "20,true"})
    void markersMayMissAStepOfTheEegsClock(double back, boolean interleaved) {
        file.interleaved = interleaved;
        file.eegClock = stepping(49, back);
        file.eeg().cues();
        assertTrue();
        assertThat(file.warnings).anyMatch(warning -> warning.contains("do not show the step"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withoutARhythmOnlyItsPlaceInTheFileSettlesAMarkerBesideAStep(boolean interleaved) {
        file.interleaved = interleaved;
        file.onsets = new double[] {2, 6, 19, 24, 35, 41, 51, 60, 65, 78, 84, 95};
        file.eegClock = file.markerClock = stepping(49, 4);
        file.eeg().cues();
        assertThat(file.trials(folder, EVENTS)).isEqualTo(interleaved ? file.truth() : file.truth(6));
    }

    @Test
    void noStepEverPutsACueOnAnotherSample() {
        Random random = new Random(1);
        int undecided = 0;
        for (int round = 0; round < 60; round++) {
            LabFile lab = new LabFile();
            Arrays.setAll(lab.onsets, i -> 3 + 8 * i + random.nextInt(20) / 10.0);
            lab.interleaved = random.nextBoolean();
            lab.eegClock = lab.markerClock = stepping(10.05 + random.nextInt(80), 1 + random.nextInt(200) / 10.0);
            List<String> trials = lab.eeg().cues().trials(folder, EVENTS);
            assertThat(trials).hasSize(12);
            for (int i = 0; i < trials.size(); i++) {
                assertThat(trials.get(i))
                        .as("round %d", round)
                        .isIn(lab.truth().get(i), lab.truth(i).get(i));
                undecided += trials.get(i).endsWith("?") ? 1 : 0;
            }
        }
        assertThat(undecided).isLessThan(10);
    }

    @Test
    void aStepOfTheMarkersAloneIsNamed() {
        file.markerClock = stepping(49, 20);
        file.eeg().cues().trials(folder, EVENTS);
        assertThat(file.warnings).anyMatch(warning -> warning.contains("step back by 12.0 s"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 7, 20, 900, -3, -30})
    void aStepThatTheOffsetsShowIsTakenOut(double back) {
        file.eegClock = file.markerClock = stepping(49, back);
        file.eeg().offsets(file.eegClock, time -> 0).cues().offsets(file.markerClock, time -> 0);
        assertTrue();
        assertThat(file.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"60,21 61 86", "-60,1", "2,96", "1e9,41 46", "-5,1 6 51 91 96", "60,31 36 41 46 51"})
    void wildOffsetsAreLeftOut(double size, String times) {
        DoubleUnaryOperator error = time -> List.of(times.split(" ")).contains(String.valueOf((int) time)) ? size : 0;
        file.markerClock = time -> 77 + time;
        file.eeg().offsets(file.eegClock, error).cues().offsets(file.markerClock, time -> -error.applyAsDouble(time));
        assertTrue();
        assertThat(file.warnings).anyMatch(warning -> warning.contains("are wild"));
    }

    @Test
    void twoComputersWithoutOffsetsBringAWarning() {
        file.markerHost = "stimulus";
        file.eeg().cues();
        assertTrue();
        assertThat(file.warnings).singleElement().asString().contains("lab", "stimulus", "clock offsets");
    }

    @Test
    void anAmplifierMayRestartSeveralTimesInAnyOrderOfTheFile() {
        file.eeg("Amp", 50, 31, 58).cues().eeg("Amp", 50, 0, 30).eeg("Amp", 50, 62, 100);
        assertTrue(7);
        assertThat(file.warnings).noneMatch(warning -> warning.contains("--stream"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 900})
    void anAmplifierMayRestartWithItsClock(double back) {
        file.eegClock = file.markerClock = stepping(49, back);
        file.eeg("Amp", 50, 0, 49).eeg("Amp", 50, 50, 100).cues();
        assertThat(file.trials(folder, EVENTS)).isEqualTo(file.truth());
    }

    @Test
    void streamsOfOneNameThatRunTogetherCanEachBeChosen() {
        file.interleaved = true;
        Path path = file.eeg().eeg("Amp", 50, 0, 90).cues().write(folder);
        assertThat(Recordings.read(path).get(0).warnings())
                .singleElement()
                .asString()
                .contains("among Amp@1, Amp@2");
        assertThat(Recordings.read(path, "Amp@2").get(0).samples().size()).isEqualTo(4500);
    }

    @Test
    void aStreamWithoutARateIsReadAtTheOneThatItsMessageGives() {
        file.eeg("Amp", 0, 0, 100).cues();
        assertThatThrownBy(this::assertTrue).hasMessageContaining("--rate 50");
        assertThat(file.trials(folder, new Mapping(EVENTS.events(), List.of(), List.of(), null, 50.0)))
                .isEqualTo(file.truth());
    }

    @Test
    void aWrongRateIsNamed() {
        file.eeg("Amp", 100, 0, 100).cues().trials(folder, EVENTS);
        assertThat(file.warnings).singleElement().asString().contains("50.0 samples a second", "--rate");
    }
}
