package org.rolandic.engine;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rolandic.support.Internal;
import org.rolandic.support.Stable;

/**
 * A finished trial. Its prediction is from before its label was learned.
 *
 * @param time that of its cue
 * @param predicted null if the signal or the model allowed no decision
 * @param quality {@code ok}, or why the signal allowed no decision
 */
@Stable
public record TrialResult(
        double time,
        double seconds,
        @Nullable String label,
        @Nullable String predicted,
        Map<String, Double> p,
        boolean adapted,
        String quality) {
    /** One for a hit, zero for a miss, and chance without a decision. */
    @Internal
    public double credit() {
        return predicted == null ? 1.0 / p.size() : predicted.equals(label) ? 1 : 0;
    }
}
