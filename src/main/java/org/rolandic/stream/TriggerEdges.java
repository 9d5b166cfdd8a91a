package org.rolandic.stream;

/** Finds the markers in a trigger channel: each step to a code other than zero. */
public final class TriggerEdges {
    /** BioSemi keeps the amplifier's state above the lowest 16 bits. */
    private static final long CODE_BITS = 0xFFFF;

    private long previous = -1;

    /** The code that starts at this sample, or zero. A code that is on from the first sample is no event. */
    public long next(double value) {
        long code = Double.isFinite(value) ? Math.round(value) & CODE_BITS : 0;
        boolean step = previous >= 0 && code != previous;
        previous = code;
        return step ? code : 0;
    }
}
