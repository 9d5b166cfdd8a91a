package org.rolandic.engine;

import org.jspecify.annotations.Nullable;

/** What the {@link FrontEnd} hands on, in the order of the samples. */
public sealed interface Finding permits WindowFeatures, Epoch, Finding.TrialBegun, Finding.Voided, Finding.Notice {
    /** A trial has begun, whose first window ends at this sample. */
    record TrialBegun(@Nullable String label, long firstWindow, boolean untilDecision) implements Finding {}

    /** A trial that does not count. The epoch has no features, and its quality is the reason. */
    record Voided(Epoch epoch) implements Finding {}

    /** Something that the operator should know. */
    record Notice(String message) implements Finding {}
}
