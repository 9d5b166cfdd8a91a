package org.rolandic.paradigm;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.rolandic.engine.TrialResult;
import org.rolandic.engine.Window;

/** What moves the cursor in cued trials, and what counts as a hit. */
interface Steering {
    /** How a trial ended, as the person is told it. */
    enum Result {
        @JsonProperty("hit")
        HIT,
        @JsonProperty("miss")
        MISS,
        @JsonProperty("undecided")
        UNDECIDED,
        @JsonProperty("bad signal")
        BAD_SIGNAL;

        static Result of(boolean hit) {
            return hit ? HIT : MISS;
        }
    }

    /** Whether a trial can begin. Until then it gets the windows to {@link #watch}. */
    default boolean ready() {
        return true;
    }

    default void watch(Window window) {}

    default void cued(String label) {}

    Point cursor(Window window);

    Result result(TrialResult trial);

    /** The decoder's evidence since the cue, and its prediction. */
    static Steering byDecoder(Targets targets) {
        return new Steering() {
            @Override
            public Point cursor(Window window) {
                return targets.cursor(window::evidence);
            }

            @Override
            public Result result(TrialResult trial) {
                if (trial.predicted() == null) {
                    return trial.quality().equals("ok") ? Result.UNDECIDED : Result.BAD_SIGNAL;
                }
                return Result.of(trial.predicted().equals(trial.label()));
            }
        };
    }
}
