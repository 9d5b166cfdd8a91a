package org.rolandic.protocol;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A message of protocol version 1. Later releases may add types and fields. {@code docs/protocol.md} says what each
 * field means, and {@code schema.json} beside this class is the JSON Schema.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type", defaultImpl = Message.Unknown.class)
@JsonSubTypes({
    @JsonSubTypes.Type(value = Message.Hello.class, name = "hello"),
    @JsonSubTypes.Type(value = Message.ModelChanged.class, name = "model"),
    @JsonSubTypes.Type(value = Message.Probabilities.class, name = "probabilities"),
    @JsonSubTypes.Type(value = Message.Cue.class, name = "cue"),
    @JsonSubTypes.Type(value = Message.Trial.class, name = "trial"),
    @JsonSubTypes.Type(value = Message.Decision.class, name = "decision"),
    @JsonSubTypes.Type(value = Message.Status.class, name = "status"),
    @JsonSubTypes.Type(value = Message.Problem.class, name = "error"),
    @JsonSubTypes.Type(value = Message.TrialStart.class, name = "trial.start"),
    @JsonSubTypes.Type(value = Message.TrialEnd.class, name = "trial.end"),
    @JsonSubTypes.Type(value = Message.Simulate.class, name = "simulate"),
    @JsonSubTypes.Type(value = Message.Auth.class, name = "auth")
})
public interface Message {
    int PROTOCOL = 1;

    /** The server's first message. */
    record Hello(int protocol, List<String> classes, String model, boolean simulated) implements Message {}

    /** Another model, another subject's profile, or a reset model runs from now on. */
    record ModelChanged(String model, List<String> classes) implements Message {}

    /** The result for one window. */
    record Probabilities(
            long seq,
            long sample,
            double time,
            String model,
            Map<String, Double> p,
            Map<String, Double> evidence,
            String quality)
            implements Message {}

    /** A trial has begun. */
    record Cue(@Nullable String label) implements Message {}

    /** A trial has ended. The prediction is from before its label was learned. */
    record Trial(
            @Nullable String label,
            @Nullable String predicted,
            Map<String, Double> p,
            boolean adapted,
            double time,
            double seconds,
            String model,
            String quality)
            implements Message {}

    /** The accumulated evidence for a class has reached the threshold. */
    record Decision(String label, Map<String, Double> p, long sample, double time) implements Message {}

    /** The state is {@code waiting}, {@code streaming} or {@code stalled}. Excluded channels are faulty and not read. */
    record Status(String state, String message, List<String> excluded) implements Message {}

    /** The message of type {@code error}. */
    record Problem(String message) implements Message {}

    /** Starts a trial, which lasts {@code duration} seconds at most. */
    record TrialStart(@Nullable String label, @Nullable Double duration, boolean untilDecision) implements Message {
        public TrialStart(@Nullable String label) {
            this(label, null, false);
        }
    }

    /** Ends the open trial. */
    record TrialEnd(@Nullable String label) implements Message {}

    /** Tells the demo's simulated subject to imagine a class, or to rest. */
    record Simulate(@Nullable String label) implements Message {}

    /** The first line on a TCP connection to a server that has a token. */
    record Auth(@Nullable String token) implements Message {}

    /** A type that this release does not know. */
    record Unknown() implements Message {}
}
