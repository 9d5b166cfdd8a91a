package org.rolandic.recording;

import com.fasterxml.jackson.core.io.NumberInput;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers and times as a text file writes them, with a decimal point or a decimal comma. */
record Cells(boolean decimalComma) {
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([,' \\u00A0\\u202F]\\d{3})+(\\.\\d*)?");
    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,4})[-/.](\\d\\d?)[-/.](\\d{1,4})[ T_]+)?"
            + "(\\d\\d?):(\\d\\d):(\\d\\d(?:[.,]\\d+)?)(?: ?(?:Z|UTC|[+-]\\d\\d(?::?\\d\\d)?))?");
    private static final int LONGEST = 64;
    private static final double DAY_SECONDS = 86_400;

    /** The decimal mark of most cells: the last of a cell's points and commas, if it stands only once. */
    static Cells of(List<List<String>> rows) {
        long lead = rows.stream()
                .flatMap(List::stream)
                .filter(cell -> cell.indexOf(':') < 0 && isValue(cell))
                .mapToLong(cell -> {
                    int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
                    return last < 0 || cell.indexOf(cell.charAt(last)) < last ? 0 : cell.charAt(last) == ',' ? 1 : -1;
                })
                .sum();
        return new Cells(lead > 0);
    }

    /** Whether a cell is a number with either decimal mark, or a time of day. */
    static boolean isValue(String cell) {
        return !Double.isNaN(new Cells(false).number(cell))
                || !Double.isNaN(new Cells(true).number(cell))
                || isClock(cell);
    }

    static boolean isClock(String cell) {
        return !Double.isNaN(clock(cell));
    }

    /** Without spaces of any kind around it. */
    static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    /** NaN for anything but a number. */
    double number(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return Double.NaN;
        }
        if (!(decimalComma && cell.indexOf('.') >= 0)) {
            double plain = plain(decimalComma ? cell.replace(',', '.') : cell);
            if (!Double.isNaN(plain)) {
                return plain;
            }
        }
        String text = cell.replace('−', '-');
        String pointed = decimalComma ? text.replace('.', '\'').replace(',', '.') : text;
        // Where the usual mark makes no sense of a cell, it has the other one.
        return GROUPED.matcher(pointed).matches()
                ? plain(pointed.replaceAll("[^-+.\\d]", ""))
                : plain(text.replace(',', '.'));
    }

    /** Java also takes such words as {@code Infinity} and {@code 1d}, so the characters are checked first. */
    private static double plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && ".-+eE".indexOf(c) < 0) {
                return Double.NaN;
            }
        }
        try {
            return NumberInput.parseDouble(text, true);
        } catch (NumberFormatException noNumber) {
            return Double.NaN;
        }
    }

    /** A number, or the seconds of a date and time. */
    double stamp(String cell) {
        return cell.indexOf(':') < 0 ? number(cell) : clock(cell);
    }

    /** A date counts only with its year first, where the order of day and month is sure. */
    private static double clock(String cell) {
        Matcher parts = CLOCK.matcher(cell);
        if (cell.length() > LONGEST || !parts.matches()) {
            return Double.NaN;
        }
        double seconds = 3600.0 * Integer.parseInt(parts.group(4))
                + 60.0 * Integer.parseInt(parts.group(5))
                + Double.parseDouble(parts.group(6).replace(',', '.'));
        if (parts.group(1) == null || parts.group(1).length() < 4) {
            return seconds;
        }
        try {
            LocalDate day = LocalDate.of(
                    Integer.parseInt(parts.group(1)),
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(3)));
            return seconds + DAY_SECONDS * (double) day.toEpochDay();
        } catch (DateTimeException noSuchDay) {
            return Double.NaN;
        }
    }
}
