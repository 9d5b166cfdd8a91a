package org.rolandic.paradigm.writing;

import java.util.List;

/** One thing that a person can choose. */
record Symbol(Kind kind, String text) {
    enum Kind {
        CHARACTER,
        PUNCTUATION,
        WORD,
        COMMAND
    }

    static final Symbol SPACE = character(" ");
    static final Symbol APOSTROPHE = character("'");
    static final Symbol STOP = new Symbol(Kind.PUNCTUATION, ".");
    static final Symbol COMMA = new Symbol(Kind.PUNCTUATION, ",");
    static final Symbol QUESTION = new Symbol(Kind.PUNCTUATION, "?");
    static final Symbol EXCLAMATION = new Symbol(Kind.PUNCTUATION, "!");
    static final Symbol DELETE = new Symbol(Kind.COMMAND, "⌫");
    static final Symbol SPEAK = new Symbol(Kind.COMMAND, "speak");
    static final Symbol PAUSE = new Symbol(Kind.COMMAND, "pause");
    static final List<Symbol> DIGITS = characters("0123456789");

    static Symbol character(String text) {
        return new Symbol(Kind.CHARACTER, text);
    }

    static List<Symbol> characters(String text) {
        return text.codePoints()
                .mapToObj(Character::toString)
                .map(Symbol::character)
                .toList();
    }

    static Symbol word(String text) {
        return new Symbol(Kind.WORD, text);
    }

    /** Its name in messages, in which the word A differs from the letter. */
    String name() {
        return kind == Kind.WORD ? text + "␣" : equals(SPACE) ? "␣" : text;
    }

    /** The text with this added. A word replaces its beginning, and punctuation goes before a last space. */
    String after(String written) {
        return switch (kind) {
            case CHARACTER -> written + text;
            case PUNCTUATION -> written.endsWith(" ") ? written.stripTrailing() + text + " " : written + text;
            case WORD -> written.substring(0, Words.startOfLast(written)) + text + " ";
            case COMMAND -> written;
        };
    }
}
