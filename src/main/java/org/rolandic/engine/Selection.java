package org.rolandic.engine;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rolandic.support.Stable;

/**
 * A P300 model's one answer to a selection, from before its target was learned.
 *
 * @param time that of its {@code selection.start}
 * @param p each symbol's probability; the chance that the person looked away is shared evenly among them
 * @param seconds from the first flash to the newest sample that was used
 * @param sure false if the flashes ran out first; the symbol is then a guess, and should not be typed
 * @param quality {@code ok}, or why the EEG allowed no sure answer
 */
@Stable
public record Selection(
        double time,
        String symbol,
        Map<String, Double> p,
        double seconds,
        boolean sure,
        @Nullable String target,
        int flashes,
        String quality) {}
