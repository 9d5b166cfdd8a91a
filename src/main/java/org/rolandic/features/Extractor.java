package org.rolandic.features;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rolandic.signal.Resampler;
import org.rolandic.signal.Rounding;
import org.rolandic.stream.Montage;

/** Turns the samples of one stream into windows of features. It allocates nothing per window for the default kinds. */
public final class Extractor {
    /** The centre looks at five windows a second, and moves once a second. */
    private static final double TICK_SECONDS = 0.2;

    private final FeatureSpec spec;
    private final Wiring wiring;
    private final int[] sources;
    private final double[] input;
    private final double[] resampled;
    private final Resampler resampler;
    private final @Nullable BlockExtractor[] blocks;
    private final boolean[] computed;
    private final int hop;
    private final long samplesPerTick;
    private final long firstFull;

    /** An extractor for rows that hold the montage's channels, the first of which is sample {@code firstInput}. */
    public Extractor(FeatureSpec spec, Montage montage, Wiring wiring, long firstInput, Rounding rounding) {
        this.spec = spec;
        this.wiring = wiring;
        sources = wiring.used().stream().mapToInt(montage.names()::indexOf).toArray();
        input = new double[sources.length];
        resampled = new double[sources.length];
        resampler = new Resampler(montage.rate(), spec.rate(), sources.length, firstInput);
        hop = spec.hopLength();
        samplesPerTick = hop * Math.max(1, Math.round(TICK_SECONDS / spec.hop()));
        firstFull = resampler.position() + spec.windowLength();
        int ticksPerMove = (int) Math.max(1, Math.round(spec.rate() / (double) samplesPerTick));
        blocks = new BlockExtractor[spec.blocks().size()];
        computed = new boolean[blocks.length];
        for (int b = 0; b < blocks.length; b++) {
            blocks[b] = wiring.blocks().get(b).isEmpty()
                    ? null
                    : new BlockExtractor(spec, b, wiring, ticksPerMove, rounding);
        }
    }

    public FeatureSpec spec() {
        return spec;
    }

    public Wiring wiring() {
        return wiring;
    }

    /** The places in the montage of the channels that are read. */
    public int[] sources() {
        return sources;
    }

    public void push(double[] sample) {
        for (int c = 0; c < sources.length; c++) {
            input[c] = sample[sources[c]];
        }
        resampler.push(input);
    }

    /** Works up to the next window that is due. Call it after each push until it returns false. */
    public boolean nextWindow() {
        while (resampler.pull(resampled)) {
            for (BlockExtractor block : blocks) {
                if (block != null) {
                    block.push(resampled);
                }
            }
            if (resampler.position() % hop == 0 && resampler.position() >= firstFull) {
                return true;
            }
        }
        return false;
    }

    /** Writes the window's features, or returns false while the centre does not fit the signal. */
    public boolean compute(double[][] features) {
        boolean all = true;
        for (int b = 0; b < blocks.length; b++) {
            BlockExtractor block = blocks[b];
            if (block == null) {
                Arrays.fill(features[b], Double.NaN);
            } else {
                computed[b] = block.compute(features[b]);
                all &= computed[b];
            }
        }
        return all;
    }

    /** Whether this window counts toward the centre. If so, and the signal is sound, compute it and then recentre. */
    public boolean recentreDue() {
        return spec.recentre() > 0 && resampler.position() % samplesPerTick == 0;
    }

    public void recentre() {
        for (int b = 0; b < blocks.length; b++) {
            BlockExtractor block = blocks[b];
            if (block != null) {
                block.recentre(computed[b]);
            }
        }
    }

    /** Takes over whatever centres of another extractor still apply. */
    public void inherit(Extractor earlier) {
        if (earlier.spec.rate() != spec.rate() || earlier.spec.window() != spec.window() || spec.recentre() == 0) {
            return;
        }
        for (int b = 0; b < blocks.length; b++) {
            int same = earlier.spec.blocks().indexOf(spec.blocks().get(b));
            BlockExtractor from = same < 0 ? null : earlier.blocks[same];
            BlockExtractor block = blocks[b];
            if (from != null && block != null) {
                block.inherit(from);
            }
        }
    }
}
