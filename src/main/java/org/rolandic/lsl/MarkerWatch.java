package org.rolandic.lsl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.MarkerColumns;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.Text;
import org.rolandic.support.Threads;

/**
 * Keeps every marker stream open that might cue. Silence says nothing about a marker stream, so the search never ends,
 * and an outlet that is stale or hung cannot stand in the way of a new one.
 */
final class MarkerWatch extends StreamWatch {
    private static final int MOST_OPEN = 32;

    /** One search may miss a stream that is well. */
    private static final int MISSES_UNTIL_HUNG = 3;

    private static final double REST_SECONDS = 0.5;

    private final Map<Inlet, Integer> misses = new HashMap<>();

    /** Without a selector, it opens all streams of a marker type. */
    MarkerWatch(@Nullable String selector) {
        super("marker", "--markers", selector);
    }

    @Override
    void tend(@Nullable String wanted) {
        try (Resolved resolved = search()) {
            List<StreamHeader> matches = resolved.headers().stream()
                    .filter(stream -> wanted == null
                            ? wants(null, stream)
                            : !stream.typedEeg() && MarkerColumns.mayAskFor(wanted, stream))
                    .toList();
            List<Inlet> inlets = new ArrayList<>(offered());
            inlets.removeIf(inlet -> inlet.lost() || !wants(wanted, inlet.header()));
            boolean refused = false;
            for (StreamHeader stream : matches) {
                Inlet known = inlets.stream()
                        .filter(inlet -> inlet.reads(stream))
                        .findFirst()
                        .orElse(null);
                // The connection to a sender that was out of reach may be dead without a sign, so it is made anew.
                if (known == null ? inlets.size() < MOST_OPEN : hung(known)) {
                    Inlet inlet = openIfWanted(resolved, stream, wanted);
                    refused |= inlet == null;
                    if (inlet != null) {
                        inlets.remove(known);
                        inlets.add(inlet);
                        offer(inlets);
                    }
                }
            }
            for (Inlet inlet : inlets) {
                misses.put(inlet, matches.stream().anyMatch(inlet::reads) ? 0 : misses.getOrDefault(inlet, 0) + 1);
            }
            if (inlets.size() == MOST_OPEN) {
                inlets.removeIf(this::hung);
            }
            misses.keySet().retainAll(inlets);
            offer(inlets);
            if (!inlets.stream().allMatch(this::hung)) {
                advise("");
            } else if (!refused) {
                adviseMissing(wanted, resolved.headers());
            }
        }
        for (double rest = 0;
                rest < REST_SECONDS && advice().isEmpty() && Objects.equals(wanted, selector());
                rest += IDLE_SECONDS) {
            offered().forEach(inlet -> inlet.measureClock(0));
            Threads.pause(IDLE_SECONDS);
        }
    }

    /** Only an open stream tells the labels of its columns. */
    private @Nullable Inlet openIfWanted(Resolved resolved, StreamHeader stream, @Nullable String wanted) {
        Inlet inlet = open(resolved, stream);
        if (inlet == null || wants(wanted, inlet.header())) {
            return inlet;
        }
        advise("There is no marker column '" + wanted + "'. Choose with --markers among: "
                + Text.list(new MarkerColumns(inlet.header(), null).selectors(stream.name())) + ".");
        return null;
    }

    static boolean wants(@Nullable String wanted, StreamHeader stream) {
        return wanted == null
                ? stream.typedMarkers() && !stream.ours()
                : !stream.typedEeg() && MarkerColumns.asksFor(wanted, stream);
    }

    private boolean hung(Inlet inlet) {
        return misses.getOrDefault(inlet, 0) >= MISSES_UNTIL_HUNG;
    }
}
