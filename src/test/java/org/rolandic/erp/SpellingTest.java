package org.rolandic.erp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Selection;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;

/** The P300 decoder through the engine, on a simulated subject. */
class SpellingTest {
    private static final List<String> CAP = List.of("Fz", "Cz", "Pz", "Oz", "PO7");
    private static final List<String> WORDS = List.of("yes", "no", "water", "⌫", "later", "\"pain\"");
    private static final List<String> WANTED = List.of("water", "⌫", "yes");
    private static final Take TAKE = Take.simulated(CAP, 100, flashes(WANTED, new double[0], 1), time -> true);
    private static final Sitting PLAIN = new Sitting().play(TAKE);

    /** Selections of 20 s, each of which lights one or two words at uneven times, the first word most often. */
    private static List<Marker> flashes(List<String> targets, double[] prior, long seed) {
        Random random = new Random(seed);
        List<Marker> markers = new ArrayList<>();
        for (int k = 0; k < targets.size(); k++) {
            double start = 5 + 22 * k;
            markers.add(new Marker(start, new SpellerEvent.Start(WORDS, targets.get(k), prior).json()));
            for (double time = start; time < start + 20; time += random.nextDouble(0.1, 0.3)) {
                List<String> lit =
                        List.of(WORDS.get(random.nextInt(6)), WORDS.get(random.nextInt(6) * random.nextInt(2)));
                markers.add(new Marker(time, new SpellerEvent.Flash(lit).json()));
            }
            markers.add(new Marker(start + 20, new SpellerEvent.End().json()));
        }
        return markers;
    }

    private static List<String> symbols(Sitting sitting) {
        return sitting.answers.stream()
                .filter(Selection::sure)
                .map(Selection::symbol)
                .toList();
    }

    @Test
    void itSpellsFromTheFirstSelectionAndStopsWhenSure() {
        assertThat(symbols(PLAIN)).isEqualTo(WANTED);
        assertThat(PLAIN.notices).isEmpty();
        assertThat(PLAIN.answers).allSatisfy(answer -> {
            assertThat(answer.seconds()).isBetween(0.5, 19.0);
            assertThat(answer.p().keySet()).containsExactlyElementsOf(WORDS);
            assertThat(answer.p().values().stream().mapToDouble(p -> p).sum()).isCloseTo(1, within(1e-9));
        });
        assertThat(PLAIN.beliefs)
                .hasSize(PLAIN.answers.stream()
                        .mapToInt(answer -> answer.flashes() - 1)
                        .sum());
        assertThat(PLAIN.engine.model().learned()).isEqualTo(3);
    }

    @Test
    void answersDependNeitherOnChunksNorOnWhenMarkersArrive() {
        assertThat(new Sitting().connect(TAKE).until(TAKE, 99, -1, 1).answers).isEqualTo(PLAIN.answers);
        assertThat(new Sitting().connect(TAKE).until(TAKE, 99, 6, 77).answers).isEqualTo(PLAIN.answers);
    }

    @Test
    void noSampleAfterAnAnswersSecondsEntersIt() {
        Selection first = PLAIN.answers.get(0);
        double end = first.time() + first.seconds() + 0.011;
        Take spoilt = TAKE.harmed((time, channel, value) -> time > end ? -3 * value : value);
        assertThat(new Sitting().connect(spoilt).until(spoilt, 26, 0.5, 8).answers)
                .containsExactly(first);
    }

    @Test
    void targetsAreLearnedOnlyAfterTheirAnswerAndOnlyWhileAdapting() {
        Take mislabelled = TAKE.with(flashes(List.of("no", "no", "no"), new double[0], 1));
        List<Map<String, Double>> plain =
                PLAIN.answers.stream().map(Selection::p).toList();
        assertThat(new Sitting().play(mislabelled).answers).map(Selection::p).isEqualTo(plain);

        Sitting taught = new Sitting();
        taught.engine.setAdapting(true);
        taught.play(mislabelled);
        assertThat(taught.answers.get(0).p()).isEqualTo(plain.get(0));
        assertThat(taught.answers.get(1).p()).isNotEqualTo(plain.get(1));
    }

    @Test
    void aSavedModelSwappedInMidSelectionChangesNothing() {
        Sitting sitting = new Sitting().connect(TAKE).until(TAKE, 28, 0, 8);
        sitting.engine.use(Model.parse("profile", sitting.engine.model().toJson()));
        assertThat(sitting.until(TAKE, 99, 0, 8).answers).isEqualTo(PLAIN.answers);
    }

    @Test
    void aPriorAloneTypesNothingWhileThePersonLooksAway() {
        List<Marker> markers = flashes(WANTED, new double[] {1, 0, 0, 0, 0, 0}, 2);
        Sitting sitting = new Sitting(PLAIN.engine.model()).play(Take.simulated(CAP, 100, markers, time -> false));
        assertThat(sitting.typed()).isEqualTo("???");
        assertThat(sitting.beliefs.get(0).p().get("yes")).isGreaterThan(0.98);
        assertThat(sitting.answers)
                .allSatisfy(answer -> assertThat(answer.p().get("yes")).isLessThan(0.5));
    }

    @Test
    void aSymbolThatThePriorRulesOutCanStillBeChosen() {
        Take against = TAKE.with(flashes(WANTED, new double[] {0, 1, 0, 0, 0, 0}, 1));
        assertThat(symbols(new Sitting(PLAIN.engine.model()).play(against))).isEqualTo(WANTED);
    }

    @Test
    void aWrongTemplateDoesNotLockItIn() {
        Take inverted = TAKE.harmed((time, channel, value) -> -value);
        assertThat(symbols(new Sitting(PLAIN.engine.model()).play(inverted))).isEqualTo(WANTED);
    }

    @Test
    void aLongLookAwayDoesNotUnlearnTheResponse() {
        List<Marker> markers = flashes(Collections.nCopies(12, "no"), new double[0], 3);
        Sitting sitting = new Sitting(PLAIN.engine.model()).play(Take.simulated(CAP, 100, markers, time -> false));
        assertThat(symbols(sitting)).isEmpty();
        assertThat(symbols(sitting.play(TAKE))).isEqualTo(WANTED);
        assertThat(sitting.answers.get(12).seconds())
                .isLessThan(PLAIN.answers.get(0).seconds());
    }

    @Test
    void blinksThatFollowOneSymbolsFlashesAreNeitherTypedNorLearned() {
        Take away = Take.simulated(CAP, 100, flashes(List.of("yes"), new double[0], 4), time -> false);
        Sitting sitting = new Sitting()
                .play(away.blinking(away.markers().stream()
                        .filter(marker -> marker.label().matches(".*flash.*later.*"))
                        .mapToDouble(marker -> marker.time() + 0.3)
                        .toArray()));
        assertThat(sitting.typed()).isEqualTo("?");
        assertThat(sitting.answers.get(0).quality()).isEqualTo("blink");
        assertThat(sitting.engine.model().learned()).isZero();
    }

    @Test
    void itSpellsPastADeadChannelLostSamplesAndAnotherUnit() {
        Sitting sitting = new Sitting()
                .play(TAKE.harmed((time, channel, value) ->
                        channel.equals("Cz") ? 0 : time % 7 > 6.9 ? Double.NaN : value * 1e-6));
        assertThat(symbols(sitting)).isEqualTo(WANTED);
        assertThat(sitting.notices).containsExactly("The speller leaves out Cz while faulty.");
    }

    @Test
    void itFollowsAChangeOfGainInEitherDirection() {
        for (double gain : new double[] {0.2, 5}) {
            Take changed = TAKE.harmed((time, channel, value) -> time > 26 ? gain * value : value);
            assertThat(symbols(new Sitting().play(changed))).isEqualTo(WANTED);
        }
    }

    @Test
    void withoutSoundEegItGuessesAndSaysWhy() {
        Sitting sitting = new Sitting().play(TAKE.harmed((time, channel, value) -> 5));
        assertThat(sitting.typed()).isEqualTo("???");
        assertThat(sitting.answers).allMatch(answer -> answer.quality().startsWith("flat"));
        assertThat(sitting.engine.model().learned()).isZero();
    }

    @Test
    void aProfileCarriesOverToAnotherCapAndRate() {
        Take wide = Take.simulated(SimulatedSubject.CAP, 500, flashes(List.of("no"), new double[0], 5), time -> true);
        Sitting sitting = new Sitting(PLAIN.engine.model()).play(wide);
        assertThat(sitting.typed()).isEqualTo("no");
        assertThat(sitting.engine.report().orElseThrow().used()).hasSize(16).doesNotContain("Fp1", "Fp2");
    }

    @Test
    void aCapWithoutCentralOrPosteriorChannelsIsRefusedAndTheOldModelRunsOn() {
        assertThatThrownBy(() -> new Sitting().engine.connect(Layout.of("Band", 256, List.of("AF7", "F3", "AF8"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("central, parietal or occipital");
        Sitting sitting = new Sitting().connect(TAKE).until(TAKE, 6, 0, 8);
        assertThatThrownBy(() -> sitting.engine.use(Model.builtIn("left-right")))
                .hasMessageContaining("C3");
        assertThat(sitting.until(TAKE, 99, 0, 8).answers).isEqualTo(PLAIN.answers);
    }

    @Test
    void aVoidSelectionIsNeitherAnsweredNorLearned() {
        Sitting sitting = new Sitting().connect(TAKE).until(TAKE, 6, 0, 8);
        sitting.engine.voidTrial("page hidden");
        sitting.until(TAKE, 99, 0, 8);
        assertThat(sitting.voided).containsExactly("page hidden");
        assertThat(symbols(sitting)).isEqualTo(WANTED.subList(1, 3));
        assertThat(sitting.engine.model().learned()).isEqualTo(2);
        assertThat(sitting.notices).isEmpty();
    }

    @Test
    void aStreamThatEndsMidSelectionGivesAGuess() {
        Sitting sitting = new Sitting().connect(TAKE).until(TAKE, 6, 0, 8);
        sitting.connect(TAKE);
        assertThat(sitting.typed()).isEqualTo("?");
        assertThat(sitting.answers.get(0).seconds()).isLessThanOrEqualTo(1);
    }

    @Test
    void aDamagedModelIsRefused() {
        String json = new String(PLAIN.engine.model().toJson(), UTF_8);
        IntStream.range(0, 3)
                .mapToObj(k -> json.replaceFirst(
                        List.of("\"certainty\":0", "\"gram\":\"............", "\"beliefs\":\\[")
                                .get(k),
                        List.of("\"certainty\":2", "\"gram\":\"", "\"beliefs\":[0.5,")
                                .get(k)))
                .forEach(damaged -> assertThatThrownBy(() -> Model.parse("x", damaged.getBytes(UTF_8)))
                        .hasMessageContaining("damaged model"));
    }
}
