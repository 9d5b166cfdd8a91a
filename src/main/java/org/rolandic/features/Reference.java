package org.rolandic.features;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What is subtracted from each channel. */
public enum Reference {
    NONE,
    /** The mean of the block's channels. */
    AVERAGE,
    /** The mean of the channel's nearest neighbours. */
    LAPLACIAN;

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
