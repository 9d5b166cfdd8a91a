package org.rolandic.stream;

import java.util.Locale;
import java.util.regex.Pattern;
import org.rolandic.support.Internal;
import org.rolandic.support.Stable;

/** A channel as its source describes it. The unit and the type may be empty. */
@Stable
public record Channel(String label, String unit, String type) {
    private static final Pattern TRIGGER =
            Pattern.compile("(?i)status|.*trig.*|trg.*|sti(m.*|[ _]?\\d*)|marker.*|event.*");
    private static final Pattern AUXILIARY = Pattern.compile("(?i).*(e[ocmkx]g|acc|gyro|aux|counter|battery|resp|gsr"
            + "|temp|time|sample|packet|misc|validation|impedance|ppg|meg).*");

    /** OpenBCI calls every electrode so, whereas BioSemi's {@code EXG1} is an extra one. */
    private static final Pattern OPENBCI = Pattern.compile("(?i)\\s*EXG Channel \\d+\\s*");

    /** An EEG channel in microvolts. */
    public static Channel eeg(String label) {
        return new Channel(label, "microvolts", "EEG");
    }

    @Internal
    public boolean carriesTriggers() {
        return TRIGGER.matcher(label).matches() || TRIGGER.matcher(type).matches();
    }

    /** Senders often give every channel the type EEG, so the label counts too. */
    @Internal
    public boolean carriesEeg() {
        return !carriesTriggers()
                && !AUXILIARY.matcher(type).matches()
                && (OPENBCI.matcher(label).matches()
                        || !AUXILIARY.matcher(label).matches());
    }

    /** Microvolts per unit. A unit that is no voltage counts as microvolts. */
    @Internal
    public double microvolts() {
        return switch (unit.strip().toLowerCase(Locale.ROOT)) {
            case "v", "volt", "volts" -> 1e6;
            case "mv", "millivolt", "millivolts", "-3" -> 1e3;
            case "nv", "nanovolt", "nanovolts", "-9" -> 1e-3;
            default -> 1;
        };
    }
}
