package org.rolandic.recording;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Electrode;

/** A column of a text file, and what its name says that it holds. */
record Column(int index, String name, String unit, Role role) {
    private static final Pattern UNIT =
            Pattern.compile("(?i)(.+?)(?:\\s*[(\\[]|[ _])([nuµμm]?[Vs]|sec|(?:micro|milli)?(?:volt|second)s?)[)\\]]?");

    /** A column has the first role whose names it fits. */
    enum Role {
        RATE("sampl(e|ing) ?(rate|freq\\w*)|srate"),
        EVENT_TIME("event date"),
        VALIDITY("validation( indicator)?|valid"),
        COUNTER("(eeg\\.)?counter|cnt|(sample|package|packet) ?(index|idx|num\\w*|no\\.?|count\\w*|id)?"),
        OTHER("|unnamed.*|epoch|index|trial|run|block|session|subject|other|not used\\d*|bat|dt|head ?band ?on"
                + "|(delta|theta|alpha|beta|gamma|hsi|cq|eq|pow|mot|digital|analog|optics|mag)\\b.*"
                + "|.*(duration|interpolated|quality|resistance).*|marker ?(index|type)|[xyz] ?axis"),
        TIME("t|time ?:.*|.*time ?stamps?.*|(\\w+ |date)?times?( \\(.*\\))?|seconds?|secs?|ms|millis|ts"),
        MARKER("(.* )?(markers?|events?|trig\\w*|stim\\w*|labels?|class|cues?|annotations?)\\d*( .*)?"
                + "|marker.*|event.*|trg.*|sti ?\\d*|status|target|condition|task|code|elements"),
        BODY(".*e[omck]g.*"),
        EEG("(eeg|exg|ch|chan|channel|electrode|e|(eeg|exg) ?(ch|channel))[ -]?\\d+|[am][12]"
                + "|(af|ff|fc|ft|cc|tt|cp|tp|pp|po|oi)[a-z]?(z|\\d{1,2}h?)"),
        UNKNOWN("(?s).*");

        private final Pattern names;

        Role(String names) {
            this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
        }
    }

    /** The unit comes from the name, as in {@code C3 (mV)}, or else from a row of units. */
    static Column named(int index, String heading, String unitRow) {
        // Mind Monitor calls its electrodes RAW_TP9 and so on.
        String name = heading.replaceFirst("^[#%]\\s*", "").replaceFirst("(?i)^RAW_(?=.)", "");
        Matcher withUnit = UNIT.matcher(name);
        boolean carriesUnit = name.length() < 100 && withUnit.matches();
        String label = carriesUnit ? withUnit.group(1) : name;
        String unit = carriesUnit ? withUnit.group(2) : unitRow.replaceAll("[()\\[\\]]", "");
        return new Column(index, label, unit, roleOf(label));
    }

    private static Role roleOf(String label) {
        if (Electrode.of(label).isPresent()
                || Electrode.of(label.replaceFirst("-.*", "")).isPresent()) {
            return Role.EEG;
        }
        String words = label.length() > 100 ? "" : label.replace('_', ' ');
        Role role = Arrays.stream(Role.values())
                .filter(candidate -> candidate.names.matcher(words).matches())
                .findFirst()
                .orElseThrow();
        return role == Role.UNKNOWN && !Channel.eeg(label).carriesEeg() ? Role.OTHER : role;
    }

    Column as(Role other) {
        return new Column(index, name, unit, other);
    }
}
