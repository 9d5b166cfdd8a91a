package org.rolandic;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.rolandic.support.Json;

/** What some tests need from outside. Without it they skip with the reason, or fail when CI=true. */
public final class Needs {
    private static final Path ROOT =
            Path.of(System.getProperty("rolandic.root", "..")).toAbsolutePath().normalize();

    private Needs() {}

    private static void require(boolean present, String reason) {
        if (!present && "true".equals(System.getenv("CI"))) {
            throw new AssertionError(reason);
        }
        if (!present) {
            System.err.println("Skipped: " + reason);
            Assumptions.abort(reason);
        }
    }

    public static Path root() {
        return ROOT;
    }

    public static Path data(String name) {
        Path path = ROOT.resolveSibling("shared").resolve("data").resolve(name);
        require(Files.exists(path), "the shared data is absent: " + path);
        return path;
    }

    public static List<Path> folders(String name) {
        return Arrays.stream(data(name).toFile().listFiles(File::isDirectory))
                .map(File::toPath)
                .sorted()
                .toList();
    }

    /** Calls a function of {@code reference.py}, or with {@code file.function} one of another file beside it. */
    public static JsonNode python(String name, Object... arguments) {
        String[] parts = (name.contains(".") ? name : "reference." + name).split("\\.", -1);
        String python = requireNonNullElse(
                System.getenv("ROLANDIC_PYTHON"),
                ROOT.resolve(".venv/bin/python").toString());
        require(Files.isExecutable(Path.of(python)), "there is no Python at " + python + "; see docs/architecture.md");
        try {
            Process process = new ProcessBuilder(
                            python,
                            ROOT.resolve("src/test/python/" + parts[0] + ".py").toString(),
                            parts[1])
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(Json.bytes(arguments));
            }
            JsonNode answer = Json.MAPPER.readTree(process.getInputStream().readAllBytes());
            assertThat(answer.isMissingNode())
                    .as("the Python function %s failed", name)
                    .isFalse();
            return answer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static double[] numbers(JsonNode array) {
        return Json.MAPPER.convertValue(array, double[].class);
    }
}
