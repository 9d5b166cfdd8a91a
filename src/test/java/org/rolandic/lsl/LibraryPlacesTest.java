package org.rolandic.lsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryPlacesTest {
    @Test
    void theActiveCondaEnvironmentGoesBeforeTheBaseOne(@TempDir Path home) throws IOException {
        Path base = Files.createFile(
                Files.createDirectories(home.resolve("miniforge3/lib")).resolve("liblsl.so"));
        Path active = Files.createFile(
                Files.createDirectories(home.resolve("lab/Library/bin")).resolve("lsl.dll"));
        assertThat(LibraryPlaces.installed(
                        Map.of("CONDA_PREFIX", home.resolve("lab").toString()), home))
                .startsWith(active.toString(), base.toString());
    }
}
