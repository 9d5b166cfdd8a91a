package org.rolandic.stream;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place of the 10-10 system, on a grid whose step is 10% of the head.
 *
 * @param column steps to the right of the midline
 * @param row steps in front of the line through the ears
 */
public record Electrode(String name, double column, double row) {
    private static final Pattern NAME = Pattern.compile("(FP|AF|FC|FT|CP|TP|PO|F|C|T|P|O|I|N)(Z|10|[1-9])");
    private static final Map<String, String> OLD_NAMES = Map.of("T3", "T7", "T4", "T8", "T5", "P7", "T6", "P8");
    private static final List<String> ROWS = List.of("I", "O", "PO", "P", "CP", "C", "FC", "F", "AF", "FP", "N");
    private static final Pattern DECORATION =
            Pattern.compile("^EEG[ _:.-]*|[ _:-]+(REF|LE|RE|AR|AVG?|CAR|[AM][12]|A1A2|M1M2)\\.*$|[. ]+$");

    /** The electrode of a label such as {@code C3}, {@code Fc5.}, {@code T3} or {@code EEG C3-REF}. */
    public static Optional<Electrode> of(String label) {
        String bare = DECORATION.matcher(label.strip().toUpperCase(Locale.ROOT)).replaceAll("");
        Matcher parts = NAME.matcher(OLD_NAMES.getOrDefault(bare, bare));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String letters = parts.group(1);
        int number = parts.group(2).equals("Z") ? 0 : Integer.parseInt(parts.group(2));
        if (letters.contains("T") && number < 7) {
            return Optional.empty();
        }
        int row = ROWS.indexOf(letters.replace('T', 'C')) - ROWS.indexOf("C");
        int steps = (number + 1) / 2;
        String name = letters.replace("FP", "Fp") + (number == 0 ? "z" : String.valueOf(number));
        return Optional.of(new Electrode(name, number % 2 == 1 ? -steps : steps, row));
    }

    /** The one spelling of a label: the electrode's name where it has one. */
    public static String canonical(String label) {
        return of(label).map(Electrode::name).orElse(label.strip().toUpperCase(Locale.ROOT));
    }

    public double distance(Electrode other) {
        return Math.hypot(column - other.column, row - other.row);
    }

    /** Whether it lies in front of the FC row, where eye movements are strong. */
    public boolean nearEyes() {
        return row > 1;
    }

    /** Its place on a drawing of the head from above: x to the right, y to the nose, and T7 at (-1, 0). */
    public double[] onHeadMap() {
        if (Math.abs(row) >= 4) {
            double angle = Math.toRadians(18 * column);
            return new double[] {Math.abs(row) / 4 * Math.sin(angle), row / 4 * Math.cos(angle)};
        }
        double share = column / 4;
        double rim = Math.toRadians(18 * row);
        return new double[] {share * Math.cos(rim), row / 4 + share * share * (Math.sin(rim) - row / 4)};
    }
}
