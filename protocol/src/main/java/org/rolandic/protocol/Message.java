package org.rolandic.protocol;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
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
    @JsonSubTypes.Type(value = Message.Run.class, name = "run"),
    @JsonSubTypes.Type(value = Message.Cursor.class, name = "cursor"),
    @JsonSubTypes.Type(value = Message.Selection.class, name = "selection"),
    @JsonSubTypes.Type(value = Message.Note.class, name = "note"),
    @JsonSubTypes.Type(value = Message.Display.class, name = "display"),
    @JsonSubTypes.Type(value = Message.Drawn.class, name = "drawn"),
    @JsonSubTypes.Type(value = Message.Clock.class, name = "clock"),
    @JsonSubTypes.Type(value = Message.SelectionStart.class, name = "selection.start"),
    @JsonSubTypes.Type(value = Message.Flash.class, name = "flash"),
    @JsonSubTypes.Type(value = Message.SelectionEnd.class, name = "selection.end"),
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
            String quality,
            @Nullable Double control)
            implements Message {
        public Probabilities(
                long seq,
                long sample,
                double time,
                String model,
                Map<String, Double> p,
                Map<String, Double> evidence,
                String quality) {
            this(seq, sample, time, model, p, evidence, quality, null);
        }
    }

    /** A trial has begun. */
    record Cue(@Nullable String label) implements Message {}

    /** A trial has ended. The prediction is from before its label was learned. A void trial has none, and says why. */
    record Trial(
            @Nullable String label,
            @Nullable String predicted,
            Map<String, Double> p,
            boolean adapted,
            double time,
            double seconds,
            String model,
            String quality,

            @JsonProperty("void") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String voided)
            implements Message {
        public Trial(
                @Nullable String label,
                @Nullable String predicted,
                Map<String, Double> p,
                boolean adapted,
                double time,
                double seconds,
                String model,
                String quality) {
            this(label, predicted, p, adapted, time, seconds, model, quality, null);
        }
    }

    /** The accumulated evidence for a class has reached the threshold. */
    record Decision(String label, Map<String, Double> p, long sample, double time) implements Message {}

    /** The state is {@code waiting}, {@code streaming} or {@code stalled}. Excluded channels are faulty and not read. */
    record Status(String state, String message, List<String> excluded) implements Message {}

    /** The message of type {@code error}. */
    record Problem(String message) implements Message {}

    /** A paradigm as the screens show it. The state is idle, running, paused, finished or stopped. */
    record Run(
            String state,
            String reason,
            String paradigm,
            String run,
            int number,
            int runs,
            String task,
            String feedback,
            String instructions,
            String phase,
            int trial,
            int trials,
            int hits,
            @Nullable String cue,
            @Nullable Long draw,
            @Nullable String text,
            Map<String, Object> view)
            implements Message {}

    /** Where a run's cursor is, from -1 to 1: x to the right, y downward. */
    record Cursor(double x, double y, double time) implements Message {}

    /** The answer to a selection by flashes. One that is not sure should type nothing, and a void one has no symbol. */
    record Selection(
            @Nullable String symbol,
            Map<String, Double> p,
            double seconds,
            boolean sure,
            @Nullable String target,
            double time,

            @JsonProperty("void") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String voided)
            implements Message {}

    /** What the operator has noted. */
    record Note(String text) implements Message {}

    /** Says that this client shows runs to the person, and whether it can be seen now. */
    record Display(boolean visible) implements Message {}

    /** Says when a display drew the cue or the flash with this number, and how many frames it dropped. */
    record Drawn(long id, @Nullable Double time, int dropped) implements Message {}

    /** Asks for the server's time. The answer repeats {@code sent}, and adds {@code time}. */
    record Clock(double sent, @Nullable Double time) implements Message {}

    /** Begins a selection among symbols. A target gives the decoder a label. */
    record SelectionStart(
            List<String> symbols,
            @Nullable String target,
            @Nullable Map<String, Double> prior) implements Message {}

    /** These symbols have flashed: at a time on the server's clock, or else just now. */
    record Flash(List<String> symbols, @Nullable Double time) implements Message {}

    /** No more flashes will come. */
    record SelectionEnd() implements Message {}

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
