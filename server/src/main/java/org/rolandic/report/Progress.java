package org.rolandic.report;

/** Is told, many times a second, how far some work is. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (share, what) -> {};

    void at(double share, String what);

    /** The progress of a step that begins at one share of this work and is as long as another. */
    default Progress part(double from, double length) {
        return (share, what) -> at(from + length * Math.min(1, share), what);
    }
}
