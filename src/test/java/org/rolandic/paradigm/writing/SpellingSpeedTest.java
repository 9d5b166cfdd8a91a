package org.rolandic.paradigm.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rolandic.support.Text;

/** With {@code -Dspelling=all} it prints all of the manual's figures. Their time is that of the simulated EEG, so no machine changes them. */
@Tag("long")
class SpellingSpeedTest {
    private static final List<String> SENTENCES = Text.decode(
                    Text.resource(SpellingSpeedTest.class, "/writing/sentences.txt"))
            .lines()
            .toList();

    static Stream<Arguments> subjects() {
        return Stream.of(
                        arguments("left-right", 1, 24, 8),
                        arguments("left-right", 0.25, 4, 1.5),
                        arguments("left-right", 0.18, 4, 1),
                        arguments("left-right", 0.14, 4, 0.5),
                        arguments("move-rest", 1, 8, 4),
                        arguments("p300", 1, 8, 8))
                .limit("all".equals(System.getProperty("spelling")) ? Long.MAX_VALUE : 1);
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void aSimulatedSubjectCopiesSentences(String model, double control, int sentences, double least) {
        Sitting sitting = new Sitting(model, control);
        double seconds = 0;
        int characters = 0;
        int corrections = 0;
        for (String sentence : SENTENCES.subList(0, sentences)) {
            seconds += sitting.copy(sentence);
            characters += sentence.length();
            corrections += sitting.details().corrections();
        }
        double right = Stream.concat(
                        sitting.trials.stream().map(trial -> trial.label().equals(trial.predicted())),
                        sitting.selections.stream()
                                .map(answer -> answer.symbol().equals(answer.target())))
                .mapToInt(hit -> hit ? 100 : 0)
                .average()
                .orElseThrow();
        System.out.println(Text.format(
                "%s, control %s: %.0f%% right, %d characters, %d corrections, %.1f characters a minute",
                model, control, right, characters, corrections, 60 * characters / seconds));
        assertThat(60 * characters / seconds).isGreaterThan(least);
    }
}
