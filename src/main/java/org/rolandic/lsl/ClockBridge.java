package org.rolandic.lsl;

import org.rolandic.stream.Chunk;
import org.rolandic.support.Text;

/**
 * Brings stamps that are not on LSL's clock, such as Unix time, onto it. Such a stamp is far from the time of its
 * arrival, and the quickest arrival tells the offset. It also takes out steps back of the EEG's clock, which its markers
 * may or may not share.
 */
final class ClockBridge {
    /** No backlog is this long: an inlet buffers six minutes. */
    private static final double FOREIGN_SECONDS = 3600;

    /** Lets the offset follow two clocks that drift apart. */
    private static final double DRIFT = 1e-4;

    private static final double STEP_SECONDS = 2;

    /** Rough stamps go back by less, and bursts are closer together. */
    private static final double ROUGH_SECONDS = 0.5;

    private volatile double setBack;
    private double newest = Double.NaN;
    private double offset;
    private double lastArrival;
    private double lateSince = Double.NaN;

    /** Another stream begins, whose clock has not stepped yet. */
    void restart() {
        setBack = 0;
        newest = Double.NaN;
    }

    /** Moves the stamps of a chunk of EEG that has just arrived. */
    void move(Chunk chunk, double period, double arrival) {
        double pause = arrival - lastArrival - chunk.size() * period;
        double end = chunk.time(chunk.size() - 1);
        double foreign = foreignOffset(end, arrival);
        // No stamp may be moved past its arrival: what looks like a step is then a burst, or follows a wild stamp.
        double room = arrival - end - foreign;
        double back = setBack;
        for (int i = 0; i < chunk.size(); i++) {
            double step = chunk.time(i) + foreign + back - newest - period;
            if (step < -ROUGH_SECONDS || (step > ROUGH_SECONDS && back > room + ROUGH_SECONDS)) {
                back = Math.min(room, back - step + (i == 0 && pause > ROUGH_SECONDS ? pause : 0));
                back = back > ROUGH_SECONDS ? back : 0;
            }
            chunk.shift(i, foreign + back);
            newest = chunk.time(i);
        }
        if (back != setBack) {
            setBack = back;
        }
    }

    /** What the operator should know, or nothing. Any thread may ask. */
    String advice() {
        double seconds = setBack;
        return seconds == 0
                ? ""
                : Text.format("The EEG's clock stepped back by %.1f s. Its stamps are corrected.", seconds);
    }

    private double foreignOffset(double stamp, double arrival) {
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
        double time = Math.abs(arrival - stamp) < FOREIGN_SECONDS
                ? stamp
                : Math.abs(arrival - stamp - offset) < FOREIGN_SECONDS ? stamp + offset : arrival;
        double now = newest + arrival - lastArrival;
        return Math.abs(time + setBack - now) < Math.abs(time - now) ? time + setBack : time;
    }
}
