package org.rolandic.paradigm.writing;

import java.util.Comparator;
import java.util.List;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** A text to copy, and the shortest way to it from whatever has been written. */
record Goal(String text) {
    /**
     * The goal of copying something after what is written.
     *
     * @throws InputException if the board cannot write it
     */
    static Goal of(String written, String copy, Language language) {
        String wanted =
                language.capitals(copy).strip().replaceAll("[\\s\\h]+", " ").replaceAll(" ([.,?!])", "$1");
        InputException.require(!wanted.isEmpty(), "The text to copy is empty");
        List<String> known = Board.after("", 0, language, 0).symbols().stream()
                .filter(symbol -> symbol.kind() != Symbol.Kind.COMMAND)
                .map(Symbol::text)
                .toList();
        List<String> missing = wanted.codePoints()
                .mapToObj(Character::toString)
                .filter(character -> !known.contains(character))
                .distinct()
                .toList();
        InputException.require(
                missing.isEmpty(),
                "The text to copy has characters that the speller lacks: " + Text.list(missing) + ". It has "
                        + String.join("", known));
        boolean mark = ".,?!".indexOf(wanted.charAt(0)) >= 0;
        return new Goal((mark ? written.stripTrailing() : written) + wanted);
    }

    boolean reached(String written) {
        return written.equals(text) || written.equals(text + " ");
    }

    /** How many characters at the start of the written text are right. */
    int correct(String written) {
        int same = 0;
        while (same < Math.min(written.length(), text.length()) && written.charAt(same) == text.charAt(same)) {
            same++;
        }
        return same;
    }

    /** The symbol that gets furthest, or delete after a mistake. */
    Symbol next(String written, Board board) {
        if (!onTheWay(written)) {
            return Symbol.DELETE;
        }
        return board.symbols().stream()
                .filter(symbol -> onTheWay(symbol.after(written)) && correct(symbol.after(written)) > correct(written))
                .max(Comparator.comparingInt(symbol -> correct(symbol.after(written))))
                .orElse(Symbol.DELETE);
    }

    /** A last space may be too early, if it is followed by punctuation that takes it along. */
    private boolean onTheWay(String written) {
        return text.startsWith(written)
                || (written.endsWith(" ")
                        && correct(written) == written.length() - 1
                        && text.substring(written.length() - 1).matches("[.,?!]*( .*)?"));
    }
}
