package org.rolandic.lsl;

/**
 * Brings stamps that are not on LSL's clock, such as Unix time, onto it. Such a stamp is far from the time of its
 * arrival, and the quickest arrival tells the offset.
 */
final class ClockBridge {
    /** No backlog is this long: an inlet buffers six minutes. */
    private static final double FOREIGN_SECONDS = 3600;

    /** Lets the offset follow two clocks that drift apart. */
    private static final double DRIFT = 1e-4;

    private static final double STEP_SECONDS = 2;

    private double offset;
    private double lastArrival;
    private double lateSince = Double.NaN;

    /** What to add to the stamps of the EEG chunk that ends at this stamp. */
    double forSamples(double stamp, double arrival) {
        double measured = arrival - stamp;
        if (!(Math.abs(measured) >= FOREIGN_SECONDS)) {
            offset = 0;
        } else if (offset == 0 || arrival - lateSince > STEP_SECONDS || measured - offset > FOREIGN_SECONDS) {
            offset = measured;
        } else {
            offset = Math.min(measured, offset + DRIFT * (arrival - lastArrival));
        }
        // Lateness that outlasts any backlog means that the sender's clock was set back.
        boolean late = offset != 0 && measured - offset > STEP_SECONDS;
        lateSince = !late ? Double.NaN : Double.isNaN(lateSince) ? arrival : lateSince;
        lastArrival = arrival;
        return offset;
    }

    /** A marker's time on LSL's clock. On a foreign clock that the EEG does not share, its arrival is all we know. */
    double forMarker(double stamp, double arrival) {
        if (Math.abs(arrival - stamp) < FOREIGN_SECONDS) {
            return stamp;
        }
        return Math.abs(arrival - stamp - offset) < FOREIGN_SECONDS ? stamp + offset : arrival;
    }
}
