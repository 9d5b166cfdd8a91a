package org.rolandic.paradigm.writing;

import java.util.ArrayList;
import java.util.List;
import org.rolandic.signal.Rows;

/**
 * The symbols of one selection, and how likely each is before the person has answered. The offered words come first.
 * All other symbols keep their order, so the person knows where to find them.
 */
final class Board {
    static final int MOST_WORDS = 7;

    /** Spread over all symbols, so that the language puts none out of reach. */
    private static final double ANYTHING = 0.02;

    private static final double COMMAND = 0.004;
    private static final double SPEAK_AFTER_SENTENCE = 0.1;

    private final List<Symbol> symbols;
    private final double[] prior;

    private Board(List<Symbol> symbols, double[] weights) {
        this.symbols = List.copyOf(symbols);
        prior = normalised(weights);
    }

    /** The board after a text, whose last symbol is wrong with the probability {@code doubt}. */
    static Board after(String text, double doubt, Language language, int mostWords) {
        Prediction next = Prediction.after(text, language, mostWords);
        List<Symbol> symbols = new ArrayList<>(next.words());
        symbols.addAll(language.letters());
        symbols.addAll(List.of(
                Symbol.SPACE, Symbol.APOSTROPHE, Symbol.STOP, Symbol.COMMA, Symbol.QUESTION, Symbol.EXCLAMATION));
        symbols.addAll(Symbol.DIGITS);
        symbols.addAll(List.of(Symbol.DELETE, Symbol.SPEAK, Symbol.PAUSE));
        double[] weights = symbols.stream()
                .mapToDouble(symbol -> next.p().getOrDefault(symbol, 0.0) + ANYTHING / symbols.size())
                .toArray();
        boolean sentenceDone = text.matches("(?s).*[.?!] ?");
        weights[symbols.indexOf(Symbol.SPEAK)] += sentenceDone ? SPEAK_AFTER_SENTENCE : COMMAND;
        weights[symbols.indexOf(Symbol.PAUSE)] += COMMAND;
        Board board = new Board(symbols, weights);
        return text.isEmpty() ? board : board.with(Symbol.DELETE, doubt);
    }

    List<Symbol> symbols() {
        return symbols;
    }

    List<String> names() {
        return symbols.stream().map(Symbol::name).toList();
    }

    int words() {
        return (int) symbols.stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.WORD)
                .count();
    }

    /** The same symbols, with the likeliest held to a probability of a half or more. */
    Board atMost(double p) {
        int best = Rows.argmax(prior);
        return prior[best] > p ? with(symbols.get(best), p) : this;
    }

    double[] prior() {
        return prior.clone();
    }

    /** The same symbols with one's probability set, and the others in their old proportions. */
    Board with(Symbol symbol, double p) {
        int index = symbols.indexOf(symbol);
        double[] others = prior();
        others[index] = 0;
        others = Rows.times(normalised(others), 1 - p);
        others[index] = p;
        return new Board(symbols, others);
    }

    /** The same symbols as they are believed after some answers. A share of the prior stays, for a change of mind. */
    Board believed(double[] posterior, double kept) {
        double[] mixed = Rows.times(posterior, 1 - kept);
        Rows.addScaled(mixed, kept, prior);
        return new Board(symbols, mixed);
    }

    static double[] normalised(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        return Rows.times(weights, 1 / total);
    }
}
