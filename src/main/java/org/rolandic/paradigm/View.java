package org.rolandic.paradigm;

import org.jspecify.annotations.Nullable;

/**
 * What a task shows.
 *
 * @param trial the number of the trial under way, from 1
 * @param trials how many there will be, or zero if that is open
 * @param cue the class that the person is asked for now
 * @param text what the person has written
 * @param details a record or a map with the rest, which is compared by {@code equals} and sent as JSON
 */
public record View(
        String phase,
        int trial,
        int trials,
        @Nullable String cue,
        @Nullable String text,
        Object details) {
    static View of(String phase, Object details) {
        return new View(phase, 0, 0, null, null, details);
    }
}
