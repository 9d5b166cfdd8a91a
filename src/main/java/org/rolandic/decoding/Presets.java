package org.rolandic.decoding;

import java.util.List;
import java.util.Optional;
import org.rolandic.cleaning.Clean;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.features.Reference;
import org.rolandic.signal.Band;

/** The pipelines of the two paradigms with which Jayaram's thesis worked with people who have ALS. */
final class Presets {
    /** Long against a trial, so that the centre does not take the trial's own change away. */
    private static final double RECENTRE_SECONDS = 600;

    private static final Block THETA_AND_ALPHA = new Block(
            List.of(Kind.AM, Kind.FM),
            List.of("Fz", "Pz"),
            0,
            Reference.NONE,
            List.of(new Band(4, 8), new Band(8, 13)));

    private static final Block SEVEN_BANDS = Block.of(Reference.AVERAGE, Block.MU_AND_BETA, Kind.POWER)
            .with(Block.ALL, 0)
            .in(List.of(
                    new Band(1, 5),
                    new Band(5, 8),
                    new Band(8, 12),
                    new Band(12, 20),
                    new Band(20, 30),
                    new Band(30, 70),
                    new Band(70, 90)));

    private Presets() {}

    static Optional<Pipeline> named(String name) {
        return switch (name) {
            case "memory-arithmetic" ->
                Optional.of(of("multitask-linear", Pipeline.Init.POOLED, 35, 100, THETA_AND_ALPHA, Clean.NONE));
            case "neurofeedback" ->
                Optional.of(of("multitask-linear-fd", Pipeline.Init.ONES, 60, 250, SEVEN_BANDS, Clean.SOBI));
            default -> Optional.empty();
        };
    }

    private static Pipeline of(
            String method, Pipeline.Init init, double trialEnd, double rate, Block block, Clean clean) {
        return new Pipeline(
                method,
                0.5,
                trialEnd,
                0,
                0,
                init,
                Pipeline.Trials.AUTO,
                new FeatureSpec(rate, 2, 0.2, RECENTRE_SECONDS, List.of(block), clean),
                new Pipeline.PriorSettings(0, 0, true));
    }
}
