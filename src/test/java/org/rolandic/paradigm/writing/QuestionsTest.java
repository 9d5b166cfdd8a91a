package org.rolandic.paradigm.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionsTest {
    private static final Board BOARD = Board.after("TH", 0.02, Language.english(), Board.MOST_WORDS);

    private final Random random = new Random(1);
    private final Trust trust = new Trust();
    private int answers;

    /** The decoder claims 92% whatever its accuracy, as one that stops at a threshold does. */
    private double answer(boolean yes, double accuracy) {
        answers++;
        return yes == (random.nextDouble() < accuracy) ? 0.92 : 0.08;
    }

    private Symbol select(Symbol wanted, double accuracy, boolean oneSwitch) {
        Questions questions = new Questions(BOARD, trust, random, oneSwitch);
        Optional<Symbol> chosen = Optional.empty();
        while (chosen.isEmpty()) {
            chosen = questions.answer(answer(questions.asked().contains(wanted), accuracy));
        }
        return chosen.get();
    }

    private Symbol drawnFromThePrior() {
        double[] prior = BOARD.prior();
        int index = 0;
        for (double left = random.nextDouble(); (left -= prior[index]) > 0; ) {
            index++;
        }
        return BOARD.symbols().get(index);
    }

    @Test
    void evenUnlikelySymbolsMostlyComeOutRight() {
        int errors = 0;
        for (int run = 0; run < 560; run++) {
            Symbol wanted = BOARD.symbols().get(run % BOARD.symbols().size());
            errors += select(wanted, 0.9, false).equals(wanted) ? 0 : 1;
        }
        assertThat(errors / 560.0).isLessThan(0.25);
    }

    @ParameterizedTest
    @CsvSource({"0.7,false", "0.8,false", "0.95,false", "0.7,true", "0.95,true"})
    void aWeakOrOverconfidentDecoderCostsTimeAndNotLetters(double accuracy, boolean oneSwitch) {
        int errors = 0;
        double believed = 0;
        for (int run = 0; run < 200; run++) {
            Symbol wanted = drawnFromThePrior();
            errors += select(wanted, accuracy, oneSwitch).equals(wanted) ? 0 : 1;
            believed += trust.yes(0.92) / 200;
        }
        assertThat(errors / 200.0).isLessThan(0.12);
        assertThat(believed).isCloseTo(accuracy, within(0.05));
    }

    @Test
    void theLanguageAloneTypesNothing() {
        Questions questions = new Questions(BOARD.with(Symbol.character("E"), 0.99), trust, random, false);
        for (int i = 0; i < 50; i++) {
            assertThat(questions.answer(0.5)).isEmpty();
        }
    }

    @Test
    void restingAtASwitchTypesNothingAndSeldomDoesWithFalseAlarms() {
        Questions questions = new Questions(BOARD, trust, random, true);
        for (int i = 0; i < 300; i++) {
            assertThat(questions.answer(0.05)).isEmpty();
        }
        int typed = 0;
        for (int i = 0; i < 1000; i++) {
            if (questions.answer(answer(false, 0.9)).isPresent()) {
                typed++;
                questions = new Questions(BOARD, trust, random, true);
            }
        }
        assertThat(typed).isLessThan(20);
    }

    @Test
    void aPauseEndsWhenThePersonWantsAndSeldomByChance() {
        for (double accuracy : new double[] {1, 0.5, 0}) {
            answers = 0;
            int woken = 0;
            WakeUp wakeUp = new WakeUp(trust, random);
            while (answers < 3000) {
                // With no accuracy at all, the decoder always says no, as it does at rest.
                boolean yes = accuracy == 0 || !wakeUp.asked().isEmpty();
                if (wakeUp.answer(answer(yes, accuracy))) {
                    woken++;
                    wakeUp = new WakeUp(trust, random);
                }
            }
            assertThat(woken).isBetween(accuracy == 1 ? 3000 / 10 : 0, accuracy == 1 ? 3000 : 3000 / 300);
        }
    }
}
