package org.rolandic.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Course;

/**
 * A trial as it was cut from the signal.
 *
 * @param time that of its cue
 * @param features null if too little of it was sound
 * @param windows some of its windows, which are only valid until the next sample
 * @param quality {@code ok}, or why it has no features
 */
public record Epoch(
        double time,
        double seconds,
        @Nullable String label,
        double @Nullable [][] features,
        List<double[][]> windows,
        String quality,
        Course course)
        implements Finding {
    public Epoch(
            double time,
            double seconds,
            @Nullable String label,
            double @Nullable [][] features,
            List<double[][]> windows,
            String quality) {
        this(time, seconds, label, features, windows, quality, Course.NONE);
    }

    static Epoch empty(double time, double seconds, @Nullable String label, String why) {
        return new Epoch(time, seconds, label, null, List.of(), why, Course.NONE);
    }

    /** The epoch for keeping, without its windows. */
    public Epoch lasting() {
        return new Epoch(time, seconds, label, features, List.of(), quality, course);
    }
}
