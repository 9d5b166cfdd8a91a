package org.rolandic.erp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rolandic.Needs;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Selection;
import org.rolandic.evaluation.Folder;
import org.rolandic.evaluation.SpellingScores;
import org.rolandic.evaluation.SpellingStudy;
import org.rolandic.stream.Mapping;

/** The P300 decoder on real EEG, with no labels. It prints the figures of docs/p300.md. */
@Tag("long")
class RealP300Test {
    private static List<Folder> folders() {
        return Needs.folders("p300").stream()
                .map(path -> Folder.of(path, Mapping.NONE, null, warning -> {}))
                .toList();
    }

    @Test
    void itSpellsNineLettersInTenWithinFourteenSeconds() {
        SpellingScores scores = new SpellingStudy(folders(), warning -> {}).score(Model.builtIn("p300"), true, false);
        assertThat(scores.trials()).isEqualTo(40);
        assertThat(scores.accuracy()).isGreaterThanOrEqualTo(0.9);
        assertThat(scores.seconds()).isLessThanOrEqualTo(14);
        assertThat(scores.sureButWrong()).isZero();
    }

    @Test
    void anAmplifierThatSettlesInMidStreamCostsNoChannelAndNoLetter() {
        List<Take> runs = Take.of(Needs.data("p300/S09"));
        Sitting joined = new Sitting().play(runs.get(0).then(runs.get(1)));
        assertThat(joined.typed()).endsWith("WATER");
        assertThat(joined.notices).isEmpty();
    }

    private static Arguments harm(String name, int leastRight, UnaryOperator<Take> harm) {
        return Arguments.of(Named.of(name, harm), leastRight);
    }

    static Stream<Arguments> harms() {
        Random random = new Random(1);
        return Stream.of(
                harm("100 ms late", 34, take -> take.delayed(0.1)),
                harm("100 Hz", 34, take -> take.at(100)),
                harm("Cz, Pz, PO7 and PO8", 29, take -> take.only(List.of("Cz", "Pz", "PO7", "PO8"))),
                harm(
                        "P3 noisy for 7 s in 20",
                        34,
                        take -> take.harmed((time, channel, value) ->
                                channel.equals("P3") && time % 20 > 13 ? value + 30 * random.nextGaussian() : value)),
                harm("a blink every 3 s", 29, take -> take.blinkingEvery(3)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("harms")
    void harmCostsFewLettersAndTypesNoWrongOne(UnaryOperator<Take> harm, int leastRight, TestInfo test) {
        List<Selection> answers = new ArrayList<>();
        Needs.folders("p300").forEach(folder -> {
            Sitting sitting = new Sitting();
            Take.of(folder).stream().map(harm).forEach(sitting::play);
            answers.addAll(sitting.answers);
        });
        long right = answers.stream()
                .filter(answer -> answer.symbol().equals(answer.target()))
                .count();
        System.out.printf(
                "%s: %d right, %d sure, %.1f s%n",
                test.getDisplayName(),
                right,
                answers.stream().filter(Selection::sure).count(),
                answers.stream().mapToDouble(Selection::seconds).average().orElseThrow());
        assertThat(right).isGreaterThanOrEqualTo(leastRight);
        assertThat(answers)
                .noneMatch(answer -> answer.sure() && !answer.symbol().equals(answer.target()));
    }

    @Test
    void eegWithFlashesLaidOverItTypesNothing() {
        Sitting speller = new Sitting();
        Take.of(Needs.folders("p300").get(3)).forEach(speller::play);
        List<Take> rest = new ArrayList<>(Take.of(Needs.data("rest/S015")));
        Needs.folders("left-right").stream()
                .limit(3)
                .forEach(folder -> rest.add(Take.of(folder).get(0)));
        Sitting fresh = new Sitting();
        Sitting adapted = new Sitting(speller.engine.model());
        for (int seed = 0; seed < rest.size(); seed++) {
            fresh.play(rest.get(seed).underFlashes(8, 0.125, seed));
            adapted.play(rest.get(seed).only(Take.EIGHT).blinkingEvery(2).underFlashes(8, 0.125, seed));
        }
        String typed = fresh.typed() + adapted.typed();
        long sure = typed.replace("?", "").length();
        System.out.printf("Looking away: %d of %d sure%n", sure, typed.length());
        assertThat(typed).hasSizeGreaterThanOrEqualTo(60);
        assertThat(20 * sure).isLessThanOrEqualTo(typed.length());
    }
}
