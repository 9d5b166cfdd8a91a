package org.rolandic.stream;

/** Drops the samples of a marker stream that are no events: blanks, and a level that a regular stream holds. */
public final class MarkerRepeats {
    private final double heldWithin;
    private String lastLabel = "";
    private double lastTime;

    public MarkerRepeats(double declaredRate) {
        heldWithin = declaredRate > 0 ? Math.max(0.1, Math.min(1.5 / declaredRate, 0.5)) : 0;
    }

    public boolean isEvent(double time, String label) {
        boolean held = label.equals(lastLabel) && Math.abs(time - lastTime) < heldWithin;
        lastLabel = label;
        lastTime = time;
        return !held && !label.isBlank();
    }
}
