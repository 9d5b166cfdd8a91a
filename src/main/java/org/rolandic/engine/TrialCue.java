package org.rolandic.engine;

import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Cue;

/**
 * A trial that is asked for.
 *
 * @param time that of its cue, on the clock of the EEG's time stamps
 * @param seconds how long it lasts at most
 * @param untilDecision whether a decision ends it
 */
public record TrialCue(
        double time, double seconds, @Nullable String label, boolean untilDecision) {
    public static TrialCue of(Cue cue) {
        return new TrialCue(cue.time(), cue.seconds(), cue.label(), false);
    }
}
