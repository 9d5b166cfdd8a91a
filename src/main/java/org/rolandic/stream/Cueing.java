package org.rolandic.stream;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What markers mean to the model at hand.
 *
 * @param classes the model's; needed only where the mapping has no events
 * @param spelling whether the model follows selections and flashes instead of cues of a class
 */
public record Cueing(Mapping mapping, List<String> classes, boolean spelling) {
    private static final Pattern SPELLER_TYPE =
            Pattern.compile("\"type\"\\s*:\\s*\"(selection\\.start|flash|selection\\.end)\"");

    public static Cueing ofClasses(Mapping mapping, List<String> classes) {
        return new Cueing(mapping, classes, false);
    }

    public static Cueing ofSpeller(Mapping mapping) {
        return new Cueing(mapping, List.of(), true);
    }

    /** The class that a marker cues, or the type of a speller's marker, or null if it means nothing to the model. */
    public @Nullable String meaningOf(String marker) {
        return spelling ? spellerType(marker) : mapping.classOf(marker, classes);
    }

    /** {@code selection.start}, {@code flash} or {@code selection.end} for a speller's JSON marker, and else null. */
    public static @Nullable String spellerType(String marker) {
        if (!marker.stripLeading().startsWith("{")) {
            return null;
        }
        Matcher type = SPELLER_TYPE.matcher(marker);
        return type.find() ? type.group(1) : null;
    }

    /** The classes that markers are expected to cue. */
    List<String> expected() {
        return spelling ? List.of() : mapping.events().isEmpty() ? classes : mapping.classes();
    }
}
