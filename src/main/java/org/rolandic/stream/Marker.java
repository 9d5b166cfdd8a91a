package org.rolandic.stream;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.rolandic.support.Internal;
import org.rolandic.support.Stable;

/** An event, at a time in seconds on the clock of the EEG's time stamps. */
@Stable
public record Marker(double time, String label) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,20}(\\.\\d{0,30})?([eE][+-]?\\d{1,2})?");

    /** The one spelling of a label, in which {@code 2} and {@code 2.000} are the same. */
    @Internal
    public static String canonical(String label) {
        String text = label.strip();
        return NUMBER.matcher(text).matches()
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text.replaceAll("\\s+", " ");
    }
}
