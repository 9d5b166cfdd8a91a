package org.rolandic.cleaning;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import org.rolandic.signal.Rows;

/** A source of artefacts. Its signal is {@code filter' x}, and that times the pattern is its part in x. */
public record Component(Origin origin, double[] pattern, double[] filter) {
    public enum Origin {
        EYE,
        MUSCLE;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The channel that a pattern reaches most. */
    static int peak(double[] pattern) {
        return Rows.argmax(Arrays.stream(pattern).map(Math::abs).toArray());
    }

    /** The same among all channels, when it was found on those with these indices. */
    Component among(int channels, int[] indices) {
        Component wide = new Component(origin, new double[channels], new double[channels]);
        for (int i = 0; i < indices.length; i++) {
            wide.pattern[indices[i]] = pattern[i];
            wide.filter[indices[i]] = filter[i];
        }
        return wide;
    }
}
