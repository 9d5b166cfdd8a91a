package org.rolandic.stream;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rolandic.support.Text;

/** Counts the markers that came, in bounded memory. */
public final class MarkerTally {
    private static final int MOST_LABELS = 100;
    private static final int LONGEST_LABEL = 80;
    private static final String OTHERS = "(others)";

    /** A marker, how often it came, and what it means to the model; null if nothing. */
    public record Seen(String label, long count, @Nullable String cue) {
        @Override
        public String toString() {
            return label;
        }
    }

    private final Map<String, Long> counts = new HashMap<>();
    private final List<String> labels = new ArrayList<>();
    private @Nullable Cueing warnedOf;
    private String warning = "";
    private boolean hushed;

    public void count(String marker, Cueing cueing) {
        String type = Cueing.spellerType(marker);
        String label = type == null ? Marker.canonical(marker) : "{\"type\":\"" + type + "\"}";
        boolean cues = cueing.meaningOf(label) != null;
        if (!cues && label.codePointCount(0, label.length()) > LONGEST_LABEL) {
            label = label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL)) + "…";
        }
        boolean room = counts.size() < (cues ? 2 * MOST_LABELS : MOST_LABELS);
        String counted = room || counts.containsKey(label) ? label : OTHERS;
        if (counts.merge(counted, 1L, Long::sum) == 1) {
            labels.add(-1 - Collections.binarySearch(labels, counted, Text.NATURAL_ORDER), counted);
        }
        warnedOf = null;
        hushed = false;
    }

    /** Markers that were meant for an earlier model bring no warning unless more come. */
    public void hush() {
        hushed = true;
    }

    /** In natural order. */
    public List<Seen> seen(Cueing cueing) {
        return labels.stream()
                .map(label -> new Seen(label, counts.getOrDefault(label, 0L), cueing.meaningOf(label)))
                .toList();
    }

    /** What is amiss with the markers of a stream so far, or nothing. It holds no counts, so it seldom changes. */
    public String warning(Cueing cueing) {
        if (!cueing.equals(warnedOf)) {
            warnedOf = cueing;
            warning = MarkerCheck.soFar(seen(cueing), cueing);
        }
        return hushed ? "" : warning;
    }
}
