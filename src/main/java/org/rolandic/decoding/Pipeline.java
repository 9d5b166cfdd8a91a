package org.rolandic.decoding;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;
import org.rolandic.support.Yaml;

/**
 * A method with all its settings.
 *
 * @param trialStart seconds from a cue to the start of its first window
 * @param trialEnd seconds from a cue to the end of its trial, unless the trial is ended otherwise
 * @param forget the share of what was learned that each new trial takes away
 * @param lambda the weight of a prior or a penalty in training, or zero to choose it by cross-validation
 * @param prior null only in a pipeline of format version 1
 */
public record Pipeline(
        String method,
        double trialStart,
        double trialEnd,
        double forget,
        double lambda,
        Init init,
        Trials trials,
        FeatureSpec features,
        @Nullable PriorSettings prior) {
    public static final double LONGEST_TRIAL_SECONDS = 120;

    /** How long a trial without a label or a length waits to be ended, unless the pipeline's trials are longer. */
    public static final double OPEN_TRIAL_SECONDS = 20;

    /**
     * How a multitask prior is made and used.
     *
     * @param adaptLambda its weight against the user's own trials, or zero to choose it by cross-validation
     * @param leastAccuracy a task that scores less on its own trials is left out
     * @param retrain whether the model keeps its trials, to train the prior again with each session added
     */
    public record PriorSettings(double adaptLambda, double leastAccuracy, boolean retrain) {
        static final PriorSettings USUAL = new PriorSettings(0, 0, false);

        public PriorSettings {
            InputException.require(
                    adaptLambda >= 0 && Double.isFinite(adaptLambda),
                    "adaptLambda must be 0 (chosen) or above, not " + adaptLambda);
            InputException.require(
                    leastAccuracy >= 0 && leastAccuracy < 1,
                    "leastAccuracy is a share from 0 to 1, such as 0.6, not " + leastAccuracy);
        }
    }

    /** Where the spatial weights of a feature decomposition start. */
    public enum Init {
        ONES,
        POOLED
    }

    /** The trials on which a method is refitted, beside those that it learns while it runs. */
    public enum Trials {
        /** One training folder counts as the user's own. Several only give the first fit. */
        AUTO,
        /** None, and there is no first fit. */
        OWN,
        /** All training trials. */
        POOLED
    }

    public Pipeline {
        InputException.require(
                trialStart >= 0 && trialStart + features.window() <= trialEnd && trialEnd <= LONGEST_TRIAL_SECONDS,
                "A trial must start at 0 s or later, hold one window, and end by " + Text.number(LONGEST_TRIAL_SECONDS)
                        + " s");
        InputException.require(forget >= 0 && forget <= 0.5, "forget must be from 0 to 0.5, not " + forget);
        InputException.require(
                lambda >= 0 && Double.isFinite(lambda), "lambda must be 0 (chosen) or above, not " + lambda);
    }

    public Pipeline(
            String method,
            double trialStart,
            double trialEnd,
            double forget,
            double lambda,
            Init init,
            Trials trials,
            FeatureSpec features) {
        this(method, trialStart, trialEnd, forget, lambda, init, trials, features, PriorSettings.USUAL);
    }

    public static Pipeline of(String method, Trials trials, FeatureSpec features) {
        return new Pipeline(method, 0.5, 4, 0, 0, Init.POOLED, trials, features);
    }

    /** A method's own pipeline, that of a paradigm, or that of a YAML file. */
    public static Pipeline named(String nameOrFile) {
        return named(nameOrFile, warning -> {});
    }

    /** The same, with a warning for each setting of a file that will have no effect. */
    public static Pipeline named(String nameOrFile, Consumer<String> warnings) {
        if (!nameOrFile.matches("(?i).*\\.ya?ml")) {
            return Presets.named(nameOrFile)
                    .orElseGet(() -> Methods.named(nameOrFile).pipeline());
        }
        Path file = Path.of(nameOrFile);
        PipelineFile settings = Yaml.readNonEmpty(file, PipelineFile.class);
        try {
            return settings.pipeline(file.resolveSibling(""), warning -> warnings.accept(file + ": " + warning));
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    /** The pipeline on the channels that some recordings share. */
    public Pipeline on(List<String> channels) {
        return new Pipeline(method, trialStart, trialEnd, forget, lambda, init, trials, features.on(channels), prior);
    }

    public Pipeline with(Trials other) {
        return new Pipeline(method, trialStart, trialEnd, forget, lambda, init, other, features, prior);
    }

    public PriorSettings priorSettings() {
        return requireNonNullElse(prior, PriorSettings.USUAL);
    }

    /** Whether it comes from a version 1 file. Such a model is refitted as it was then, so that its sessions replay. */
    public boolean firstRelease() {
        return prior == null;
    }

    public double openTrialSeconds() {
        return Math.max(OPEN_TRIAL_SECONDS, trialEnd);
    }

    public Block firstBlock() {
        return features.blocks().get(0);
    }

    public int channelCount() {
        return firstBlock().channels().size();
    }
}
