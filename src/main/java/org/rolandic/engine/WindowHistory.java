package org.rolandic.engine;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Pipeline;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.signal.Rows;

/**
 * The features of the newest sound windows. Trials are cut from it, so a marker may come late. It grows beyond its usual
 * size only for as long as it holds a long trial.
 */
final class WindowHistory {
    private static final double LATE_SECONDS = 5;
    private static final double USUAL_SECONDS = Pipeline.OPEN_TRIAL_SECONDS + LATE_SECONDS;

    /** A trial needs this share of its windows to be sound. */
    private static final double LEAST_SOUND = 1.0 / 3;

    private final FeatureSpec spec;
    private final double inputRate;
    private final int usual;

    /** From the oldest window to the newest, and then the one that is being computed. */
    private final Deque<Slot> slots;

    private Span held = Span.NONE;

    /** A trial's features, and some of its windows, half a window apart. */
    record Summary(double[][] features, List<double[][]> windows) {}

    /** The windows that end from sample {@code first} to {@code last}. */
    record Span(long first, long last) {
        static final Span NONE = new Span(0, -1);

        boolean has(Slot slot) {
            return slot.sample >= first && slot.sample <= last;
        }
    }

    private static final class Slot {
        private static final long UNUSED = Long.MIN_VALUE;

        final double[][] features;
        long sample = UNUSED;

        Slot(FeatureSpec spec) {
            features = spec.newWindow();
        }
    }

    WindowHistory(FeatureSpec spec, double inputRate) {
        this.spec = spec;
        this.inputRate = inputRate;
        usual = (int) (USUAL_SECONDS * spec.rate() / spec.hopLength());
        slots = new ArrayDeque<>(usual + 1);
        Stream.generate(() -> new Slot(spec)).limit(usual).forEach(slots::add);
    }

    void hold(Span trial) {
        held = trial;
    }

    /** Where to compute the next window. It only counts once it is kept. */
    double[][] next() {
        return slots.getLast().features;
    }

    void keep(long sample) {
        slots.getLast().sample = sample;
        if (needed(slots.getFirst(), sample)) {
            slots.add(new Slot(spec));
            return;
        }
        Slot oldest = slots.remove();
        while (slots.size() >= usual && !needed(slots.getFirst(), sample)) {
            slots.remove();
        }
        oldest.sample = Slot.UNUSED;
        slots.add(oldest);
    }

    private boolean needed(Slot slot, long now) {
        return held.has(slot) && now <= held.last() + LATE_SECONDS * inputRate;
    }

    int size() {
        return slots.size();
    }

    /** Sums up the windows that end from sample {@code first} to {@code last}, or gives null if too few are sound. */
    @Nullable
    Summary between(long first, long last) {
        List<double[][]> found = slots.stream()
                .filter(new Span(first, last)::has)
                .map(slot -> slot.features)
                .toList();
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
