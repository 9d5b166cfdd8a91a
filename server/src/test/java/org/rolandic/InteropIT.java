package org.rolandic;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the pytest files, which use the packaged server as a lab would: over real liblsl, sockets and a browser. */
@Tag("long")
class InteropIT {
    private static final Path ROOT =
            Path.of(System.getProperty("rolandic.root")).toAbsolutePath().normalize();

    static List<String> files() {
        return Arrays.stream(ROOT.resolve("server/src/test/python")
                        .toFile()
                        .list((folder, name) -> name.startsWith("test_")))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("files")
    void passes(String file) throws IOException, InterruptedException {
        String python = requireNonNullElse(
                System.getenv("ROLANDIC_PYTHON"),
                ROOT.resolve(".venv/bin/python").toString());
        if (!Files.isExecutable(Path.of(python)) && !"true".equals(System.getenv("CI"))) {
            System.err.println("Skipped " + file + ": there is no Python at " + python + "; see docs/architecture.md");
            Assumptions.abort("there is no Python at " + python);
        }
        Process pytest = new ProcessBuilder(python, "-m", "pytest", "-q", "server/src/test/python/" + file)
                .directory(ROOT.toFile())
                .redirectErrorStream(true)
                .start();
        pytest.getInputStream().transferTo(System.out);
        assertThat(pytest.waitFor()).as("the exit code of pytest on %s", file).isZero();
    }
}
