package org.rolandic.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rolandic.Needs;
import org.rolandic.Rig;
import org.rolandic.evaluation.Evaluation;
import org.rolandic.evaluation.Scores;
import org.rolandic.support.Json;

/** The files hold every part of format version 1, from simulated subjects. They must open for ever: never rewrite them. */
class ReleasedModelsTest {
    static List<Path> files() {
        return Arrays.stream(Needs.root()
                        .resolve("src/test/resources/models-v1")
                        .toFile()
                        .listFiles())
                .map(File::toPath)
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("files")
    void opensWholeAndStillDecodes(Path file) throws IOException {
        Model model = Model.load(file);
        assertThat(model.learned()).isEqualTo(12);
        assertThat(Json.MAPPER.readTree(model.toJson())).isEqualTo(Json.MAPPER.readTree(file.toFile()));
        assertThat(Scores.of(Evaluation.from(model, Rig.folder(List.of("C3", "Cz", "C4"), Rig.LEFT_RIGHT, 40, 3), true)
                                .trials())
                        .accuracy())
                .isGreaterThan(0.7);
    }
}
