package org.rolandic.store;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Engine;
import org.rolandic.stream.Mapping;

/** What is done to the engine besides samples and markers. A session's journal holds each as JSON, in order. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Command.Begin.class, name = "begin"),
    @JsonSubTypes.Type(value = Command.Use.class, name = "model"),
    @JsonSubTypes.Type(value = Command.StartTrial.class, name = "trial.start"),
    @JsonSubTypes.Type(value = Command.EndTrial.class, name = "trial.end"),
    @JsonSubTypes.Type(value = Command.Adapt.class, name = "adapt"),
    @JsonSubTypes.Type(value = Command.AdoptRefit.class, name = "refit")
})
public interface Command {
    /** Does it. The two commands that come with a model are carried out by whoever holds that. */
    default void apply(Engine engine) {}

    /** The settings, in the first entry. The version is that of the whole recording's layout. */
    record Begin(
            int version,
            String started,
            String model,
            @Nullable String subject,
            Mapping mapping,
            double threshold,
            boolean simulated)
            implements Command {
        public static final int VERSION = 1;

        public Engine engine(Model first, Engine.Listener listener) {
            return new Engine(first, mapping, listener, threshold, false);
        }
    }

    record Use(String model, @Nullable String subject) implements Command {}

    record StartTrial(@Nullable String label, @Nullable Double seconds, boolean untilDecision) implements Command {
        @Override
        public void apply(Engine engine) {
            engine.startTrial(label, seconds, untilDecision);
        }
    }

    record EndTrial(@Nullable String label) implements Command {
        @Override
        public void apply(Engine engine) {
            engine.endTrial(label);
        }
    }

    record Adapt(boolean on) implements Command {
        @Override
        public void apply(Engine engine) {
            engine.setAdapting(on);
        }
    }

    record AdoptRefit() implements Command {
        @Override
        public void apply(Engine engine) {
            engine.adoptRefit();
        }
    }
}
