package org.rolandic.decoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rolandic.Needs;
import org.rolandic.features.Block;
import org.rolandic.signal.Band;
import org.rolandic.support.InputException;

class PipelineFileTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Pipeline read(String yaml) throws IOException {
        return Pipeline.named(Files.writeString(folder.resolve("p.yaml"), yaml).toString(), warnings::add);
    }

    private List<Band> bands(String yaml) throws IOException {
        return read(yaml).features().groups(0).stream().map(Block.Group::band).toList();
    }

    @Test
    void bandsActOnPower() throws IOException {
        assertThat(bands("method: ridge")).isEqualTo(Band.sliding(7, 29, 2, 2));
        assertThat(bands("blocks: [{kinds: [power]}]")).isEqualTo(Band.sliding(7, 29, 2, 2));
        assertThat(bands("{method: ridge, bands: [[8, 13], [13, 30]]}")).isEqualTo(Block.MU_AND_BETA);
        assertThat(bands("{rate: 225, blocks: [{kinds: [power], bands: [[1, 5], [70, 90]]}]}"))
                .containsExactly(new Band(1, 5), new Band(70, 90));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lambda: 3|adaptive ignores `lambda`",
                "trials: own|adaptive ignores `trials`",
                "retrain: true|adaptive ignores `retrain`",
                "{method: csp-lda, leastAccuracy: 0.6}|csp-lda ignores `leastAccuracy`",
                "{method: ridge, lambda: 3, adaptLambda: 1}|ridge ignores `adaptLambda`",
                "{method: multitask-linear, init: ones}|multitask-linear ignores `init`",
                "{method: csp-lda, recentre: 60}|csp-lda ignores `recentre`",
                "{method: cssbp-rp, bands: [[8, 13], [13, 30]]}|first of `bands`",
                "{bands: [[8, 13]], blocks: [{kinds: [am], bands: [[8, 30]]}]}|own `bands` are ignored",
                "{channels: all, blocks: [{kinds: [am], limit: 3}]}|`limit` are ignored",
                "alphaPeak: 9|no band is `alpha`",
                "{bands: [alpha], alphaPeak: 9, eyesOpen: a.xdf}|`alphaPeak` is given"
            })
    void aSettingWithoutEffectGetsOneWarning(String yaml, String warning) throws IOException {
        read(yaml);
        assertThat(warnings).singleElement().asString().contains("p.yaml", warning);
    }

    @Test
    void noShippedPipelineGetsAWarning() {
        assertThat(Needs.root().resolve("config/pipelines").toFile().listFiles())
                .isNotEmpty()
                .allSatisfy(file -> Pipeline.named(file.toString(), warnings::add));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "trialEnd: 121|end by 120",
                "bands: [alpha]|needs `eyesClosed`",
                "bands: [beta]|pairs in Hz or the word alpha",
                "{bands: [alpha], alphaPeak: 25}|from 4 to 14",
                "{bands: [alpha], eyesClosed: absent.xdf}|absent.xdf",
                "leastAccuracy: 60|such as 0.6",
                "clean: ica|one of none, sobi, eog"
            })
    void aWrongValueSaysWhatIsRight(String yaml, String reason) {
        assertThatThrownBy(() -> read(yaml))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("p.yaml", reason);
    }

    @Test
    void aWholeLargeCapStillFitsAnAdaptedVector() throws IOException {
        List<String> cap = Stream.concat(IntStream.range(0, 107).mapToObj(i -> "E" + i), Block.MOTOR.stream())
                .toList();
        Pipeline pipeline = read("{method: multitask-linear, channels: all}").on(cap);
        assertThat(pipeline.features().blocks().get(0).channels()).hasSize(128);
        assertThat(pipeline.features().blocks().get(1).channels()).containsAll(Block.MOTOR);
        assertThat(pipeline.features().size(0) + pipeline.features().size(1)).isLessThan(Decoder.MOST_ADAPTED_FEATURES);
    }

    @Test
    void theAlphaBandLiesOnThePeakThatScipyFindsAtRest() throws IOException {
        Path closed = Files.copy(Needs.data("rest/S015/S015R02.edf.gz"), folder.resolve("closed.edf.gz"));
        Files.copy(Needs.data("rest/S015/S015R01.edf.gz"), folder.resolve("open.edf.gz"));
        double peak = Needs.python("alpha_peak", closed.toString()).asDouble();
        for (String more : List.of("", ", eyesOpen: open.edf.gz")) {
            Band alpha = bands("{method: ridge, bands: [alpha], eyesClosed: closed.edf.gz" + more + "}")
                    .get(0);
            assertThat(alpha.low()).isCloseTo(peak - 2, within(0.51));
            assertThat(alpha.high()).isEqualTo(alpha.low() + 4);
        }
        assertThatThrownBy(() -> read("{bands: [alpha], eyesClosed: open.edf.gz, eyesOpen: open.edf.gz}"))
                .hasMessageContaining("no alpha peak");
    }
}
