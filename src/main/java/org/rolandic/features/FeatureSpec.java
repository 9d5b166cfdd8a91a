package org.rolandic.features;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.cleaning.Clean;
import org.rolandic.signal.Band;
import org.rolandic.stream.Electrode;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * All that decides a window's features.
 *
 * @param rate the working rate in Hz, to which every stream is resampled
 * @param window its length in seconds
 * @param hop seconds from one window to the next
 * @param recentre the time constant in seconds of the running centre, or zero for none
 * @param clean how artefacts are taken out of the stream first
 */
public record FeatureSpec(
        double rate,
        double window,
        double hop,
        double recentre,
        List<Block> blocks,

        @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = FeatureSpec.Uncleaned.class)
        Clean clean) {
    /** The highest frequency of a band, as a share of the rate, that resampling leaves usable. */
    static final double USABLE_SHARE = 0.4;

    private static final int MOST_FEATURES = 100_000;
    private static final double LOWEST_SAFE_HERTZ = 7;

    /** Leaves {@code clean: none} out of a file, as version 1 has it. */
    static final class Uncleaned {
        @Override
        public boolean equals(@Nullable Object value) {
            return value == Clean.NONE;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    public FeatureSpec {
        clean = Objects.requireNonNullElse(clean, Clean.NONE);
        InputException.require(rate >= 20 && rate <= 2000, "The working rate must be from 20 to 2000 Hz, not " + rate);
        InputException.require(
                window >= 0.1 && window <= 8 && window * rate >= 8,
                "The window must be from 0.1 to 8 s and hold 8 samples, not " + window);
        InputException.require(
                hop >= 0.01 && hop * rate >= 0.5 && hop <= window,
                "The hop must be from 0.01 s, and one sample, to one window, not " + hop);
        InputException.require(
                recentre == 0 || recentre >= 5, "recentre must be 0 (off) or at least 5 s, not " + recentre);
        InputException.require(
                blocks != null
                        && !blocks.isEmpty()
                        && blocks.size() <= 6
                        && blocks.stream().allMatch(Objects::nonNull),
                "A pipeline needs from 1 to 6 blocks");
        for (Block block : blocks) {
            List<Block.Group> groups = block.groups((int) Math.round(window * rate));
            InputException.require(
                    !groups.isEmpty()
                            && groups.stream().mapToLong(Block.Group::size).sum() <= MOST_FEATURES,
                    "A block must have from 1 to " + MOST_FEATURES + " features");
            Stream.concat(block.bands().stream(), groups.stream().map(Block.Group::band))
                    .forEach(band -> InputException.require(
                            band.high() <= USABLE_SHARE * rate,
                            "The band " + band + " needs a working rate of " + Text.number(band.high() / USABLE_SHARE)
                                    + " Hz or more: set `rate`"));
        }
    }

    public FeatureSpec(double rate, double window, double hop, double recentre, List<Block> blocks) {
        this(rate, window, hop, recentre, blocks, Clean.NONE);
    }

    /** One second every 40 ms at 100 Hz. */
    public static FeatureSpec of(double recentre, Block... blocks) {
        return new FeatureSpec(100, 1, 0.04, recentre, List.of(blocks));
    }

    public FeatureSpec on(List<String> available) {
        return new FeatureSpec(
                rate,
                window,
                hop,
                recentre,
                blocks.stream().map(block -> block.on(available)).toList(),
                clean);
    }

    public int windowLength() {
        return (int) Math.round(window * rate);
    }

    public int hopLength() {
        return (int) Math.round(hop * rate);
    }

    public List<Block.Group> groups(int block) {
        return blocks.get(block).groups(windowLength());
    }

    public int size(int block) {
        return groups(block).stream().mapToInt(Block.Group::size).sum();
    }

    /** Room for the features of one window. */
    public double[][] newWindow() {
        return IntStream.range(0, blocks.size())
                .mapToObj(b -> new double[size(b)])
                .toArray(double[][]::new);
    }

    public List<String> channels() {
        return blocks.stream()
                .flatMap(block -> block.channels().stream())
                .distinct()
                .toList();
    }

    Stream<Band> bands() {
        return IntStream.range(0, blocks.size())
                .boxed()
                .flatMap(b -> groups(b).stream())
                .map(Block.Group::band);
    }

    /** Whether it uses slow bands, frontal electrodes or electrodes of unknown place, which can carry eye movements. Cleaning reads the frontal ones. */
    public boolean openToEyes() {
        return clean != Clean.NONE
                || bands().anyMatch(band -> band.low() < LOWEST_SAFE_HERTZ)
                || channels().stream()
                        .anyMatch(name ->
                                Electrode.of(name).map(Electrode::nearEyes).orElse(true));
    }
}
