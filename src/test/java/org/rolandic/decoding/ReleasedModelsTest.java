package org.rolandic.decoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rolandic.Needs;
import org.rolandic.Rig;
import org.rolandic.evaluation.Evaluation;
import org.rolandic.evaluation.Scores;
import org.rolandic.support.Json;

/** The files hold every part of format version 1, from simulated subjects. They must open for ever: never rewrite them. */
class ReleasedModelsTest {
    /** The numbers are the log losses that the files gave, on one simulated subject, when they were written. */
    @ParameterizedTest
    @CsvSource({
        "adaptive,0.11424",
        "amfm-lda-csp,0.06923",
        "cssbp-rp,0.44122",
        "fbcsp-svm,0.07534",
        "fused,0.52211",
        "multitask-logistic-fd,0.73821",
        "opti3,0.68812",
        "ridge,0.71446",
        "ts-svm,0.07448"
    })
    void opensWholeAndDecodesAsItDid(String name, double logLoss) throws IOException {
        Path file = Needs.root().resolve("src/test/resources/models-v1/" + name + ".json");
        Model model = Model.load(file);
        assertThat(model.learned()).isEqualTo(12);
        assertThat(Json.MAPPER.readTree(model.toJson())).isEqualTo(Json.MAPPER.readTree(file.toFile()));
        assertThat(Scores.of(Evaluation.from(model, Rig.folder(List.of("C3", "Cz", "C4"), Rig.LEFT_RIGHT, 40, 3), true)
                                .trials())
                        .logLoss())
                .isCloseTo(logLoss, within(1e-3));
    }
}
