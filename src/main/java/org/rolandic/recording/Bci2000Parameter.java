package org.rolandic.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Reads the value of a BCI2000 parameter, once, as a single value, a list or a matrix. */
final class Bci2000Parameter {
    private static final Pattern ESCAPE = Pattern.compile("%(%|\\p{XDigit}{0,2})");
    private static final Pattern QUANTITY = Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)(\\D*)");

    private final String name;
    private final Deque<String> words;

    Bci2000Parameter(String name, String line) {
        this.name = name;
        this.words = new ArrayDeque<>(List.of(line.strip().split("\\s+")));
    }

    String value() {
        String raw = ESCAPE.matcher(word()).replaceAll(escape -> {
            String code = escape.group(1);
            int character = code.equals("%") ? '%' : Integer.parseInt("0" + code, 16);
            return character == 0 ? "" : Matcher.quoteReplacement(Character.toString(character));
        });
        return Text.decodeEightBit(raw.getBytes(ISO_8859_1));
    }

    List<String> list() {
        return values(length());
    }

    /** The first column of a matrix. Where its cells are matrices themselves, there is one list for each. */
    List<List<String>> firstColumns() {
        int rows = length();
        int columns = length();
        if (!"{".equals(words.peek())) {
            return List.of(firstColumn(rows, columns));
        }
        List<List<String>> inner = new ArrayList<>();
        while (inner.size() < rows && "{".equals(words.peek())) {
            // A brace and the word "matrix" open an inner matrix.
            values(2);
            inner.add(firstColumn(length(), length()));
            skipPast("}");
        }
        return inner;
    }

    private List<String> firstColumn(int rows, int columns) {
        List<String> column = new ArrayList<>();
        while (columns > 0 && column.size() < rows) {
            column.add(values(columns).get(0));
        }
        return column;
    }

    private List<String> values(int count) {
        List<String> values = new ArrayList<>();
        while (values.size() < count) {
            values.add(value());
        }
        return values;
    }

    /** A length is a number, or as many labels in brackets. */
    private int length() {
        String word = word();
        if (word.equals("{") || word.equals("[")) {
            return skipPast(word.equals("{") ? "}" : "]");
        }
        InputException.require(word.matches("\\d{1,9}"), "its parameter " + name + " has '" + word + "' as a length");
        return Integer.parseInt(word);
    }

    private int skipPast(String bracket) {
        int skipped = 0;
        while (!word().equals(bracket)) {
            skipped++;
        }
        return skipped;
    }

    private String word() {
        InputException.require(!words.isEmpty(), "its parameter " + name + " ends early");
        return words.remove();
    }

    /** A number such as {@code 256Hz} or {@code 0.1muV}, in hertz or microvolts. */
    static double quantity(String text, String name) {
        Matcher parts = QUANTITY.matcher(text);
        double scale =
                switch (parts.matches() ? parts.group(2) : "?") {
                    case "", "Hz", "muV", "uV", "µV" -> 1;
                    case "kHz", "mV" -> 1e3;
                    case "V" -> 1e6;
                    case "nV" -> 1e-3;
                    // Sensors other than electrodes keep their own units.
                    default -> parts.matches() && name.equals("SourceChGain") ? 1 : Double.NaN;
                };
        InputException.require(!Double.isNaN(scale), "its header has '" + text + "' as its " + name);
        return scale * Double.parseDouble(parts.group(1));
    }
}
