package org.rolandic.engine;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;

/** What the {@link FrontEnd} hands on, in the order of the samples. */
public sealed interface Finding
        permits WindowFeatures,
                Epoch,
                Finding.TrialBegun,
                Finding.Voided,
                Finding.Notice,
                Finding.Believed,
                Finding.Selected,
                Finding.SelectionVoided {
    /** A trial has begun, whose first window ends at this sample. */
    record TrialBegun(@Nullable String label, long firstWindow, boolean untilDecision) implements Finding {}

    /** A trial that does not count. The epoch has no features, and its quality is the reason. */
    record Voided(Epoch epoch) implements Finding {}

    record Believed(SelectionBeliefs beliefs) implements Finding {}

    /** An answer, and the model that has learned from its selection. */
    record Selected(Selection selection, Supplier<Model> taught) implements Finding {}

    record SelectionVoided(double time, String why) implements Finding {}

    /** Something that the operator should know. */
    record Notice(String message) implements Finding {}
}
