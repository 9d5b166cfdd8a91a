package org.rolandic.engine;

import org.jspecify.annotations.Nullable;

/** One window before it is decoded. The object and its features are reused. */
final class WindowFeatures implements Finding {
    long sample;
    double time;
    String quality = "";
    boolean inTrial;

    /** In a trial, the seconds since its cue. */
    double sinceCue;

    /** Whether it lies wholly in the part of a trial that is predicted and learned. */
    boolean whole;

    /** Of the stream, in Hz. */
    double rate;

    /** One vector per block, or null unless the quality is {@code ok}. */
    double @Nullable [][] features;
}
