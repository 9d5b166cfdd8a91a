package org.rolandic.decoding;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.cleaning.Clean;
import org.rolandic.features.AlphaPeak;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.features.Reference;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;
import org.rolandic.signal.Band;
import org.rolandic.support.InputException;

/** A pipeline as users write it. What it leaves out comes from the method; channels and bands apply to every block. */
public record PipelineFile(
        @Nullable String method,
        @Nullable Double rate,
        @Nullable Double window,
        @Nullable Double hop,
        @Nullable Double recentre,
        @Nullable Clean clean,
        @Nullable Double trialStart,
        @Nullable Double trialEnd,
        @Nullable Double forget,
        @Nullable Double lambda,
        @Nullable Double adaptLambda,
        @Nullable Double leastAccuracy,
        @Nullable Boolean retrain,
        Pipeline.@Nullable Init init,
        Pipeline.@Nullable Trials trials,
        @Nullable List<String> channels,
        @Nullable List<BandFile> bands,
        @Nullable Double alphaPeak,
        @Nullable String eyesClosed,
        @Nullable String eyesOpen,
        @Nullable List<BlockFile> blocks) {
    /** Where {@code channels} widens a method's own tangent block, as many as can still be adapted. */
    private static final int MOST_PAIRED_CHANNELS = 34;

    /** A pair of edges, or the word {@code alpha}, for which the band is null. */
    public record BandFile(@Nullable Band band) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static BandFile of(JsonNode node) {
            if (node.asText().equalsIgnoreCase("alpha")) {
                return new BandFile(null);
            }
            InputException.require(
                    node.size() == 2 && node.path(0).isNumber() && node.path(1).isNumber(),
                    "Bands are pairs in Hz or the word alpha, such as [[4, 8], alpha]");
            return new BandFile(new Band(node.get(0).asDouble(), node.get(1).asDouble()));
        }
    }

    public record BlockFile(
            List<Kind> kinds,
            @Nullable List<String> channels,
            int limit,
            @Nullable Reference reference,
            @Nullable List<BandFile> bands) {
        public BlockFile {
            Block.requireKinds(kinds);
        }
    }

    /** Files that it names lie relative to the folder. Each setting that will have no effect gets a warning. */
    public Pipeline pipeline(Path folder, Consumer<String> warnings) {
        return pipeline(requireNonNullElse(method, Methods.DEFAULT), folder, warnings);
    }

    /** These settings for another method. */
    public Pipeline pipeline(String name, Path folder, Consumer<String> warnings) {
        Method chosen = Methods.named(name);
        Pipeline usual = chosen.pipeline();
        FeatureSpec features = usual.features();
        Band alpha = namesAlpha() ? alpha(folder).band() : null;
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
                        (blocks == null
                                        ? features.blocks().stream()
                                        : blocks.stream().map(block -> block(block, alpha)))
                                .map(block -> overridden(block, alpha))
                                .toList(),
                        requireNonNullElse(clean, features.clean())),
                new Pipeline.PriorSettings(
                        requireNonNullElse(adaptLambda, 0.0),
                        requireNonNullElse(leastAccuracy, 0.0),
                        requireNonNullElse(retrain, false)));
        chosen.check(pipeline);
        IgnoredSettings.of(this, chosen, pipeline).forEach(warnings);
        return pipeline;
    }

    boolean namesAlpha() {
        return Stream.concat(
                        Stream.ofNullable(bands),
                        Stream.ofNullable(blocks)
                                .flatMap(List::stream)
                                .filter(Objects::nonNull)
                                .flatMap(block -> Stream.ofNullable(block.bands())))
                .flatMap(List::stream)
                .anyMatch(band -> band != null && band.band() == null);
    }

    private AlphaPeak alpha(Path folder) {
        if (alphaPeak != null) {
            return new AlphaPeak(alphaPeak);
        }
        if (eyesClosed == null) {
            throw new InputException("The band `alpha` needs `eyesClosed`, a recording at rest, or `alphaPeak` in Hz");
        }
        return AlphaPeak.of(rest(folder, eyesClosed), eyesOpen == null ? null : rest(folder, eyesOpen));
    }

    private static Recording rest(Path folder, String file) {
        return Recordings.read(folder.resolve(file)).get(0);
    }

    private static List<Band> resolved(List<BandFile> written, @Nullable Band alpha) {
        InputException.require(written.stream().allMatch(Objects::nonNull), "One of the bands is empty");
        return written.stream()
                .map(band -> requireNonNullElse(band.band(), alpha))
                .toList();
    }

    private static Block block(@Nullable BlockFile written, @Nullable Band alpha) {
        if (written == null) {
            throw new InputException("One of the blocks is empty");
        }
        Block block = new Block(
                written.kinds(),
                requireNonNullElse(written.channels(), Block.MOTOR),
                written.limit(),
                requireNonNullElse(written.reference(), Reference.NONE),
                Block.MU_AND_BETA);
        return written.bands() == null ? block : block.in(resolved(written.bands(), alpha));
    }

    private Block overridden(Block block, @Nullable Band alpha) {
        Block banded = bands == null ? block : block.in(resolved(bands, alpha));
        return channels == null
                ? banded
                : banded.with(
                        channels, blocks == null && block.kinds().contains(Kind.TANGENT) ? MOST_PAIRED_CHANNELS : 0);
    }
}
