package org.rolandic.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rolandic.decoding.Course;
import org.rolandic.decoding.Pipeline;
import org.rolandic.features.FeatureSpec;

/** A few sound windows a second, in trials and between them, from which each trial's {@link Course} is taken. */
final class Glimpses {
    /** A multiple of the recentring's tick, whose windows are computed even where only trials are wanted. */
    private static final double LEAST_SPACING_SECONDS = 0.4;

    private static final double PAUSE_SECONDS = 2.5;

    /** After a trial, a person needs this long to stop. */
    private static final double STOPPING_SECONDS = 0.5;

    private static final int LEAST_IN_PAUSE = 2;
    private static final double LATE_MARKER_SECONDS = 5;

    private final Pipeline pipeline;
    private final FeatureSpec spec;
    private final double rate;
    private final double spacing;
    private final double[][][] features;
    private final long[] samples;
    private long count;

    Glimpses(Pipeline pipeline, double rate) {
        this.pipeline = pipeline;
        spec = pipeline.features();
        this.rate = rate;
        spacing = Math.ceil(LEAST_SPACING_SECONDS / spec.hop() - 1e-9) * spec.hop();
        samples = new long
                [(int) Math.ceil((PAUSE_SECONDS + pipeline.openTrialSeconds() + LATE_MARKER_SECONDS) / spacing)];
        features = new double[samples.length][][];
        Arrays.setAll(features, i -> spec.newWindow());
    }

    /** These, if they serve the pipeline as well, or else new ones. */
    Glimpses under(Pipeline next) {
        return next.equals(pipeline) ? this : new Glimpses(next, rate);
    }

    void offer(long sample, double[][] window) {
        if (count == 0 || (sample - samples[slot(count - 1)]) / rate > spacing - spec.hop() / 2) {
            for (int b = 0; b < window.length; b++) {
                System.arraycopy(window[b], 0, features[slot(count)][b], 0, window[b].length);
            }
            samples[slot(count++)] = sample;
        }
    }

    private int slot(long position) {
        return (int) (position % samples.length);
    }

    /** The course of a trial between two samples, given the one at which the person last stopped trying. */
    Course course(long cue, long end, long lastTried) {
        double pauseFrom = Math.max(cue - PAUSE_SECONDS * rate, lastTried + (STOPPING_SECONDS + spec.window()) * rate);
        List<Course.Glimpse> glimpses = new ArrayList<>();
        List<double[]> pause = new ArrayList<>();
        for (long position = Math.max(0, count - samples.length); position < count; position++) {
            long sample = samples[slot(position)];
            double[][] window = features[slot(position)];
            if (sample > cue && sample <= end) {
                glimpses.add(new Course.Glimpse(
                        (sample - cue) / rate,
                        Arrays.stream(window).map(double[]::clone).toArray(double[][]::new)));
            } else if (sample >= pauseFrom && sample <= cue) {
                pause.add(window[window.length - 1].clone());
            }
        }
        return new Course(glimpses, spacing, pause.size() < LEAST_IN_PAUSE ? List.of() : pause);
    }
}
