package org.rolandic.stream;

import static java.util.Objects.requireNonNullElse;

/**
 * Finds the markers in a trigger channel: each step to a code other than zero. The lines of a port do not switch
 * together, so a brief level on the way from one code to another is no marker. A code is therefore known only a few
 * samples after it began.
 */
public final class TriggerEdges {
    /** BioSemi keeps the amplifier's state above the lowest 16 bits. */
    private static final long CODE_BITS = 0xFFFF;

    private static final double SLOPE_SECONDS = 0.008;
    private static final int SLOPE_SAMPLES = 3;

    private final long mask;
    private final int longestSlope;
    private long settled;
    private long level = -1;
    private boolean pending;
    private int length;
    private int sinceOnset;
    private int age;

    public TriggerEdges(double rate, Mapping mapping) {
        mask = requireNonNullElse(mapping.triggerMask(), CODE_BITS);
        longestSlope = mapping.literal() ? 0 : Math.max(SLOPE_SAMPLES, (int) Math.round(SLOPE_SECONDS * rate));
    }

    /** The code that this sample makes certain, or zero. A code that is on from the first sample is no event. */
    public long next(double value) {
        long code = Double.isFinite(value) ? Math.round(value) & mask : 0;
        long found = 0;
        sinceOnset++;
        if (level < 0) {
            level = code;
            settled = code;
        } else if (pending && code == settled && (level & ~code) == 0) {
            // A line bounced, and the code goes on.
            level = code;
            pending = false;
        } else if (code != level) {
            if (!pending || !liesBetween(settled, level, code)) {
                found = settle();
                sinceOnset = 0;
            }
            level = code;
            length = 0;
            pending = true;
        }
        if (pending && level == 0) {
            pending = false;
            settled = 0;
        } else if (pending && ++length > longestSlope) {
            found = settle();
        }
        return found;
    }

    /** Takes the present level as a code, if it has not been given yet. At the end of a recording, call it once. */
    public long settle() {
        if (!pending) {
            return 0;
        }
        pending = false;
        settled = level;
        age = sinceOnset;
        return level;
    }

    /** How many samples before the newest one the last code began. */
    public int age() {
        return age;
    }

    /** By its bits, as on a parallel port, or by its size, as in a channel that was filtered or resampled. */
    private static boolean liesBetween(long from, long level, long to) {
        boolean bits = (level & from & to) == (from & to) && (level & ~(from | to)) == 0;
        return bits || (level > Math.min(from, to) && level < Math.max(from, to));
    }
}
