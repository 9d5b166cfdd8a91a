package org.rolandic.paradigm.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.engine.Selection;
import org.rolandic.engine.TrialResult;
import org.rolandic.stream.Marker;

@Tag("long")
class SpellerTest {
    @ParameterizedTest
    @ValueSource(strings = {"left-right", "move-rest", "p300"})
    void copySpellingGivesLabelsAndFreeSpellingNone(String model) {
        Sitting sitting = new Sitting(model, 1);
        double seconds = sitting.copy("No, 2!");
        assertThat(sitting.details().perMinute()).isCloseTo(6 * 60 / seconds, within(0.06));
        assertThat(sitting.trials).allMatch(TrialResult::adapted);
        assertThat(sitting.selections).allMatch(selection -> selection.target() != null);
        assertThat(sitting.conductor.engine().model().learned()).isPositive();

        sitting.trials.clear();
        sitting.selections.clear();
        sitting.start(Map.of("text", "so "));
        List.of("Y", "E", "⌫", "YOU␣", "speak").forEach(sitting::choose);
        assertThat(sitting.text()).isEqualTo("SO YOU ");
        assertThat(sitting.details().speech().text()).isEqualTo("SO YOU");
        assertThat(sitting.details().corrections()).isEqualTo(1);
        assertThat(sitting.trials).noneMatch(trial -> trial.adapted() || trial.label() != null);
        assertThat(sitting.selections).allMatch(selection -> selection.target() == null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"left-right", "move-rest", "p300"})
    void aPersonCanPauseRestAndGoOnByThemselves(String model) {
        Sitting sitting = new Sitting(model, 1);
        sitting.copy("Hi");
        sitting.start(Map.of()).choose("pause");
        sitting.run(120);
        assertThat(sitting.details().asleep()).isTrue();
        sitting.wish = () -> "pause";
        sitting.until(() -> !sitting.details().asleep());
        sitting.choose("I␣");
        assertThat(sitting.text()).isEqualTo("I ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"left-right", "p300"})
    void aRunRepeatsExactlyAndAnInterruptionLosesNoText(String model) {
        List<Sitting> twice = List.of(new Sitting(model, 1), new Sitting(model, 1));
        for (Sitting sitting : twice) {
            sitting.start(Map.of("copy", "we go")).until(() -> !sitting.text().isEmpty());
            sitting.run(3.2);
            String text = sitting.text();
            long learned = sitting.conductor.engine().model().learned();
            sitting.conductor.pause(true, sitting.now());
            sitting.run(10);
            assertThat(sitting.text()).isEqualTo(text);
            assertThat(sitting.conductor.engine().model().learned()).isEqualTo(learned);
            sitting.conductor.pause(false, sitting.now());
            sitting.until(() -> !sitting.conductor.running());
            assertThat(sitting.text().strip()).isEqualTo("WE GO");
        }
        assertThat(twice.get(0).states).isEqualTo(twice.get(1).states);
    }

    @Test
    void restingAtTheSwitchTypesNothing() {
        Sitting sitting = new Sitting("move-rest", 1);
        sitting.copy("Hello there");
        sitting.start(Map.of()).run(300);
        assertThat(sitting.conductor.state().view().trial()).isEqualTo(1);
        sitting.choose("I␣");
        assertThat(sitting.text()).isEqualTo("I ");
    }

    @Test
    void lookingAwayFromTheFlashesTypesNothingAndSaysSo() {
        Sitting sitting = new Sitting("p300", 1).start(Map.of("text", "thank ", "selectionSeconds", 10));
        sitting.until(() -> sitting.selections.size() == 6);
        assertThat(sitting.selections).noneMatch(Selection::sure);
        assertThat(sitting.text()).isEqualTo("THANK ");
        assertThat(sitting.details().problem()).isEqualTo("not sure");
    }

    @Test
    void theDecoderHearsOfAFlashAsThePageDrewItOrNotAtAll() {
        Sitting sitting = new Sitting("p300", 1).start(Map.of("selectionSeconds", 3), true, Path.of("absent"));
        List<Double> reported = new ArrayList<>();
        sitting.page = () -> sitting.details().flashing().flashes().stream()
                .filter(flash -> flash.id() % 3 != 0 && flash.time() + 0.03 < sitting.now())
                .forEach(flash -> {
                    reported.add(flash.time() + 0.02);
                    // The second report is that of a second screen.
                    sitting.conductor.drawn(flash.id(), flash.time() + 0.02, 1, sitting.now());
                    sitting.conductor.drawn(flash.id(), flash.time() + 0.025, 1, sitting.now());
                });
        sitting.until(() -> !sitting.selections.isEmpty());
        assertThat(sitting.flashes).extracting(Marker::time).hasSize(12).isEqualTo(reported);
        assertThat(sitting.details().flashing().dropped()).isEqualTo(12);
        assertThat(sitting.details().flashing().missed()).isEqualTo(6);
    }

    @Test
    void anotherLanguageIsOneFile(@TempDir Path data) throws IOException {
        Files.writeString(Files.createDirectory(data.resolve("languages")).resolve("ru.txt"), "Я хочу пить. Да, хочу.");
        Sitting sitting = new Sitting("left-right", 1).start(Map.of("language", "ru", "copy", "я хочу"), false, data);
        sitting.until(() -> !sitting.conductor.running());
        assertThat(sitting.text()).isEqualTo("Я ХОЧУ ");
        assertThat(sitting.details().symbols()).contains("Ч", "ПИТЬ␣").doesNotContain("Q");
    }

    @Test
    void settingsThatMakeNoSenseAreRefusedByName() {
        Sitting sitting = new Sitting("left-right", 1);
        Map.<String, Object>of(
                        "words",
                        8,
                        "flashIntervalSeconds",
                        0.05,
                        "flashSeconds",
                        0.17,
                        "lookSeconds",
                        -1,
                        "answerSeconds",
                        0.6,
                        "feedback",
                        "sham",
                        "language",
                        "elvish",
                        "copy",
                        "a+b")
                .forEach((key, value) -> assertThatThrownBy(() -> sitting.start(Map.of(key, value)))
                        .hasMessageContaining(key));
    }
}
