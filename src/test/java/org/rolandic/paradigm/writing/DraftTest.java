package org.rolandic.paradigm.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.rolandic.signal.Rows;

class DraftTest {
    private static final Language SMALL = Language.of("I want tea. I want to go. Do you want tea?");

    private static Draft draft(String text) {
        return new Draft(text, SMALL, Board.MOST_WORDS);
    }

    private static Draft choose(Draft draft, String... names) {
        for (String name : names) {
            int index = draft.board().names().indexOf(name);
            assertThat(index).as(name).isNotNegative();
            double[] sure = new double[draft.board().symbols().size()];
            sure[index] = 1;
            draft.choose(draft.board().symbols().get(index), sure);
        }
        return draft;
    }

    private static double prior(Draft draft, String name) {
        return draft.board().prior()[draft.board().names().indexOf(name)];
    }

    @Test
    void wordsDigitsAndPunctuationMakeOrdinaryText() {
        assertThat(choose(draft(""), "I␣", "WANT␣", "2", ".", "5", "␣", "T", "TEA␣", "!")
                        .text())
                .isEqualTo("I WANT 2.5 TEA! ");
    }

    @Test
    void deleteTakesBackOneSelectionAndThenOneCharacter() {
        Draft draft = choose(draft("DO "), "W", "WANT␣", "?");
        assertThat(choose(draft, "⌫").text()).isEqualTo("DO WANT ");
        assertThat(choose(draft, "⌫").text()).isEqualTo("DO W");
        assertThat(choose(draft, "⌫", "⌫", "⌫").text()).isEqualTo("D");
        assertThat(choose(draft, "⌫", "⌫").text()).isEmpty();
        assertThat(draft.corrections()).isEqualTo(6);
    }

    @Test
    void doubtMakesDeleteLikelyAndDeletingBringsBackTheRunnerUp() {
        Draft draft = draft("");
        List<String> names = draft.board().names();
        double[] posterior = new double[names.size()];
        posterior[names.indexOf("Q")] = 0.7;
        posterior[names.indexOf("X")] = 0.3;
        draft.choose(Symbol.character("Q"), posterior);
        assertThat(prior(draft, "⌫")).isCloseTo(0.3, within(1e-9));
        choose(draft, "⌫");
        assertThat(names.get(Rows.argmax(draft.board().prior()))).isEqualTo("X");
        assertThat(prior(draft, "Q")).isLessThan(0.03);
    }

    @Test
    void speakSaysWhatIsNewOrElseRepeats() {
        Draft draft = choose(draft(""), "I␣", "WANT␣", "speak");
        assertThat(draft.speech()).isEqualTo(new Draft.Speech(1, "I WANT"));
        assertThat(choose(draft, "T", "speak").speech().text()).isEqualTo("T");
        assertThat(choose(draft, "TEA␣", "speak").speech().text()).isEqualTo("TEA");
        assertThat(choose(draft, "speak").speech()).isEqualTo(new Draft.Speech(4, "TEA"));
        assertThat(choose(draft, "⌫", "⌫", "speak").speech().text()).isEqualTo("I WANT");
    }

    @Test
    void everyGoalIsReachedWhateverGoesWrongOnTheWay() {
        Random random = new Random(2);
        List<String> pieces = List.of("i", "want", "tea", "to", " ", " ", ".", "?", ",", "'", "3", "z");
        for (int run = 0; run < 300; run++) {
            String copy =
                    "t" + random.ints(7, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            Draft draft = draft(run % 2 == 0 ? "" : "GO ");
            Goal goal = Goal.of(draft.text(), copy, SMALL);
            for (int step = 0; !goal.reached(draft.text()); step++) {
                assertThat(step).as(copy).isLessThan(150);
                List<String> names = draft.board().names();
                choose(
                        draft,
                        random.nextInt(6) == 0
                                ? names.get(random.nextInt(names.size()))
                                : goal.next(draft.text(), draft.board()).name());
            }
            assertThat(draft.text().replace(" ", "")).endsWithIgnoringCase(copy.replace(" ", ""));
        }
    }

    @Test
    void aTextThatCannotBeCopiedNamesItsCharacters() {
        assertThatThrownBy(() -> Goal.of("", "café; 5€", SMALL)).hasMessageContaining("lacks: É, ;, €");
        assertThatThrownBy(() -> Goal.of("", " \n", SMALL)).hasMessageContaining("empty");
    }
}
