package org.rolandic.stream;

import org.jspecify.annotations.Nullable;

/**
 * Drops the samples of a marker stream that are no events: blanks, a level that a regular stream holds, and the slopes of
 * a trigger port that is sampled without a pause.
 */
final class MarkerRepeats {
    private static final double SLOWEST_PORT_HZ = 100;

    /** Some streams declare a rate but send only their events, which must not wait for further samples. */
    private static final int SAMPLES_UNTIL_PORT = 10;

    private static final Mapping ALL_BITS = Mapping.NONE.withTriggerMask(Long.MAX_VALUE);

    private final double rate;
    private final double heldWithin;
    private @Nullable TriggerEdges edges;
    private String lastLabel = "";
    private double lastTime;
    private int inRow;

    MarkerRepeats(double declaredRate) {
        rate = declaredRate;
        heldWithin = declaredRate > 0 ? Math.max(0.1, Math.min(1.5 / declaredRate, 0.5)) : 0;
    }

    /** The event that this sample makes certain, if any. */
    @Nullable
    Marker next(double time, String label) {
        boolean close = Math.abs(time - lastTime) < heldWithin;
        boolean held = close && label.equals(lastLabel);
        boolean code = rate >= SLOWEST_PORT_HZ && (held ? inRow > 0 : label.matches("\\d{1,15}"));
        lastLabel = label;
        lastTime = time;
        inRow = !code ? 0 : !close ? 1 : Math.min(inRow + 1, SAMPLES_UNTIL_PORT);
        TriggerEdges port = edges;
        if (inRow < SAMPLES_UNTIL_PORT) {
            edges = null;
        } else if (port == null) {
            edges = new TriggerEdges(rate, ALL_BITS);
            edges.next(Double.parseDouble(label));
        } else {
            long found = port.next(Double.parseDouble(label));
            if (found != 0) {
                return new Marker(time - port.age() / rate, Long.toString(found));
            } else if (!label.equals("0")) {
                return null;
            }
        }
        return held || label.isBlank() ? null : new Marker(time, label);
    }
}
