package org.rolandic.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.rolandic.Needs;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;

/** The shared XDF, EDF, BDF, GDF and BrainVision files against MNE or pyxdf. */
@Tag("long")
class OtherReadersTest {
    @TestFactory
    Stream<DynamicTest> givesTheSameSamplesAndEvents() throws IOException {
        try (Stream<Path> files = Files.walk(Needs.data("formats"))) {
            return Stream.concat(
                    files.filter(Recordings::isRecording).sorted(),
                    Stream.of(Needs.data("left-right/S002/S002R08.edf.gz"), Needs.data("openbci/day2/run3.xdf.gz")))
                    .filter(file -> !file.toString().contains("Hypnogram"))
                    .filter(file -> !file.getParent().endsWith("text")
                            && !file.getParent().endsWith("bci2000"))
                    .map(file -> DynamicTest.dynamicTest(Recordings.nameOf(file), () -> compare(file)))
                    .toList()
                    .stream();
        }
    }

    private static void compare(Path file) {
        JsonNode other = Needs.python("recording", file.toString());
        Recording run = Recordings.read(file).get(0);
        assertThat(run.layout().rate())
                .as("%s", file)
                .isCloseTo(other.get("rate").asDouble(), within(1e-6));
        assertThat(run.samples().size())
                .as("%s", file)
                .isEqualTo(other.get("samples").asInt());
        assertThat(run.layout().channels())
                .as("%s", file)
                .hasSize(other.get("values").get(0).size());
        for (JsonNode signal : other.get("signals")) {
            int c = signal.asInt();
            double[] theirs = other.get("values")
                    .valueStream()
                    .mapToDouble(row -> row.get(c).asDouble())
                    .toArray();
            double[] ours = other.get("rows")
                    .valueStream()
                    .mapToDouble(row -> run.samples().value(row.asInt(), c))
                    .toArray();
            // MNE turns voltages into volts. Other units it leaves, or scales by their prefix.
            Channel channel = run.layout().channels().get(c);
            boolean voltage =
                    !file.toString().contains(".xdf") && channel.unit().matches("[nuµm]?V");
            double scale = voltage
                    ? channel.microvolts() * 1e-6
                    : Math.pow(
                            10,
                            Math.rint(Math.log10(
                                    Math.sqrt((Rows.dot(theirs, theirs) + 1e-99) / (Rows.dot(ours, ours) + 1e-99)))));
            double largest = Arrays.stream(theirs).map(Math::abs).max().orElseThrow();
            assertThat(Rows.times(ours, scale))
                    .as("%s %s", file, channel)
                    .containsExactly(theirs, within(1e-5 * largest + 1e-15));
        }
        List<Marker> markers = run.markers().stream()
                .sorted(Comparator.comparing(Marker::label).thenComparing(Marker::time))
                .toList();
        List<Marker> events = other.get("events")
                .valueStream()
                .map(event -> new Marker(event.get(0).asDouble(), event.get(1).asText()))
                .sorted(Comparator.comparing(Marker::label).thenComparing(Marker::time))
                .toList();
        assertThat(markers.stream().map(Marker::label))
                .as("%s", file)
                .containsExactlyElementsOf(events.stream().map(Marker::label).toList());
        assertThat(markers.stream()
                        .mapToDouble(marker -> marker.time() - run.samples().time(0))
                        .toArray())
                .as("%s", file)
                .containsExactly(events.stream().mapToDouble(Marker::time).toArray(), within(1e-3));
    }

    @Test
    void saysWhyAHypnogramHoldsNoEeg() {
        Path file = Needs.data("formats/edf/mne-testing-data/SC4001EC-Hypnogram.edf");
        assertThatThrownBy(() -> Recordings.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("annotations");
    }
}
