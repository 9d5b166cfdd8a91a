package org.rolandic.cleaning;

import java.util.List;
import java.util.stream.Collectors;
import org.rolandic.support.Text;

/**
 * What cleaning takes out of the signal now.
 *
 * @param text all of it in one sentence
 */
public record Removed(Clean method, List<Source> sources, String text) {
    /**
     * One component.
     *
     * @param channel where it is strongest
     * @param share its part in that channel's power from 1 to 40 Hz, at most 1
     */
    public record Source(Component.Origin origin, String channel, double share) {
        @Override
        public String toString() {
            return Text.format("%s at %s (%.0f%%)", origin.label(), channel, 100 * share);
        }
    }

    static Removed of(Clean method, List<Source> sources) {
        return new Removed(
                method,
                sources,
                sources.isEmpty()
                        ? "No artefact was found, so nothing is removed"
                        : sources.stream().map(Source::toString).collect(Collectors.joining(", ", "Removing ", "")));
    }

    static Removed nothing(Clean method, String why) {
        return new Removed(method, List.of(), "Nothing is removed " + why);
    }
}
