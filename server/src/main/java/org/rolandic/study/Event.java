package org.rolandic.study;

/**
 * Something that happened during a recording.
 *
 * @param time on the clock of the samples
 * @param seconds its length, or zero
 * @param label the class or the symbol, or empty
 * @param value the marker as it was sent, why a trial is void, or the text of a note; otherwise empty
 */
public record Event(double time, double seconds, Kind kind, String label, String value) {
    /** A marker has a label if it cues a class. */
    public enum Kind {
        MARKER,
        TRIAL,
        VOID_TRIAL,
        DECISION,
        SELECTION,
        NOTE
    }
}
