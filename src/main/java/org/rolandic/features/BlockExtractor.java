package org.rolandic.features;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rolandic.signal.Band;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rounding;
import org.rolandic.signal.Rows;

/** Computes one block's vector, with NaN for absent channels, and keeps its running centre. */
final class BlockExtractor {
    /** A change of power by more than this factor is a change of gain or unit, not of the brain. */
    private static final double LEVEL_JUMP = 30;

    private final List<Wiring.Lead> leads;
    private final BandSignals signals;
    private final Part[] parts;
    private final double leastShare;
    private final int ticksPerMove;
    private double level = Double.NaN;
    private int ticks;
    private long moves;

    private record Part(Feature feature, double[] values, double[] sum, int[] places) {}

    BlockExtractor(FeatureSpec spec, int index, Wiring wiring, int ticksPerMove, Rounding rounding) {
        Block block = spec.blocks().get(index);
        this.ticksPerMove = ticksPerMove;
        leads = wiring.blocks().get(index);
        signals = new BandSignals(spec, block, leads, wiring.used());
        leastShare = spec.recentre() > 0 ? 1 / spec.recentre() : 0;
        parts = block.kinds().stream()
                .map(kind -> {
                    List<Block.Group> groups = spec.groups(index).stream()
                            .filter(group -> group.kind() == kind)
                            .toList();
                    int[] places = places(groups, block.channels().size());
                    return new Part(
                            feature(kind, groups.stream().map(Block.Group::band).toList(), rounding),
                            new double[places.length],
                            new double[places.length],
                            places);
                })
                .toArray(Part[]::new);
    }

    private Feature feature(Kind kind, List<Band> bands, Rounding rounding) {
        return switch (kind) {
            case AM -> new Centred(ChannelFeatures.amplitude(signals), bands.size(), signals.channels);
            case FM ->
                new Centred(ChannelFeatures.frequency(signals, bands.size(), rounding), bands.size(), signals.channels);
            case POWER -> new Centred(ChannelFeatures.logPower(signals, bands), bands.size(), signals.channels);
            case TANGENT -> new Tangent(signals, bands.size(), rounding);
            case COVARIANCE -> new Covariances(signals, bands.size());
            case SPECTRUM -> new WhiteSpectrum(signals, bands);
            case SLOW -> ChannelFeatures.slow(signals);
            case SIGNAL -> ChannelFeatures.signal(signals);
        };
    }

    private int[] places(List<Block.Group> groups, int channels) {
        IntStream.Builder places = IntStream.builder();
        for (Block.Group group : groups) {
            for (int i = 0; i < leads.size(); i++) {
                int place = leads.get(i).place();
                if (group.kind().pairwise()) {
                    leads.subList(i, leads.size())
                            .forEach(other ->
                                    places.add(group.start() + Matrices.triangleIndex(place, other.place(), channels)));
                } else {
                    places.add(group.start() + place);
                }
            }
        }
        return places.build().toArray();
    }

    void push(double[] sample) {
        signals.push(sample);
        for (Part part : parts) {
            part.feature().slide();
        }
    }

    /** Whether the centre fits the signal. It does not at the start, nor after a change of gain. */
    private boolean centred() {
        double ratio = signals.variance.meanSquare() / level;
        return leastShare == 0 || (ratio < LEVEL_JUMP && ratio > 1 / LEVEL_JUMP);
    }

    /** Returns false if the window has no usable features. */
    boolean compute(double[] vector) {
        if (!centred()) {
            return false;
        }
        Arrays.fill(vector, Double.NaN);
        for (Part part : parts) {
            double[] values = part.values();
            part.feature().compute(values);
            if (!Rows.finite(values)) {
                return false;
            }
            for (int i = 0; i < values.length; i++) {
                vector[part.places()[i]] = values[i];
            }
        }
        return true;
    }

    /** Lets the centre follow the window just computed, or start anew where that failed. */
    void recentre(boolean computed) {
        if (leastShare == 0) {
            return;
        }
        if (!computed) {
            level = signals.variance.meanSquare();
            ticks = 0;
            moves = 0;
            for (Part part : parts) {
                Arrays.fill(part.sum(), 0);
                part.feature().restart();
            }
            return;
        }
        for (Part part : parts) {
            Rows.addScaled(part.sum(), 1.0 / ticksPerMove, part.values());
        }
        if (++ticks == ticksPerMove) {
            ticks = 0;
            double share = Math.max(1.0 / ++moves, leastShare);
            level *= Math.pow(signals.variance.meanSquare() / level, share);
            for (Part part : parts) {
                part.feature().move(part.sum(), share);
                Arrays.fill(part.sum(), 0);
            }
        }
    }

    /** Takes over the centre of the same block, if that had all of these channels. */
    void inherit(BlockExtractor earlier) {
        int[] kept = leads.stream().mapToInt(earlier.leads::indexOf).toArray();
        if (Arrays.stream(kept).allMatch(index -> index >= 0)) {
            level = earlier.level;
            moves = earlier.moves;
            for (int p = 0; p < parts.length; p++) {
                parts[p].feature().inherit(earlier.parts[p].feature(), kept);
            }
        }
    }
}
