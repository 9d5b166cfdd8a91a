package org.rolandic.decoding;

import java.nio.file.Path;
import java.util.List;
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
 * @param lambda the weight of a multitask prior, or zero to choose it by cross-validation
 */
public record Pipeline(
        String method,
        double trialStart,
        double trialEnd,
        double forget,
        double lambda,
        Init init,
        Trials trials,
        FeatureSpec features) {
    public static final double LONGEST_TRIAL_SECONDS = 20;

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

    public static Pipeline of(String method, Trials trials, FeatureSpec features) {
        return new Pipeline(method, 0.5, 4, 0, 0, Init.ONES, trials, features);
    }

    /** A method's own pipeline, or that of a YAML file. */
    public static Pipeline named(String methodOrFile) {
        if (!methodOrFile.matches("(?i).*\\.ya?ml")) {
            return Methods.named(methodOrFile).pipeline();
        }
        Path file = Path.of(methodOrFile);
        PipelineFile settings = Yaml.read(file, PipelineFile.class);
        try {
            return settings.pipeline();
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    /** The pipeline on the channels that some recordings share. */
    public Pipeline on(List<String> channels) {
        return new Pipeline(method, trialStart, trialEnd, forget, lambda, init, trials, features.on(channels));
    }

    public Pipeline with(Trials other) {
        return new Pipeline(method, trialStart, trialEnd, forget, lambda, init, other, features);
    }

    public Block firstBlock() {
        return features.blocks().get(0);
    }

    public int channelCount() {
        return firstBlock().channels().size();
    }
}
