package org.rolandic.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rolandic.recording.LabFile.code;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rolandic.stream.Mapping;

class XdfMarkersTest {
    private static final Mapping EVENTS = Mapping.ofEvents(Map.of("1", "left", "3", "right"));
    private static final Mapping TRIGGER = new Mapping(EVENTS.events(), List.of(), List.of(), "Status", null);

    @TempDir
    Path folder;

    private final LabFile file = new LabFile();

    private void assertTrue(Mapping mapping) {
        assertThat(file.trials(folder, mapping)).isEqualTo(file.truth());
    }

    private void assertRefused(Mapping mapping, String... words) {
        assertThatThrownBy(() -> file.trials(folder, mapping)).hasMessageContainingAll(words);
    }

    /** The code of the cue that began within the last fifth of a second. */
    private int pulse(double time) {
        return IntStream.range(0, file.onsets.length)
                .filter(i -> time >= file.onsets[i] && time < file.onsets[i] + 0.2)
                .map(i -> Integer.parseInt(code(i)))
                .sum();
    }

    @Test
    void twoStreamsThatCueAreRefusedUntilOneIsNamed() {
        file.eeg().markers("Buttons", "", 1, i -> i == 3 ? "1" : "9").cues();
        assertRefused(EVENTS, "Buttons (1 ", "Cues (12 ", "--markers");
        assertTrue(EVENTS.withMarkers("Cues"));
        assertRefused(EVENTS.withMarkers("Cue"), "no marker stream 'Cue'", "Buttons, Cues");
        assertThat(file.trials(folder, EVENTS.withMarkers("Cues,Buttons"))).hasSize(13);
        Recording run = Recordings.read(file.write(folder)).get(0);
        assertThatThrownBy(() -> RunCues.requireDistinct(run, Mapping.NONE)).hasMessageContainingAll("Buttons", "Cues");
    }

    @Test
    void streamsOfOneNameOnTwoComputersAreToldApart() {
        file.eeg().cues().markerHost = "next-room";
        file.markers("Cues", "", 2, i -> "3");
        assertRefused(EVENTS.withMarkers("Cues"), "Cues@lab", "Cues@next-room");
        assertTrue(EVENTS.withMarkers("Cues@lab"));
    }

    @Test
    void aStreamThatCuesNothingOrOnlyEchoesIsNoRival() {
        file.eeg().markers("Log", "", 1, i -> "battery").cues().markers("Echo", "", 0.04, LabFile::code);
        assertTrue(EVENTS);
        assertThatCode(() -> RunCues.requireDistinct(
                        Recordings.read(file.write(folder)).get(0), Mapping.NONE))
                .doesNotThrowAnyException();
    }

    @Test
    void aStimulusProgramMayRestart() {
        file.eeg().markers("Cues", "", 0, i -> i < 5 ? code(i) : "").markers("Cues", "", 0, i -> i < 5 ? "" : code(i));
        assertTrue(EVENTS);
    }

    /** In a row, C is the code, N counts the trials and B the blocks. */
    @ParameterizedTest
    @CsvSource({"kind;code,cue;C", ";;,cue;0.5;C", ";,C;cue", ";,N;C", ";,C;N", ";,1;C", "block;value,B;C", ";,C;C"})
    void theCodeMayBeInAnyColumn(String columns, String row) {
        file.eeg()
                .markers(
                        "Cues",
                        columns,
                        0,
                        i -> row.replace("C", code(i))
                                .replace("N", "" + (i + 1))
                                .replace("B", "" + (i / 4 + 1)));
        assertTrue(EVENTS);
    }

    @Test
    void twoColumnsThatCueAreRefusedUntilOneIsNamed() {
        file.eeg().markers("Cues", "answer;", 0, i -> code(11 - i) + ";" + code(i));
        assertRefused(EVENTS, "Cues:answer", "Cues:2");
        assertTrue(EVENTS.withMarkers("Cues:2"));
        assertRefused(Mapping.ofEvents(Map.of("7", "left")), "1, 3");
    }

    @Test
    void eventsMayNameAWholeRow() {
        file.eeg().markers("Cues", "kind;code", 0, i -> (i % 2 == 0 ? "cue;" : "response;") + code(i));
        assertThat(file.trials(folder, EVENTS)).hasSize(12);
        assertThat(file.warnings).singleElement().asString().contains("cue, response");
        assertThat(file.trials(folder, Mapping.ofEvents(Map.of("cue 1", "left", "cue 3", "right"))))
                .hasSize(6);
    }

    @Test
    void markersNameTheirClassesInAnyCase() {
        file.eeg().markers("Cues", "", 0, i -> code(i).equals("1") ? "LEFT" : "Right");
        assertTrue(Mapping.NONE);
    }

    @Test
    void aMistypedEventIsRefusedWithTheMarkersFound() {
        file.eeg().cues();
        assertRefused(Mapping.ofEvents(Map.of("1", "left", "2", "right")), "'right'", "names 2", "are: 1, 3");
        assertTrue(Mapping.ofEvents(Map.of("1", "left", "3", "right", "4", "right")));
        assertTrue(Mapping.ofEvents(Map.of("1", "left", "3", "right", "5", "feet")));
        assertThat(file.warnings).hasSize(2).allMatch(warning -> warning.contains("does not have"));
    }

    @Test
    void aScoreOnOneClassBringsAWarning() {
        file.eeg().cues().trials(folder, Mapping.ofEvents(Map.of("1", "left")));
        assertThat(file.warnings).singleElement().asString().contains("only 'left'", "1, 3");
    }

    @ParameterizedTest
    @CsvSource({"256,255", "32768,255", "16,3"})
    void aButtonsBitIsNamedAndMasked(int bit, long mask) {
        file.status = time -> pulse(time) + (time % 24 > 3 && time % 24 < 4.1 ? bit : 0);
        file.eeg();
        assertTrue(TRIGGER.withTriggerMask(mask));
        assertThat(file.warnings).isEmpty();
        file.trials(folder, TRIGGER);
        assertThat(file.warnings).singleElement().asString().contains(bit + 1 + " (as 1)", "--trigger-mask " + mask);
    }

    @Test
    void aNamedTriggerChannelGoesBeforeMarkersThatNobodyNamed() {
        file.status = this::pulse;
        file.eeg().markers("Buttons", "", 1, i -> "1");
        assertTrue(TRIGGER);
        assertThat(file.warnings).singleElement().asString().contains("left out", "--markers");
    }
}
