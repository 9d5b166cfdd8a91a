package org.rolandic.bench;

import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.rolandic.features.Extractor;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Wiring;
import org.rolandic.signal.Rounding;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Montage;

/** One hop of 64 channels at 500 Hz: resampling, the common average, two bands, AM and FM. */
@State(Scope.Thread)
public class FeaturesBenchmark {
    private final double[][] signal = Fixtures.signal(64, 500, 4);
    private final Montage montage = Montage.of(Layout.of("Simulated", 500, Fixtures.cap(64)), Mapping.NONE);
    private final FeatureSpec spec = Fixtures.allChannels().features().on(montage.names());
    private final Extractor extractor =
            new Extractor(spec, montage, Wiring.of(spec, montage, Set.of()), 0, Rounding.FAST);
    private final double[][] features = spec.newWindow();
    private int next;

    @Benchmark
    public double[][] window() {
        do {
            extractor.push(signal[next]);
            next = (next + 1) % signal.length;
        } while (!extractor.nextWindow());
        extractor.compute(features);
        if (extractor.recentreDue()) {
            extractor.recentre();
        }
        return features;
    }
}
