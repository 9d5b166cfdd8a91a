package org.rolandic.bids;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rolandic.recording.ReadOptions;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;
import org.rolandic.study.Study;

/** On a file system like that of Windows, where names that differ in case are one. */
class BidsExportTest {
    private final Path work = Jimfs.newFileSystem(Configuration.windows()).getPath("C:\\work");
    private final Path root = work.resolve("study");
    private final List<String> warnings = new ArrayList<>();

    private Path recording(String name, IntFunction<String> row) throws IOException {
        Files.createDirectories(work.resolve("data"));
        return Files.writeString(
                work.resolve("data").resolve(name),
                IntStream.range(0, 400).mapToObj(row).collect(Collectors.joining("\n", "time;C3;C3;marker\n", "\n")));
    }

    private Path recording(int value) throws IOException {
        return recording("run" + value + ".csv", i -> i / 100.0 + ";" + value + ";" + i + ";");
    }

    private BidsExport.Outcome export(String person, Path... paths) {
        return new BidsExport(root, "bci", ReadOptions.NONE, line -> {}, warnings::add)
                .add(Study.find(List.of(paths), person, warnings::add));
    }

    private Path first(String ending) {
        return root.resolve("sub-A/ses-01/eeg/sub-A_ses-01_task-bci_run-01_" + ending);
    }

    @Test
    void peopleStayApartThoughTheirLabelsWouldBeTheSame() throws IOException {
        List<String> people = List.of("P-01", "P01", "p-01", "CON", "王", "=1+1", "P01");
        for (int i = 0; i < people.size(); i++) {
            assertThat(export(people.get(i), recording(i)).added()).isEqualTo(1);
        }
        assertThat(Files.readAllLines(root.resolve("participants.tsv")))
                .map(row -> row.replaceFirst("x\\p{XDigit}{12}", "x#"))
                .containsExactly(
                        "participant_id\toriginal_id",
                        "sub-P01\tP-01",
                        "sub-P01x#\tP01",
                        "sub-CON\tCON",
                        "sub-x#\t王",
                        "sub-11\t'=1+1");
        assertThat(Files.exists(root.resolve("sub-P01/ses-01/eeg/sub-P01_ses-01_task-bci_run-02_eeg.eeg")))
                .isTrue();
    }

    @Test
    void aLabsOwnFilesAndColumnsAreKept() throws IOException {
        Files.createDirectories(root);
        Files.writeString(root.resolve("participants.tsv"), "participant_id\tage\nsub-B\t31");
        Files.writeString(root.resolve("README.md"), "Ours");
        export("A", recording(1));
        assertThat(Files.readString(root.resolve("participants.tsv")))
                .isEqualTo("participant_id\tage\nsub-B\t31\nsub-A\tn/a\n");
        assertThat(Files.exists(root.resolve("README"))).isFalse();
    }

    @Test
    void aCopyIsNotExportedAgainNorIsTheExportItself() throws IOException {
        Files.copy(recording(1), work.resolve("data/renamed.csv"));
        assertThat(export("A", work)).isEqualTo(new BidsExport.Outcome(1, 1, 0));
        assertThat(export("A", work)).isEqualTo(new BidsExport.Outcome(0, 2, 0));
    }

    @Test
    void aFileThatCannotBeReadIsNamedAndTheOthersAreExported() throws IOException {
        recording(1);
        Files.writeString(work.resolve("data/broken.edf"), "0       ");
        assertThat(export("A", work)).isEqualTo(new BidsExport.Outcome(1, 0, 1));
        assertThat(warnings).singleElement().asString().contains("broken.edf is left out");
    }

    @Test
    void eventsStayOnTheirSamplesAcrossAGapAndStayText() throws IOException {
        export(
                "A",
                recording(
                        "run.csv",
                        i -> (i < 200 ? i : i + 500) / 100.0 + ";1;" + i + ";"
                                + (i == 50 ? "\"=SUM(1,2)\tx\"" : i == 300 ? "D:\\Ann Lee\\left.png" : "")));
        assertThat(Files.readAllLines(first("events.tsv")))
                .containsExactly(
                        "onset\tduration\ttrial_type\tsample\tdetail",
                        "0.5\t0\t'=SUM(1,2) x\t50\t'=SUM(1,2) x",
                        "2\t0\tBAD_gap\t200\tthe time stamps jump by 5.000 s",
                        "3\t0\tleft.png\t300\tleft.png");
        Recording back = Recordings.read(first("eeg.vhdr")).get(0);
        assertThat(back.layout().labels()).containsExactly("C3", "C3-2");
        assertThat(back.samples().value(300, 1)).isEqualTo(300);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "show /home/ann/cues/left.png|show left.png",
                "{\"file\":\"C:\\\\Users\\\\ann\\\\a.png\"}|{\"file\":\"a.png\"}",
                "\\\\nas\\lab\\a.png|a.png",
                "file:///C:/Users/ann/a.png|a.png",
                "from Lab-PC7 and lab-pc7.example.org|from host and host",
                "see http://bench/a/b|see http://host/a/b",
                "Stimulus/S  1|Stimulus/S  1",
                "left/right/up 1/2|left/right/up 1/2",
                "{\"symbols\":[\"/\",\"A\",\"\\\\\",\"/\"]}|{\"symbols\":[\"/\",\"A\",\"\\\\\",\"/\"]}",
                "/muse/elements/blink|/muse/elements/blink"
            })
    void foldersAndHostsAreTakenOutOfText(String text, String expected) {
        assertThat(new Discretion(Set.of("lab-pc7.example.org", "")).clean(text))
                .isEqualTo(expected);
    }
}
