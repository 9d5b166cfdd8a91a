package org.rolandic.store;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.paradigm.Conditions;
import org.rolandic.paradigm.Conductor;
import org.rolandic.paradigm.Paradigm;
import org.rolandic.stream.Mapping;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;

/**
 * What is done to the engine and its run besides samples and markers. A session's journal holds each as JSON, in order,
 * stamped with the time that it was given.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Command.Begin.class, name = "begin"),
    @JsonSubTypes.Type(value = Command.Use.class, name = "model"),
    @JsonSubTypes.Type(value = Command.StartTrial.class, name = "trial.start"),
    @JsonSubTypes.Type(value = Command.EndTrial.class, name = "trial.end"),
    @JsonSubTypes.Type(value = Command.VoidTrial.class, name = "trial.void"),
    @JsonSubTypes.Type(value = Command.Adapt.class, name = "adapt"),
    @JsonSubTypes.Type(value = Command.AdoptRefit.class, name = "refit"),
    @JsonSubTypes.Type(value = Command.StartRun.class, name = "run.start"),
    @JsonSubTypes.Type(value = Command.Tick.class, name = "run.tick"),
    @JsonSubTypes.Type(value = Command.SetConditions.class, name = "run.conditions"),
    @JsonSubTypes.Type(value = Command.Pause.class, name = "run.pause"),
    @JsonSubTypes.Type(value = Command.Drawn.class, name = "run.drawn"),
    @JsonSubTypes.Type(value = Command.StopRun.class, name = "run.stop"),
    @JsonSubTypes.Type(value = Command.Stimulus.class, name = "run.stimulus")
})
public interface Command {
    /** Does it. The two commands that come with a model are carried out by whoever holds that. */
    default void apply(Conductor conductor, double time) {}

    static Command parse(String json) {
        try {
            JsonNode tree = Json.MAPPER.readTree(json);
            int version = tree.path("version").asInt(Begin.VERSION);
            InputException.require(
                    version >= 1 && version <= Begin.VERSION,
                    "The session has format version " + tree.path("version") + ". Update Rolandic");
            return Json.MAPPER.treeToValue(tree, Command.class);
        } catch (JsonProcessingException e) {
            throw new InputException("The session's journal is damaged: " + e.getOriginalMessage(), e);
        }
    }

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
        public static final int VERSION = 2;

        public Conductor conductor(Model first, Conductor.Listener listener) {
            return new Conductor(first, mapping, threshold, listener);
        }
    }

    /** Another model. In version 1 the subject could change with it. */
    record Use(String model, @Nullable String subject) implements Command {}

    record StartTrial(@Nullable String label, @Nullable Double seconds, boolean untilDecision) implements Command {
        @Override
        public void apply(Conductor conductor, double time) {
            conductor.requireNoRun();
            conductor.engine().startTrial(label, seconds, untilDecision);
        }
    }

    record EndTrial(@Nullable String label) implements Command {
        @Override
        public void apply(Conductor conductor, double time) {
            conductor.requireNoRun();
            conductor.engine().endTrial(label);
        }
    }

    record VoidTrial(String why) implements Command {
        @Override
        public void apply(Conductor conductor, double time) {
            conductor.engine().voidTrial(why);
        }
    }

    record Adapt(boolean on) implements Command {
        @Override
        public void apply(Conductor conductor, double time) {
            conductor.freeze(!on);
        }
    }

    record AdoptRefit() implements Command {
        @Override
        public void apply(Conductor conductor, double time) {
            conductor.engine().adoptRefit();
        }
    }

    record StartRun(String name, Paradigm paradigm, long seed, boolean display, Conditions conditions)
            implements Command {
        @Override
        public void apply(Conductor conductor, double time) {
            conductor.start(name, paradigm, seed, display, conditions, time);
        }
    }

    /** The run had something to do at this time. */
    record Tick() implements Command {
        @Override
        public void apply(Conductor conductor, double time) {
            conductor.tick(time);
        }
    }

    record SetConditions(Conditions conditions) implements Command {
        @Override
        public void apply(Conductor conductor, double time) {
            conductor.set(conditions, time);
        }
    }

    record Pause(boolean on) implements Command {
        @Override
        public void apply(Conductor conductor, double time) {
            conductor.pause(on, time);
        }
    }

    record Drawn(long id, double onset, int dropped) implements Command {
        @Override
        public void apply(Conductor conductor, double time) {
            conductor.drawn(id, onset, dropped, time);
        }
    }

    /** The next marker is one that the run gave itself, as it will in a replay. */
    record Stimulus() implements Command {}

    record StopRun(String why) implements Command {
        @Override
        public void apply(Conductor conductor, double time) {
            conductor.stop(why, time);
        }
    }
}
