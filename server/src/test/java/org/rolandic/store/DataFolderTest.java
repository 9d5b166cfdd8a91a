package org.rolandic.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rolandic.recording.Recordings;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

class DataFolderTest {
    @Test
    void worksOnAWindowsLikeFileSystemWhereSomeIdsNameDevices() throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows());
                Profiles profiles = new Profiles()) {
            DataFolder data = DataFolder.open(windows.getPath("C:\\lab\\data"));
            ModelChoice choice = ModelLibrary.open(data, "left-right");
            for (String id : List.of("CON", "nul.1", "COM3", "P01")) {
                try (Profile profile = profiles.open(Subject.find(data, id))) {
                    profile.keep(choice, choice.model());
                }
            }
            assertThat(profiles.problem()).isEmpty();
            assertThat(DataFolder.list(data.profiles()))
                    .noneMatch(folder -> DataFolder.namesDevice(Recordings.nameOf(folder)));
            assertThat(Subject.all(data)).containsExactlyInAnyOrder("CON", "nul.1", "COM3", "P01");
            assertThat(Subject.find(data, "con").folder().resolve("left-right.json"))
                    .exists();
            assertThatThrownBy(() -> data.modelFile("aux")).hasMessageContaining("device");
            assertThatThrownBy(() -> Subject.find(data, "*")).isInstanceOf(InputException.class);
            assertThatThrownBy(() -> ModelLibrary.open(data, "*")).hasMessageContaining("Known by name");
            assertThatThrownBy(() -> new ParadigmLibrary(data).named("a:*")).hasMessageContaining("no paradigm");
        }
    }

    @Test
    void twoSpellingsThatRelease1LeftAreBothKeptAndSaid() throws IOException {
        try (FileSystem unix = Jimfs.newFileSystem(Configuration.unix())) {
            DataFolder data = DataFolder.open(unix.getPath("/data"));
            for (String id : List.of("pa1", "PA1", "CON")) {
                Files.createDirectory(data.profiles().resolve(id));
            }
            assertThat(Subject.find(data, "pa1").id()).isEqualTo("pa1");
            assertThat(Subject.find(data, "PA1").warning()).contains("pa1", "all are kept", "uses PA1");
            assertThatThrownBy(() -> Subject.find(data, "Pa1")).hasMessageContaining("Spell the ID exactly");
            assertThat(Subject.find(data, "con").folder()).hasFileName("CON");
        }
    }

    /** Release 1 kept its profiles under the fingerprint of the bytes that it wrote. */
    @Test
    void aModelFileOfRelease1KeepsTheKeyOfItsProfiles() throws IOException {
        for (Path file : DataFolder.list(Path.of("../src/test/resources/models-v1"))) {
            assertThat(ModelChoice.of(file).key()).endsWith("-" + Text.fingerprint(Files.readAllBytes(file)));
        }
    }
}
