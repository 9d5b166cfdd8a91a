package org.rolandic.paradigm;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rolandic.paradigm.writing.SpellerPlan;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** One run as a paradigm's file gives it. Each task adds its own keys to these. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "task")
@JsonSubTypes({
    @JsonSubTypes.Type(SpellerPlan.class),
    @JsonSubTypes.Type(CursorPlan.class),
    @JsonSubTypes.Type(FreePlan.class),
    @JsonSubTypes.Type(BaselinePlan.class),
    @JsonSubTypes.Type(NeurofeedbackPlan.class),
    @JsonSubTypes.Type(RecommendPlan.class)
})
@JsonInclude(JsonInclude.Include.ALWAYS)
public abstract class Plan {
    private static final double LONGEST_SECONDS = 3600;

    public @Nullable String name;

    /** The model to swap in first. Without one, the run uses whichever is there. */
    public @Nullable String model;

    /** Where no model is named: one with no prior, for these classes. */
    public List<String> classes = List.of();

    /** The method or preset of that model, if not the default. */
    public @Nullable String pipeline;

    public String instructions = "";
    public double instructionSeconds = 5;

    /** Whether the run pauses at its instructions until it is resumed. */
    public boolean wait;

    public boolean adapt = true;
    public Feedback feedback = Feedback.ON;

    /** The break after the run. */
    public double breakSeconds;

    /**
     * Starts the run's state machine, on the engine's thread.
     *
     * @throws InputException if it cannot run with the stage's model
     */
    protected abstract Task task(Stage stage);

    /** Refuses settings that make no sense. */
    protected void check() {
        InputException.require(pipeline == null || !classes.isEmpty(), "`pipeline` needs `classes`");
        requireSeconds("instructionSeconds", instructionSeconds, 0);
        requireSeconds("breakSeconds", breakSeconds, 0);
    }

    /** Does what is slow before the paradigm starts. What it reads from the data folder goes into its keys, for replay. */
    public void prepare(Path dataFolder) {}

    /** The value of {@code task}. */
    final String kind() {
        return getClass().getAnnotation(JsonTypeName.class).value();
    }

    final String title() {
        return requireNonNullElse(name, kind());
    }

    protected static void requireSeconds(String key, double seconds, double least) {
        InputException.require(
                seconds >= least && seconds <= LONGEST_SECONDS,
                key + " must be from " + Text.number(least) + " to " + Text.number(LONGEST_SECONDS) + ", not "
                        + Text.number(seconds));
    }
}
