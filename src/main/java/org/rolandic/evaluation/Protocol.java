package org.rolandic.evaluation;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a method may learn from before it is scored on a subject. */
public enum Protocol {
    LIVE("From a model of the other subjects, each trial is predicted and then learned."),
    ACROSS_SUBJECTS("A model of the other subjects, which learns no label of this one."),
    LEARNING_CURVE(
            "From a model of the other subjects, the first trials are learned. The trials after the longest calibration are scored."),
    WITHIN_SESSION(
            "Folds within each session, without other subjects. Later trials train earlier ones, so no live user gets this score."),
    ACROSS_SESSIONS("Each later session, from a model of the subject's earlier ones that learns no more."),
    LIVE_SESSIONS(
            "Each later session, from a model of the subject's earlier ones; each trial is predicted and then learned.");

    final String meaning;

    Protocol(String meaning) {
        this.meaning = meaning;
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String toString() {
        return label();
    }
}
