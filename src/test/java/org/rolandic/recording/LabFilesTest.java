package org.rolandic.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rolandic.recording.Disk.told;
import static org.rolandic.recording.LabSpecimens.gzip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import us.hebi.matlab.mat.format.Mat5;

/** The binary formats, on a file system like that of Windows. */
class LabFilesTest {
    private final Disk disk = new Disk();

    private byte[] specimen(String extension) throws IOException {
        return switch (extension) {
            case "dat" -> LabSpecimens.bci2000("", i -> LabSpecimens.states(0, 0, i >= 25 ? 200 : 0));
            case "fif" -> LabSpecimens.fif(0);
            case "set" -> LabSpecimens.eeglab(true, 1);
            case "gdf" -> Specimens.gdf1();
            default -> Specimens.brainVision(disk.folder);
        };
    }

    @ParameterizedTest
    @CsvSource({"dat,StimulusCode/200", "fif,cue", "set,cue", "gdf,769", "vhdr,Stimulus/S  1"})
    void readsEachFormatGzippedAndAtItsTrueRate(String extension, String cue) throws IOException {
        Recording run = disk.read("RUN." + extension + ".gz", gzip(specimen(extension)), told(20.0, null));
        assertThat(run.layout().labels()).containsExactly("C3", "C4");
        assertThat(run.layout().rate()).isEqualTo(20);
        assertThat(run.seconds()).isEqualTo(2);
        assertThat(List.of(run.samples().value(25, 0), run.samples().value(25, 1)))
                .containsOnly(25.0);
        assertThat(run.markers()).containsExactly(new Marker(1.25, cue));
        assertThat(run.warnings()).isEmpty();
    }

    @Test
    void theTrueRateMendsAnEdfFileWhoseHeaderAloneIsWrong() throws IOException {
        String stamped = new String(Specimens.edf(), ISO_8859_1).replace("4       1       3", "4       2       3");
        Recording paused = disk.read("run.edf", stamped.getBytes(ISO_8859_1), told(10.0, null));
        assertThat(paused.samples().time(25)).isEqualTo(12.5);
        assertThat(paused.markers()).containsExactly(new Marker(12.5, "cue"));

        byte[] continuous = stamped.replace("EDF+D", "EDF+C")
                .replace("+12", "+02")
                .replace("+13", "+03")
                .getBytes(ISO_8859_1);
        assertThat(disk.read("run.edf", continuous).warnings())
                .singleElement()
                .asString()
                .contains("5 Hz", "10.0", "--rate");
        Recording mended = disk.read("run.edf", continuous, told(10.0, null));
        assertThat(mended.samples().time(25)).isEqualTo(2.5);
        assertThat(mended.markers()).containsExactly(new Marker(2.5, "cue"));
    }

    @Test
    void brainVisionSamplesThatBeginAsGzipDoesAreSamples() throws IOException {
        byte[] header = specimen("vhdr");
        byte[] data = Files.readAllBytes(disk.folder.resolve("RUN.EEG"));
        System.arraycopy(new byte[] {0x1f, (byte) 0x8b, 8}, 0, data, 0, 3);
        disk.write("RUN.EEG", data);
        Recording run = disk.read("RUN.vhdr", header);
        assertThat(run.samples().size()).isEqualTo(40);
        assertThat(run.samples().value(0, 0)).isEqualTo((short) 0x8b1f);
    }

    @ParameterizedTest
    @CsvSource({"MULTIPLEXED,5", "VECTORIZED,22"})
    void allThreeBrainVisionFilesMayBeGzipped(String order, double expected) throws IOException {
        String header = new String(specimen("vhdr"), ISO_8859_1).replace("MULTIPLEXED", order);
        for (String name : List.of("RUN.EEG", "RUN.VMRK")) {
            disk.write(name + ".gz", gzip(Files.readAllBytes(disk.folder.resolve(name))));
            Files.delete(disk.folder.resolve(name));
        }
        Recording run = disk.read("RUN.vhdr.gz", gzip(header.getBytes(ISO_8859_1)));
        assertThat(run.samples().value(5, 1)).isEqualTo(expected);
        assertThat(run.markers()).hasSize(1);
        assertThat(run.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSpellerRunBecomesASelectionWithItsFlashes(boolean menus) throws IOException {
        String parameters = menus
                ? LabSpecimens.SPELLER.replace("= 6", "= 1 1 { matrix 6").replace(" //", " } //")
                : LabSpecimens.SPELLER;
        Recording run = disk.read("run.dat", LabSpecimens.bci2000(parameters, LabSpecimens::spelling));
        assertThat(run.markers())
                .filteredOn(marker -> marker.label().startsWith("{"))
                .map(marker -> marker.time() + marker.label().replace("\"", ""))
                .containsExactly(
                        "1.0{type:selection.start,symbols:[A,B,%,D,#5,_],target:_}",
                        "1.0{type:flash,symbols:[A,B,%]}",
                        "1.2{type:flash,symbols:[D,#5,_]}",
                        "1.4{type:flash,symbols:[A,D]}",
                        "1.6{type:flash,symbols:[B,#5]}",
                        "1.8{type:flash,symbols:[%,_]}",
                        "2.1{type:selection.end}");
    }

    @Test
    void freeSpellingHasNoTargetAndOtherFlashesAreNotGuessed() throws IOException {
        Recording free =
                disk.read("run.dat", LabSpecimens.bci2000(LabSpecimens.SPELLER, i -> LabSpecimens.spelling(i) & ~4));
        assertThat(free.markers())
                .anyMatch(marker -> marker.label().contains("selection.start"))
                .noneMatch(marker -> marker.label().contains("target"));
        Recording odd =
                disk.read("run.dat", LabSpecimens.bci2000(LabSpecimens.SPELLER, i -> LabSpecimens.spelling(i) | 4));
        assertThat(odd.markers()).noneMatch(marker -> marker.label().startsWith("{"));
        assertThat(odd.warnings()).singleElement().asString().contains("states only");
    }

    @Test
    void aBareNumberMeansTheStimulusAndAnyStateMayBeTheTrigger() throws IOException {
        byte[] content = LabSpecimens.bci2000("", LabSpecimens::spelling);
        Mapping two = Mapping.ofEvents(Map.of("2", "left"));
        assertThat(disk.read("run.dat", content).markers())
                .filteredOn(marker -> two.classOf(marker.label(), List.of()) != null)
                .containsExactly(new Marker(1.2, "StimulusCode/2"));
        assertThat(disk.read("run.dat", content, told(null, "phaseinsequence"))
                        .samples()
                        .value(30, 2))
                .isEqualTo(3);
    }

    @Test
    void aPauseInAFifFileIsAGap() throws IOException {
        assertThat(disk.read("run.fif", LabSpecimens.fif(2)).samples().time(30)).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"dat,36", "fif,30"})
    void aCutFileGivesItsWholeSamplesWithAWarning(String extension, int samples) throws IOException {
        byte[] whole = specimen(extension);
        Recording run = disk.read("run." + extension, Arrays.copyOf(whole, whole.length - 35));
        assertThat(run.samples().size()).isEqualTo(samples);
        assertThat(run.warnings()).singleElement().asString().contains("cut off");
    }

    @Test
    void eeglabsDataFileIsFoundAfterARenameAndMayBeCut() throws IOException {
        byte[] set = LabSpecimens.eeglab(false, 1, Mat5.newString("D:\\old\\name.fdt"));
        assertThatThrownBy(() -> disk.read("run.set", set)).hasMessageContaining("name.fdt' is not in the same folder");
        ByteBuffer data = XdfEncoder.buffer(4 * 61);
        IntStream.range(0, 61).forEach(data::putFloat);
        disk.write("run.fdt", data.array());
        Recording run = disk.read("run.set", set);
        assertThat(run.samples().value(10, 1)).isEqualTo(21);
        assertThat(run.warnings()).singleElement().asString().contains("cut off after 30 of 40");
    }

    @Test
    void saysWhyEpochsAndHdf5AreNotRead() {
        assertThatThrownBy(() -> disk.read("run.set", LabSpecimens.eeglab(false, 4)))
                .hasMessageContaining("4 epochs");
        assertThatThrownBy(() -> disk.read("run.set", Arrays.copyOf("MATLAB 7.3 MAT".getBytes(ISO_8859_1), 512)))
                .hasMessageContaining("7.3 format");
    }

    @Test
    void samplesPastTheirShareOfTheHeapAreKeptWhole() {
        Samples samples = new Samples(64, 1 << 18);
        double[] sample = new double[64];
        for (int i = 0; i < 70_000; i++) {
            sample[i % 64] = i;
            samples.add(i / 500.0, sample);
        }
        assertThat(IntStream.range(0, 70_000)
                        .filter(i -> samples.value(i, i % 64) != i || samples.time(i) != i / 500.0))
                .isEmpty();
    }
}
