package org.rolandic.paradigm.writing;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The text, and the board for its next symbol. No belief is thrown away: the doubt about a symbol becomes the
 * probability of delete, and deleting it brings back what was believed of the others.
 */
final class Draft {
    /** Even a symbol that was meant may be regretted. */
    private static final double REGRET = 0.02;

    private static final double MOST_DOUBT = 0.5;
    private static final double CHANGE_OF_MIND = 0.05;
    private static final int MOST_UNDONE = 200;

    /** What there is to say. The number grows each time that the person asks. */
    record Speech(int number, String text) {}

    private record Earlier(String text, Board board, Symbol chosen) {}

    private final Language language;
    private final int mostWords;
    private final Deque<Earlier> history = new ArrayDeque<>();
    private String text;
    private Board board;
    private Speech speech = new Speech(0, "");
    private int spoken;
    private int corrections;
    private boolean asleep;

    Draft(String text, Language language, int mostWords) {
        this.language = language;
        this.mostWords = mostWords;
        this.text = text;
        board = Board.after(text, REGRET, language, mostWords);
    }

    /** Acts on a symbol of the board. {@code posterior} is what was believed of each when it was chosen. */
    void choose(Symbol symbol, double[] posterior) {
        double doubt = Math.min(MOST_DOUBT, 1 - posterior[board.symbols().indexOf(symbol)]);
        if (symbol.equals(Symbol.DELETE)) {
            delete(doubt);
        } else if (symbol.kind() == Symbol.Kind.COMMAND) {
            asleep = symbol.equals(Symbol.PAUSE);
            if (symbol.equals(Symbol.SPEAK)) {
                speak();
            }
            board = board.with(symbol, REGRET / 2);
        } else {
            history.push(new Earlier(text, board.believed(posterior, CHANGE_OF_MIND), symbol));
            if (history.size() > MOST_UNDONE) {
                history.removeLast();
            }
            text = symbol.after(text);
            board = Board.after(text, Math.max(REGRET, doubt), language, mostWords);
        }
    }

    /** Takes back the last selection, or one character of a text that was there before. */
    private void delete(double doubt) {
        corrections += text.isEmpty() ? 0 : 1;
        if (history.isEmpty()) {
            text = text.isEmpty() ? "" : text.substring(0, text.offsetByCodePoints(text.length(), -1));
            board = Board.after(text, text.isEmpty() ? REGRET : MOST_DOUBT / 2, language, mostWords);
        } else {
            Earlier earlier = history.pop();
            text = earlier.text();
            board = earlier.board().with(earlier.chosen(), Math.max(REGRET, doubt));
        }
        spoken = Math.min(spoken, text.length());
    }

    /** Says what is new, from the start of its first word, or else the last thing again. */
    private void speak() {
        boolean repeat = text.substring(Math.min(spoken, text.length())).isBlank() && text.contains(speech.text());
        int from = Words.startOfLast(text.substring(0, Math.min(spoken, text.length())));
        String fresh = text.substring(from).isBlank() ? text : text.substring(from);
        speech = new Speech(speech.number() + 1, repeat ? speech.text() : fresh.strip());
        spoken = text.length();
    }

    void wake() {
        asleep = false;
    }

    /** Whether the person has chosen pause, and not yet resumed. */
    boolean asleep() {
        return asleep;
    }

    String text() {
        return text;
    }

    Board board() {
        return board;
    }

    Speech speech() {
        return speech;
    }

    int corrections() {
        return corrections;
    }
}
