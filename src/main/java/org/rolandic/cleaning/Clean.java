package org.rolandic.cleaning;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How artefacts are removed. */
public enum Clean {
    NONE,
    /** Eye and muscle components of second-order blind identification. */
    SOBI,
    /** What regression on the channels at the eyes explains. */
    EOG;

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
