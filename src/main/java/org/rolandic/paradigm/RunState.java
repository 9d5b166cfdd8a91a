package org.rolandic.paradigm;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run as the screens show it.
 *
 * @param reason why it is paused or was stopped, or nothing
 * @param run the name of the paradigm's run that is under way, which is its {@code number}th of {@code runs}
 * @param hits the labelled trials of that run that were predicted right, whatever the person was shown
 * @param draw the number that a page reports back once it has drawn this state, if a cue waits for that
 */
public record RunState(
        Status state,
        String reason,
        String paradigm,
        String run,
        int number,
        int runs,
        String task,
        Feedback feedback,
        String instructions,
        int hits,
        @Nullable Long draw,
        View view) {
    public static final RunState IDLE =
            new RunState(Status.IDLE, "", "", "", 0, 0, "", Feedback.ON, "", 0, null, View.of("", Map.of()));

    /** Where a run stands. */
    public enum Status {
        IDLE,
        RUNNING,
        PAUSED,
        FINISHED,
        STOPPED;

        public boolean active() {
            return this == RUNNING || this == PAUSED;
        }
    }
}
