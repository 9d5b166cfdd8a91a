package org.rolandic.recording;

import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Mapping;

/**
 * What the user says about a file.
 *
 * @param stream the EEG stream to take from an XDF file that has several
 */
public record ReadOptions(@Nullable String stream, Mapping mapping) {
    public static final ReadOptions NONE = of(Mapping.NONE);

    public static ReadOptions of(Mapping mapping) {
        return new ReadOptions(null, mapping);
    }
}
