package org.rolandic.paradigm;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What the person is shown of the decoder's results. */
public enum Feedback {
    @JsonProperty("on")
    ON,
    @JsonProperty("off")
    OFF,
    /** Something that looks like feedback and owes nothing to the EEG. */
    @JsonProperty("sham")
    SHAM
}
