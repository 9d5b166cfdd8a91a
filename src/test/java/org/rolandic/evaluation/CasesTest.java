package org.rolandic.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rolandic.Needs;
import org.rolandic.decoding.Model;
import org.rolandic.engine.TrialResult;
import org.rolandic.stream.Mapping;

/** One real run, saved with each flaw that labs have reported. */
@Tag("long")
class CasesTest {
    private static final Map<String, String> EVENTS = Map.of("1", "left", "3", "right");
    private static final Model MODEL = Model.builtIn("left-right");

    private final List<String> warnings = new ArrayList<>();

    private List<TrialResult> trials(String name, Mapping mapping) {
        Folder folder = Folder.of(Needs.data("../cases/" + name + ".xdf.gz"), mapping, null, warnings::add);
        return Evaluation.from(MODEL, folder, false).trials();
    }

    @ParameterizedTest
    @CsvSource({
        "clean,,,,",
        "second-marker-stream,Cues,,,",
        "clock-steps-back,,,,",
        "amplifier-restart,,,,",
        "trigger-slope,,Status,,",
        "trigger-button,,Status,255,",
        "rate-zero,,,,160",
        "code-in-second-column,,,,",
        "wild-clock-offset,,,,"
    })
    void givesTheTrialsOfTheCleanRun(String name, String markers, String trigger, Long mask, Double rate) {
        List<TrialResult> trials =
                trials(name, new Mapping(EVENTS, List.of(), List.of(), trigger, rate, markers, mask, false));
        assertThat(trials.stream().map(trial -> trial.label().substring(0, 1)).collect(Collectors.joining()))
                .isEqualTo("lrrlrllrrllrlrl");
        assertThat(trials).allMatch(trial -> trial.label().equals(trial.predicted()));
    }

    @Test
    void saysWhatToAdd() {
        Mapping plain = Mapping.ofEvents(EVENTS);
        assertThatThrownBy(() -> trials("second-marker-stream", plain)).hasMessageContainingAll("Cues", "Buttons");
        assertThatThrownBy(() -> trials("rate-zero", plain)).hasMessageContaining("--rate 160");
        assertThatThrownBy(() -> trials("clean", Mapping.ofEvents(Map.of("1", "left", "2", "right"))))
                .hasMessageContaining("Its markers are: 1, 3");
        trials("trigger-button", new Mapping(EVENTS, List.of(), List.of(), "Status", null));
        assertThat(warnings).singleElement().asString().contains("257", "--trigger-mask 255");
    }
}
