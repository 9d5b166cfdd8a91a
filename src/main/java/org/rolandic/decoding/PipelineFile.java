package org.rolandic.decoding;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.signal.Band;
import org.rolandic.support.InputException;

/** A pipeline as users write it. What it leaves out comes from the method; channels and bands apply to every block. */
public record PipelineFile(
        @Nullable String method,
        @Nullable Double rate,
        @Nullable Double window,
        @Nullable Double hop,
        @Nullable Double recentre,
        @Nullable Double trialStart,
        @Nullable Double trialEnd,
        @Nullable Double forget,
        @Nullable Double lambda,
        Pipeline.@Nullable Init init,
        Pipeline.@Nullable Trials trials,
        @Nullable List<String> channels,
        @Nullable List<Band> bands,
        @Nullable List<Block> blocks) {

    public Pipeline pipeline() {
        return pipeline(requireNonNullElse(method, Methods.DEFAULT));
    }

    /** These settings for another method. */
    public Pipeline pipeline(String name) {
        Method chosen = Methods.named(name);
        Pipeline usual = chosen.pipeline();
        FeatureSpec features = usual.features();
        Pipeline pipeline = new Pipeline(
                usual.method(),
                requireNonNullElse(trialStart, usual.trialStart()),
                requireNonNullElse(trialEnd, usual.trialEnd()),
                requireNonNullElse(forget, usual.forget()),
                requireNonNullElse(lambda, usual.lambda()),
                requireNonNullElse(init, usual.init()),
                requireNonNullElse(trials, usual.trials()),
                new FeatureSpec(
                        requireNonNullElse(rate, features.rate()),
                        requireNonNullElse(window, features.window()),
                        requireNonNullElse(hop, features.hop()),
                        requireNonNullElse(recentre, features.recentre()),
                        requireNonNullElse(blocks, features.blocks()).stream()
                                .map(this::overridden)
                                .toList()));
        chosen.check(pipeline);
        return pipeline;
    }

    private Block overridden(@Nullable Block block) {
        if (block == null) {
            throw new InputException("One of the blocks is empty");
        }
        return new Block(
                block.kinds(),
                requireNonNullElse(channels, block.channels()),
                channels == null ? block.limit() : 0,
                block.reference(),
                requireNonNullElse(bands, block.bands()));
    }
}
