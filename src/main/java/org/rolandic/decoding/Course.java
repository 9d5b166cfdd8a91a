package org.rolandic.decoding;

import java.util.List;

/**
 * How a trial went, for learning how its evidence grows and how it differs from rest.
 *
 * @param glimpses its sound windows, {@code spacing} seconds apart, from the cue on
 * @param pause the last block of each such window in the pause before the cue, or none if there was no pause
 */
public record Course(List<Glimpse> glimpses, double spacing, List<double[]> pause) {
    public static final Course NONE = new Course(List.of(), 0, List.of());

    /** A window that ends so many seconds after the cue. */
    public record Glimpse(double seconds, double[][] features) {}

    /** The glimpses that lie wholly in the part of the trial that is decoded. */
    List<Glimpse> whole(Pipeline pipeline) {
        return glimpses.stream().filter(glimpse -> isWhole(glimpse, pipeline)).toList();
    }

    static boolean isWhole(Glimpse glimpse, Pipeline pipeline) {
        return glimpse.seconds() >= pipeline.trialStart() + pipeline.features().window();
    }
}
