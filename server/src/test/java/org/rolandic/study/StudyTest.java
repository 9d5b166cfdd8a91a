package org.rolandic.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rolandic.stream.Mapping;

class StudyTest {
    private static final Path RELEASED = Path.of("src/test/resources/session-v1.xdf.gz");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private void touch(String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
    }

    private List<String> found(String subject, Path... paths) {
        return Study.find(List.of(paths), subject, warnings::add).files().stream()
                .map(file -> file.person() + "|" + file.day() + "|" + file.name())
                .toList();
    }

    @Test
    void foldersAndNamesTellThePersonAndTheDay() throws IOException {
        touch("S10/a.edf", "S2/run10.edf", "S2/run2.edf", "S2/.hidden.edf", "S2/trials.csv");
        touch("Ann/day10/a.edf", "Ann/day2/a.edf", "Bo/2026-03-01 morning.bdf", "x/sub-7/ses-b/eeg/sub-7_ses-b.edf");
        assertThat(found(null, folder))
                .containsExactly(
                        "7|b|sub-7_ses-b.edf",
                        "Ann|day2|a.edf",
                        "Ann|day10|a.edf",
                        "Bo|2026-03-01|2026-03-01 morning.bdf",
                        "S2||run2.edf",
                        "S2||run10.edf",
                        "S10||a.edf");
        assertThat(found("P1", folder.resolve("S10/a.edf"))).containsExactly("P1||a.edf");
        assertThat(warnings).isEmpty();
    }

    @Test
    void nothingCountsTwiceAndWhatIsLeftOutIsSaid() throws IOException {
        touch("a/P01/a.edf", "b/p01/b.edf", "b/p01/broken.xdf");
        Files.copy(RELEASED, folder.resolve("a/2026-01-02_one.xdf.gz"));
        Files.copy(RELEASED, folder.resolve("b/two.xdf.gz"));
        assertThat(found(null, folder, folder.resolve("a/P01/a.edf")))
                .containsExactly("P01||a.edf", "P01||b.edf", "unnamed|2026-01-02|2026-01-02_one.xdf.gz");
        assertThat(String.join("\n", warnings))
                .contains("p01 and P01", "broken.xdf", "two.xdf.gz is the same session", "adds no recording");
    }

    @Test
    void aDataFolderGivesItsSessionsWithTheirTrials() throws IOException {
        touch("profiles/P01/left-right.json", "models/stray.edf", "recordings/notes.md");
        assertThatThrownBy(() -> found(null, folder)).hasMessageContaining("no recording");
        Files.copy(RELEASED, folder.resolve("recordings/session.xdf.gz"));
        Study study = Study.find(List.of(folder), null, warnings::add);
        assertThat(study.files()).singleElement().matches(file -> file.session() && file.simulated());
        List<Take> takes = study.read(study.files().get(0), Mapping.NONE, null);
        assertThat(takes).hasSize(1);
        assertThat(takes.get(0).to())
                .isEqualTo(takes.get(0).recording().samples().size());
        assertThat(takes.get(0).events())
                .filteredOn(event -> event.kind() == Event.Kind.TRIAL)
                .hasSize(3);
    }
}
