package org.rolandic.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Pipeline;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.signal.Rows;

/** The features of the newest sound windows. Trials are cut from it, so a marker may come late. */
final class WindowHistory {
    private static final double SECONDS = Pipeline.LONGEST_TRIAL_SECONDS + 5;

    /** A trial needs this share of its windows to be sound. */
    private static final double LEAST_SOUND = 1.0 / 3;

    private final FeatureSpec spec;
    private final double[][][] features;
    private final long[] samples;
    private long count;

    /** A trial's features, and some of its windows, half a window apart. */
    record Summary(double[][] features, List<double[][]> windows) {}

    WindowHistory(FeatureSpec spec) {
        this.spec = spec;
        samples = new long[(int) (SECONDS * spec.rate() / spec.hopLength())];
        features = new double[samples.length][][];
        Arrays.setAll(features, i -> spec.newWindow());
    }

    /** Where to compute the next window. It only counts once it is kept. */
    double[][] next() {
        return features[(int) (count % samples.length)];
    }

    void keep(long sample) {
        samples[(int) (count++ % samples.length)] = sample;
    }

    /** Sums up the windows that end from sample {@code first} to {@code last}, or gives null if too few are sound. */
    @Nullable
    Summary between(long first, long last, double inputRate) {
        List<double[][]> found = new ArrayList<>();
        for (long position = Math.max(0, count - samples.length + 1); position < count; position++) {
            int slot = (int) (position % samples.length);
            if (samples[slot] >= first && samples[slot] <= last) {
                found.add(features[slot]);
            }
        }
        if (found.isEmpty()
                || found.size() < LEAST_SOUND * (last - first) / inputRate * spec.rate() / spec.hopLength()) {
            return null;
        }
        int stride = Math.max(1, spec.windowLength() / spec.hopLength() / 2);
        List<double[][]> some = IntStream.iterate(0, i -> i < found.size(), i -> i + stride)
                .mapToObj(found::get)
                .toList();
        double[][] trial = new double[spec.blocks().size()][];
        Arrays.setAll(
                trial,
                b -> spec.blocks().get(b).kinds().contains(Kind.SIGNAL)
                        ? Rows.concat(some.stream().map(window -> window[b]).toArray(double[][]::new))
                        : Rows.mean(found.stream().map(window -> window[b]).toList()));
        return new Summary(trial, some);
    }
}
