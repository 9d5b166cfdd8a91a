package org.rolandic.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.Allocation;
import org.rolandic.Needs;
import org.rolandic.stream.Marker;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;

class DamagedFilesTest {
    /** Set -Dfuzz.rounds for a longer run. */
    private static final int FUZZ_ROUNDS = Integer.getInteger("fuzz.rounds", 1500);

    @TempDir
    Path folder;

    private byte[] specimen(String extension) throws IOException {
        return switch (extension) {
            case "EDF" -> Specimens.edf();
            case "GDF" -> Specimens.gdf1();
            case "XDF" -> Specimens.xdf();
            default -> Specimens.brainVision(folder);
        };
    }

    private Recording read(String extension, byte[] content) throws IOException {
        return Recordings.read(Files.write(folder.resolve("RUN." + extension), content))
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({"EDF,cue,12.5", "GDF,769,2.5", "XDF,cue,2.5", "VHDR,Stimulus/S  1,2.5"})
    void readsEachFormatWithAnUpperCaseExtension(String extension, String marker, double time) throws IOException {
        Recording run = read(extension, specimen(extension));
        assertThat(Recordings.list(folder)).hasSize(1);
        assertThat(run.layout().labels()).containsExactly("C3", "C4");
        assertThat(run.samples().size()).isEqualTo(40);
        assertThat(run.samples().value(25, 1)).isEqualTo(25);
        assertThat(run.samples().time(25)).isEqualTo(time);
        assertThat(run.markers()).containsExactly(new Marker(time, marker));
    }

    @ParameterizedTest
    @ValueSource(strings = {"EDF", "GDF", "XDF"})
    void aCutFileGivesItsWholeRecordsWithAWarning(String extension) throws IOException {
        byte[] whole = specimen(extension);
        Recording run = read(extension, Arrays.copyOf(whole, whole.length - 35));
        assertThat(run.samples().size()).isEqualTo(30);
        assertThat(run.warnings()).anyMatch(warning -> warning.contains("cut off"));
    }

    @Test
    void aCutBrainVisionFileGivesItsWholeSamplesWithAWarning() throws IOException {
        byte[] header = specimen("VHDR");
        Files.write(folder.resolve("RUN.EEG"), new byte[4 * 30 + 1]);
        Recording run = read("VHDR", header);
        assertThat(run.samples().size()).isEqualTo(30);
        assertThat(run.warnings()).anyMatch(warning -> warning.contains("cut off"));
    }

    @Test
    void aCutGzipFileGivesItsWholeRecords() throws IOException {
        byte[] whole = Files.readAllBytes(Needs.data("left-right/S001/S001R04.edf.gz"));
        Recording run = read("edf.gz", Arrays.copyOf(whole, whole.length / 2));
        assertThat(run.samples().size()).isBetween(9000, 11_000);
        assertThat(run.warnings()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"252,9999", "904,99999999", "184,99999999"})
    void aHeaderThatLiesIsRefusedOrIgnoredWithoutItsMemory(int offset, String claim) throws IOException {
        byte[] content = Specimens.edf();
        System.arraycopy(claim.getBytes(UTF_8), 0, content, offset, claim.length());
        long before = Allocation.bytes();
        assertThatThrownBy(() -> read("EDF", content))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("RUN.EDF");
        assertThat(Allocation.bytes() - before).isLessThan(32L << 20);
    }

    @Test
    void externalEntitiesAreNotRead() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "private words");
        String xml = "<!DOCTYPE info [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]><info><name>&x;</name></info>";
        assertThatThrownBy(() -> StreamHeader.parse(xml))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("DOCTYPE")
                .hasMessageNotContaining("private words");
    }

    @ParameterizedTest
    @ValueSource(strings = {"EDF", "GDF", "XDF", "VHDR"})
    @Tag("long")
    void fuzzedSpecimensAreReadOrRefusedInBoundedMemory(String extension) throws IOException {
        fuzz(extension, specimen(extension));
    }

    @ParameterizedTest
    @CsvSource({
        "bdf,bdf/mne-python/test_bdf_stim_channel.bdf",
        "gdf,gdf/mne-testing-data/test_1ch.gdf",
        "xdf,xdf/example-files/minimal.xdf",
        "edf,edf/mne-python/test_uneven_samp.edf"
    })
    @Tag("long")
    void fuzzedRealFilesAreReadOrRefusedInBoundedMemory(String extension, String name) throws IOException {
        fuzz(extension, Files.readAllBytes(Needs.data("formats/" + name)));
    }

    private void fuzz(String extension, byte[] original) throws IOException {
        Damage.fuzz(folder.resolve("RUN." + extension), original, FUZZ_ROUNDS);
    }
}
