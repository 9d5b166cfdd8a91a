package org.rolandic.decoding;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.rolandic.support.InputException;

/** What a method has learned, as an immutable value. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public interface Decoder {
    /** A belief holds a matrix of this number squared. */
    int MOST_ADAPTED_FEATURES = 2500;

    /** A decoder with a workspace, for one thread. */
    interface Scorer {
        /** From the features of a window or a trial, writes one score per member and class, about 1 for a clear case. */
        void score(double[][] features, double[][] scores);
    }

    Scorer scorer(Pipeline pipeline);

    /** One that rounds as the first release did, where that differs. */
    default Scorer scorerOfVersion1(Pipeline pipeline) {
        return scorer(pipeline);
    }

    Decoder learn(Pipeline pipeline, Trial trial);

    /** How much each feature counts, with the blocks in a row, given each member's share. */
    double[] weights(Pipeline pipeline, double[] shares);

    /** The number of scores that it gives each class. */
    default int memberCount() {
        return 1;
    }

    /** The prior as it would be without one of its tasks, if that is quick to have. */
    default Optional<Decoder> withoutTask(int index) {
        return Optional.empty();
    }

    /** With the members that a later prior of the same method has after these, if it can take them. */
    default Optional<Decoder> widened(Decoder later) {
        return Optional.empty();
    }

    /** The prior with more tasks in it. */
    default Decoder extend(Pipeline pipeline, List<List<Trial>> tasks) {
        throw new InputException("--from adds to the prior of adaptive or a multitask method, and " + pipeline.method()
                + " has none. Train it again on all folders");
    }

    /** The decoder with which the same person's next session starts. It may take seconds. */
    default Decoder nextSession(Pipeline pipeline) {
        return this;
    }

    /** What the user should know of its training. */
    default List<String> notes() {
        return List.of();
    }

    /** For each class of a linear decoder, each feature's weight with its sign, with the blocks in a row. */
    default List<double[]> signedWeights(double[] shares) {
        return List.of();
    }

    /** Slow work that is due, which ends in a change to this decoder or to a later state of it. */
    default Optional<Supplier<UnaryOperator<Decoder>>> refit(Pipeline pipeline, boolean forced) {
        return Optional.empty();
    }

    static void requireAdaptable(int features) {
        InputException.require(
                features <= MOST_ADAPTED_FEATURES,
                features + " features are too many to adapt after each trial; the most is " + MOST_ADAPTED_FEATURES
                        + ". Use fewer channels or bands");
    }
}
