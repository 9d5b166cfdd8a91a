package org.rolandic.decoding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rolandic.support.InputException;

class ModelFileTest {
    private static final String WHOLE = new String(Model.builtIn("fists-feet").toJson(), UTF_8);

    @TempDir
    Path folder;

    private static void assertRefused(String json, String reason) {
        assertThatThrownBy(() -> Model.parse("m", json.getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aBrokenFileIsRefusedWithItsReason() {
        assertRefused(WHOLE.substring(0, WHOLE.length() / 2), "cut off");
        assertRefused("", "not a Rolandic model");
        assertRefused("[1]", "not a Rolandic model");
        assertRefused(WHOLE.replaceFirst("\"version\":\\d", "\"version\":3"), "Update Rolandic");
        assertRefused(WHOLE.replace("\"method\":\"adaptive\"", "\"method\":\"other\""), "no method 'other'");
        assertRefused(WHOLE.replace("\"C3\",", ""), "do not fit");
        assertRefused(WHOLE.replace("\"feet\"]", "\"feet\",\"more\"]"), "do not fit");
        assertRefused(WHOLE.replace("\"rate\":100.0", "\"rate\":1e9"), "working rate");
    }

    @Test
    void builtInModelsCreditTheirData() {
        assertThat(Model.BUILT_IN.stream().map(Model::builtIn).filter(model -> !model.spells()))
                .hasSize(3)
                .allMatch(model -> model.credit().contains("Schalk"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "windw: 2|unknown key 'windw'",
                "method: csp|no method 'csp'",
                "bands: [[30, 8]]|low < high",
                "bands: [[8, 45]]|working rate",
                "trialEnd: 1|hold one window",
                "{method: csp-lda, blocks: [{kinds: [am]}]}|covariance",
                "{method: multitask-linear-fd, blocks: [{kinds: [tangent]}]}|one block",
                "blocks: [{kinds: [amp]}]|one of am, fm"
            })
    void aWrongPipelineSaysWhatIsWrong(String yaml, String reason) throws IOException {
        Path file = Files.writeString(folder.resolve("p.yaml"), yaml);
        assertThatThrownBy(() -> Pipeline.named(file.toString()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("p.yaml", reason);
    }
}
