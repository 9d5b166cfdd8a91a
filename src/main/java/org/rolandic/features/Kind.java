package org.rolandic.features;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.rolandic.signal.Band;

/** A kind of feature. A kind has one value per channel, or per pair of channels, in each of its groups. */
public enum Kind {
    /** The log variance in each band. */
    AM,
    /** The median instantaneous frequency in each band, in Hz. */
    FM,
    /** The log power of the unfiltered signal in each band; by default in the eleven 2 Hz bins from 7 to 29 Hz. */
    POWER,
    /** Each band's covariance in the tangent space at its running mean. */
    TANGENT,
    /** The upper triangle of each band's covariance. */
    COVARIANCE,
    /** The power of the whitened channels, in 1 Hz bins across the first band. */
    SPECTRUM,
    /** The level and the slope of the first band, for slow potentials. */
    SLOW,
    /** The filtered samples themselves. A trial keeps some of its windows instead of their mean. */
    SIGNAL;

    public boolean pairwise() {
        return this == TANGENT || this == COVARIANCE;
    }

    /** Whether a decoder can leave out the values of an absent channel. Other kinds need it filled in. */
    boolean bearsAbsence() {
        return this == AM || this == FM || this == POWER || this == TANGENT;
    }

    /** Whether it is taken relative to a running centre. */
    public boolean centred() {
        return bearsAbsence() || this == SPECTRUM;
    }

    /** The frequencies that each group covers. */
    List<Band> groups(List<Band> bands, int windowLength) {
        Band first = bands.get(0);
        return switch (this) {
            case SPECTRUM -> Band.sliding(first.low(), first.high(), 1, 1);
            case SLOW -> List.of(first, first);
            case SIGNAL ->
                Collections.nCopies(windowLength, bands).stream()
                        .flatMap(List::stream)
                        .toList();
            default -> bands;
        };
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
