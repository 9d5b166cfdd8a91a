package org.rolandic.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rolandic.engine.Decision;
import org.rolandic.engine.TrialResult;

/**
 * A cue or a selection, as the person lived it. A selection's label is its target, and its prediction the symbol.
 *
 * @param onset seconds from the start of the file
 * @param voided why it does not count, or null
 * @param decisions those that fell within it; a selection that was sure is its own decision
 */
record Trial(double onset, TrialResult result, @Nullable String voided, List<Decision> decisions) {
    boolean scored() {
        return voided == null && result.label() != null;
    }

    boolean sound() {
        return result.quality().equals("ok");
    }

    @Nullable
    Decision firstDecision() {
        return decisions.isEmpty() ? null : decisions.get(0);
    }
}
