package org.rolandic.paradigm;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** The settings of cued trials with a cursor. {@code cursor.yaml} explains each. */
public abstract class CuedPlan extends Plan {
    private static final int MOST_TRIALS = 10_000;

    /** How the cues are drawn. */
    public enum Order {
        /** Equally many of each class, shuffled. */
        @JsonProperty("balanced")
        BALANCED,
        /** Each by itself, so that no cue tells anything about another. */
        @JsonProperty("independent")
        INDEPENDENT
    }

    public int trialsPerClass = 10;

    /** The number of all trials, in place of {@link #trialsPerClass}. */
    public @Nullable Integer trials;

    public Order order = Order.BALANCED;
    public double readySeconds = 1.5;
    public double jitterSeconds;
    public double cueSeconds = 4;
    public double resultSeconds = 1;
    public double shamHitRate = 0.7;

    /** Words to show with the cue of a class. */
    public Map<String, String> prompts = Map.of();

    @Override
    protected void check() {
        super.check();
        int count = requireNonNullElse(trials, trialsPerClass);
        InputException.require(
                count >= 1 && count <= MOST_TRIALS,
                (trials == null ? "trialsPerClass" : "trials") + " must be from 1 to " + MOST_TRIALS + ", not "
                        + count);
        requireSeconds("readySeconds", readySeconds, 0);
        requireSeconds("jitterSeconds", jitterSeconds, 0);
        requireSeconds("resultSeconds", resultSeconds, 0);
        InputException.require(
                shamHitRate >= 0 && shamHitRate <= 1, "shamHitRate must be from 0 to 1, not " + shamHitRate);
        InputException.require(
                cueSeconds > 0 && cueSeconds <= Pipeline.LONGEST_TRIAL_SECONDS,
                "cueSeconds must be above 0 and at most " + Text.number(Pipeline.LONGEST_TRIAL_SECONDS) + ", not "
                        + Text.number(cueSeconds));
    }

    @Override
    protected Task task(Stage stage) {
        Model running = stage.imageryModel();
        Pipeline pipeline = running.pipeline();
        double shortest = pipeline.trialStart() + pipeline.features().window();
        InputException.require(
                cueSeconds > shortest,
                "cueSeconds is " + Text.number(cueSeconds) + ", but " + running.name() + " needs more than "
                        + Text.number(shortest) + " s for a trial");
        InputException.require(
                running.classes().containsAll(prompts.keySet()),
                "The prompts are for " + Text.list(prompts.keySet()) + ", but the classes of " + running.name()
                        + " are " + Text.list(running.classes()));
        return new CursorTask(this, stage);
    }

    /** What real feedback shows. */
    abstract Steering steering(Stage stage, Targets targets);

    /** The run's cues in their order. */
    List<String> cues(List<String> classes, Random random) {
        List<String> turn = new ArrayList<>(classes);
        Collections.shuffle(turn, random);
        List<String> cues = new ArrayList<>();
        for (int i = 0; i < requireNonNullElse(trials, trialsPerClass * classes.size()); i++) {
            cues.add(turn.get(order == Order.BALANCED ? i % turn.size() : random.nextInt(turn.size())));
        }
        Collections.shuffle(cues, random);
        return cues;
    }
}
