package org.rolandic.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.rolandic.Needs;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Marker;

/** Text, BCI2000, EEGLAB and FIF files against MNE, BrainFlow, BCI2kReader and Python's csv module. */
@Tag("long")
class OtherProgramsTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> readsWhatOtherProgramsWrite() {
        return compared(Needs.python("formats.written", folder.toString()), 16);
    }

    @TestFactory
    Stream<DynamicTest> readsTheSharedFilesAsOtherReadersDo() {
        return compared(Needs.python("formats.shared", Needs.data("formats").toString(), folder.toString()), 7);
    }

    private static Stream<DynamicTest> compared(JsonNode references, int count) {
        assertThat(references).hasSize(count);
        return references.valueStream().map(other -> {
            Path file = Path.of(other.get("path").asText());
            return DynamicTest.dynamicTest(
                    Recordings.nameOf(file), () -> compare(Recordings.read(file).get(0), other));
        });
    }

    private static void compare(Recording run, JsonNode other) {
        assertThat(run.layout().rate()).isEqualTo(other.get("rate").asDouble());
        assertThat(run.samples().size()).isEqualTo(other.get("samples").asInt());
        List<Channel> eeg =
                run.layout().channels().stream().filter(Channel::carriesEeg).toList();
        assertThat(eeg).hasSize(other.get("values").get(0).size());
        for (int r = 0; r < other.get("rows").size(); r++) {
            for (int c = 0; c < eeg.size(); c++) {
                double theirs = other.get("values").get(r).get(c).asDouble();
                assertThat(run.samples().value(other.get("rows").get(r).asInt(), c)
                                * eeg.get(c).microvolts())
                        .isCloseTo(theirs, within(1e-6 * Math.abs(theirs) + 1e-6));
            }
        }
        List<Marker> markers = run.markers().stream()
                .filter(marker -> marker.label().matches(other.get("only").asText()))
                .sorted(Comparator.comparing(Marker::time).thenComparing(Marker::label))
                .toList();
        assertThat(markers).hasSize(other.get("events").size());
        for (int i = 0; i < markers.size(); i++) {
            JsonNode event = other.get("events").get(i);
            assertThat(markers.get(i).label()).isEqualTo(event.get(1).asText());
            assertThat(markers.get(i).time()).isCloseTo(event.get(0).asDouble(), within(1e-5));
        }
    }

    @Test
    void theSpellerRunSpellsItsWord() {
        Recording run = Recordings.read(Needs.data("formats/bci2000/P3SpellerS001R01.dat.gz"))
                .get(0);
        assertThat(run.markers().stream().map(Marker::label).filter(label -> label.contains("selection.start")))
                .map(label -> label.replaceFirst(".*\"target\":\"(.)\"}", "$1"))
                .containsExactly("S", "P", "E", "L", "L");
        assertThat(run.markers())
                .filteredOn(marker -> marker.label().contains("flash"))
                .hasSize(5 * 2 * 12);
    }

    @Test
    void mindMonitorsSummaryIsRefusedForWhatItIs() {
        assertThatThrownBy(() -> Recordings.read(Needs.data("formats/text/mind-monitor.csv")))
                .hasMessageContainingAll("one row a second", "Constant");
    }
}
