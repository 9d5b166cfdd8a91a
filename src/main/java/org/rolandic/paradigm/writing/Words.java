package org.rolandic.paradigm.writing;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** What a word is, in the capitals that the spellers write. */
final class Words {
    /** Stands among words for the end of one sentence and the start of the next. */
    static final String EDGE = ".";

    private static final Pattern WORD_OR_EDGE = Pattern.compile("[\\p{L}\\p{M}]+(?:'[\\p{L}\\p{M}]+)*|[.?!][.?!\\s]*");

    private Words() {}

    /** Changes letter by letter, so ß stays one. With {@code dottedI}, as in Turkish, i and ı stay two. */
    static String capitals(String text, boolean dottedI) {
        StringBuilder capitals = new StringBuilder(text.length());
        Normalizer.normalize(text.replace('’', '\''), Normalizer.Form.NFC)
                .codePoints()
                .forEach(c -> capitals.appendCodePoint(dottedI && c == 'i' ? 'İ' : Character.toUpperCase(c)));
        return capitals.toString();
    }

    /** The words and sentence edges of a text. */
    static List<String> of(String text) {
        return WORD_OR_EDGE
                .matcher(text)
                .results()
                .map(found -> isLetter(found.group().codePointAt(0)) ? found.group() : EDGE)
                .toList();
    }

    /** Where the unfinished word at the end of a text begins. */
    static int startOfLast(String text) {
        int start = text.length();
        while (start > 0 && (isLetter(text.codePointBefore(start)) || text.charAt(start - 1) == '\'')) {
            start = text.offsetByCodePoints(start, -1);
        }
        return start;
    }

    /** Vowel signs and other marks count, since many scripts cannot do without them. */
    static boolean isLetter(int character) {
        int type = Character.getType(character);
        return Character.isLetter(character)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    /** The character that follows a beginning of a word, or a space if that is all of it. */
    static String next(String word, int after) {
        return after < word.length() ? Character.toString(word.codePointAt(after)) : " ";
    }
}
