package org.rolandic.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rolandic.decoding.Model;
import org.rolandic.stream.Marker;

/** What is wrong with a speller's markers is said, once. */
class SpellerMarkersTest {
    private static final String START = "{'type':'selection.start','symbols':['A','B']}";
    private static final String FLASH = "{'type':'flash','symbols':['A']}";
    private static final String END = "{'type':'selection.end'}";
    private static final Take REST =
            Take.simulated(List.of("C3", "C4", "Pz"), 100, List.of(at(25, END)), time -> false);

    private static Marker at(double time, String json) {
        return new Marker(time, json.replace('\'', '"'));
    }

    /** The markers come in this order, 6 s into the stream. */
    private static Sitting after(Model model, Marker... markers) {
        Take quiet = REST.with(List.of());
        Sitting sitting = new Sitting(model).connect(quiet).until(quiet, 6, 0, 8);
        Arrays.stream(markers).forEach(sitting.engine::mark);
        return sitting.until(quiet, 99, 0, 8);
    }

    private static Sitting after(Marker... markers) {
        return after(Model.builtIn("p300"), markers);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'symbols':['A','B'                     | not whole JSON",
                "'symbols':'AB'                         | list of symbols",
                "'symbols':['A']                        | from 2 to 500",
                "'symbols':['A','A']                    | not distinct",
                "'symbols':['A',null]                   | must be a text",
                "'symbols':['A','B'],'target':'C'       | none of its symbols",
                "'symbols':['A','B'],'prior':[1]        | its prior",
                "'symbols':['A','B'],'prior':[1,-1]     | its prior",
                "'symbols':['A','B'],'prior':{'A':'x'}  | its prior",
                "'symbols':['A','B'],'prior':{'C':1}    | does not offer",
                "'symbols':['A','B'],'prior':7          | its prior"
            },
            quoteCharacter = '`')
    void aMalformedStartIsRefusedWithItsFlashes(String fields, String why) {
        Sitting sitting = after(at(5, "{'type':'selection.start'," + fields + "}"), at(5, FLASH), at(6, END));
        assertThat(sitting.notices).singleElement().asString().contains("selection.start", why);
        assertThat(sitting.answers).isEmpty();
    }

    @Test
    void aForcedAnswerComesOnceWhenTheLastEpochIsComplete() {
        Sitting sitting = after(at(5, START), at(5, FLASH), at(6, "other marker"), at(7, FLASH), at(7.1, END));
        assertThat(sitting.notices).isEmpty();
        assertThat(sitting.answers).singleElement().satisfies(answer -> {
            assertThat(answer.sure()).isFalse();
            assertThat(answer.seconds()).isBetween(2.79, 2.81);
        });
    }

    @Test
    void aSelectionWithoutFlashesIsAnsweredToo() {
        assertThat(after(at(5, START), at(6, END)).answers)
                .singleElement()
                .matches(answer -> !answer.sure() && answer.quality().equals("no flashes"));
    }

    @Test
    void aStartClosesTheSelectionThatLacksItsEnd() {
        Sitting sitting = after(at(5, START), at(5, FLASH), at(5.2, START), at(5.3, FLASH), at(6, END));
        assertThat(sitting.notices).singleElement().asString().contains("before the last one had its selection.end");
        assertThat(sitting.answers).hasSize(2);
    }

    @Test
    void flashesWithoutAStart() {
        assertThat(after(at(5, FLASH), at(6, FLASH), at(7, END)).notices)
                .singleElement()
                .asString()
                .contains("without a selection.start");
    }

    @Test
    void flashesOutOfOrderOrWithOtherSymbolsOrWithoutATime() {
        Sitting sitting = after(
                at(5, START),
                at(5.5, FLASH),
                at(5.2, FLASH),
                at(6, FLASH.replace('A', 'Z')),
                at(Double.NaN, FLASH),
                at(7, END));
        assertThat(String.join(" ", sitting.notices)).contains("stamped earlier", "did not offer", "not a number");
        assertThat(sitting.answers.get(0).flashes()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"1e9", "-500"})
    void flashesOnAnotherClock(double time) {
        Sitting sitting = after(at(time, START), at(time, FLASH), at(time + 1, FLASH), at(time + 2, END));
        assertThat(sitting.notices).singleElement().asString().contains("one clock");
        assertThat(sitting.typed()).isEqualTo("?");
    }

    @Test
    void flashesThatReachAnImageryModel() {
        assertThat(after(Model.builtIn("left-right"), at(5, START), at(5, FLASH), at(6, END)).notices)
                .singleElement()
                .asString()
                .contains("Use the model p300");
    }

    @Test
    void trialsThatReachAP300Model() {
        assertThatThrownBy(() -> after().engine.startTrial("target")).hasMessageContaining("flashes");
    }
}
