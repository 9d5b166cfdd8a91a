package org.rolandic.paradigm.writing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rolandic.paradigm.writing.Language.Guess;

/**
 * What a person may write next.
 *
 * @param words those to offer, in the order of the alphabet
 * @param p adds up to one over the characters and the offered words
 */
record Prediction(List<Symbol> words, Map<Symbol, Double> p) {
    /** How often a person takes a word that is on offer. One that they passed over is that much less likely. */
    private static final double TAKEN = 0.9;

    private static final double UNLISTED_WORD = 0.03;
    private static final double LEAST_OFFERED = 0.005;
    private static final double NUMBER = 0.01;
    private static final double NUMBER_GOES_ON = 0.45;
    private static final double COMMA = 0.015;
    private static final double SENTENCE_END = 0.08;

    /** Most words are ended by a space, even where punctuation follows, since an offered word brings one. */
    private static final double END_WITHOUT_SPACE = 0.05;

    static Prediction after(String text, Language language, int mostWords) {
        int start = Words.startOfLast(text);
        String word = text.substring(start);
        List<Guess> guesses = language.after(text.substring(0, start), "");
        double unlisted = UNLISTED_WORD;
        for (int at = 0; at < word.length(); at = word.offsetByCodePoints(at, 1)) {
            String next = Words.next(word, at);
            String longer = word.substring(0, at) + next;
            List<Guess> passed = offers(guesses, at, unlisted, mostWords);
            guesses = guesses.stream()
                    .filter(guess -> guess.word().startsWith(longer))
                    .map(guess -> passed.contains(guess) ? new Guess(guess.word(), guess.p() * (1 - TAKEN)) : guess)
                    .toList();
            // With no listed word left there is nothing to weigh it against, and a long word would reach zero.
            unlisted = guesses.isEmpty() ? 1 : unlisted * language.spelling().of(next, word.substring(0, at));
        }
        List<Guess> offered = offers(guesses, word.length(), unlisted, mostWords);
        Map<Symbol, Double> p = byNextCharacter(guesses, word.length());
        Double edge = p.remove(Symbol.character(Words.EDGE));
        if (word.isEmpty() && !atSentenceStart(text)) {
            addSentenceEnd(p, edge == null ? SENTENCE_END : edge);
        }
        for (Guess guess : offered) {
            p.put(Symbol.word(guess.word()), TAKEN * guess.p());
            p.merge(Symbol.character(Words.next(guess.word(), word.length())), -TAKEN * guess.p(), Double::sum);
        }
        List<Symbol> characters = new ArrayList<>(language.letters());
        characters.addAll(List.of(Symbol.APOSTROPHE, Symbol.SPACE));
        for (Symbol character : characters) {
            p.merge(character, unlisted * language.spelling().of(character.text(), word), Double::sum);
        }
        addWhatIsNoWord(p, text, !word.isEmpty());
        // Sorted, so that the sum has the same bits in every run.
        double total =
                p.values().stream().mapToDouble(Double::doubleValue).sorted().sum();
        p.replaceAll((symbol, weight) -> weight / total);
        return new Prediction(
                offered.stream().map(Guess::word).sorted().map(Symbol::word).toList(), p);
    }

    /** Guesses come nearly in order, so neighbours are added up first. */
    private static Map<Symbol, Double> byNextCharacter(List<Guess> guesses, int written) {
        Map<Symbol, Double> p = new HashMap<>();
        for (int i = 0; i < guesses.size(); ) {
            String next = Words.next(guesses.get(i).word(), written);
            double sum = guesses.get(i++).p();
            while (i < guesses.size() && guesses.get(i).word().startsWith(next, written)) {
                sum += guesses.get(i++).p();
            }
            p.merge(Symbol.character(next), sum, Double::sum);
        }
        return p;
    }

    private static List<Guess> offers(List<Guess> guesses, int written, double unlisted, int most) {
        double total = unlisted;
        for (Guess guess : guesses) {
            total += guess.p();
        }
        List<Guess> likely = new ArrayList<>();
        for (Guess guess : guesses) {
            if (guess.p() >= LEAST_OFFERED * total
                    && guess.word().length() > written
                    && !guess.word().equals(Words.EDGE)) {
                likely.add(guess);
            }
        }
        likely.sort(Comparator.comparingDouble(Guess::p).reversed());
        return likely.subList(0, Math.min(most, likely.size()));
    }

    private static boolean atSentenceStart(String text) {
        String written = text.stripTrailing();
        return written.isEmpty() || ".?!".indexOf(written.charAt(written.length() - 1)) >= 0;
    }

    private static void addSentenceEnd(Map<Symbol, Double> p, double weight) {
        p.merge(Symbol.STOP, 0.7 * weight, Double::sum);
        p.merge(Symbol.QUESTION, 0.25 * weight, Double::sum);
        p.merge(Symbol.EXCLAMATION, 0.05 * weight, Double::sum);
    }

    /** A word list says nothing of digits and little of punctuation, so these are round guesses. */
    private static void addWhatIsNoWord(Map<Symbol, Double> p, String text, boolean inWord) {
        double digits = inWord ? 0 : NUMBER;
        double ending = p.getOrDefault(Symbol.SPACE, 0.0);
        if (!inWord && !text.isEmpty() && !text.endsWith(" ")) {
            // After a digit or a mark, a new word seldom starts without a space.
            p.replaceAll((symbol, weight) -> 0.05 * weight);
            digits = Character.isDigit(text.charAt(text.length() - 1)) ? NUMBER_GOES_ON : 0.05;
            ending = 1 - digits;
            p.put(Symbol.SPACE, ending);
        }
        addSentenceEnd(p, 2 * END_WITHOUT_SPACE * ending);
        p.put(Symbol.COMMA, text.endsWith(" ") && !atSentenceStart(text) ? COMMA : END_WITHOUT_SPACE * ending);
        for (Symbol digit : Symbol.DIGITS) {
            p.put(digit, digits / Symbol.DIGITS.size());
        }
    }
}
