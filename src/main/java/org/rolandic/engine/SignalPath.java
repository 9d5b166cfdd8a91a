package org.rolandic.engine;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.features.Extractor;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Wiring;
import org.rolandic.signal.RowRing;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Montage;
import org.rolandic.stream.SampleClock;

/** The way of one connected stream: its clock, its quality, and the windows of one feature specification. */
final class SignalPath {
    static final String OK = "ok";

    /** New features catch up from this much signal, so that a swap skips no window and keeps the open trial. */
    private static final double CATCH_UP_SECONDS = 8;

    /** The filters ring for about this long after a fault. */
    private static final double SETTLE_SECONDS = 0.25;

    /** Receives the windows. */
    interface Output {
        /** Whether the window that ends at this sample is needed. */
        boolean wants(long sample);

        /** The features are null unless the quality is {@code ok}, and are reused later. */
        void window(long sample, String quality, double @Nullable [][] features);
    }

    final Montage montage;
    final SampleClock clock;

    private final Output output;
    private final Conditioner conditioner;
    private final QualityMonitor monitor;
    private final RowRing recent;

    /** For each recent sample, whether the window before it was sound. */
    private final boolean[] sound;

    private @Nullable Extractor extractor;
    private @Nullable WindowHistory history;
    private List<String> excluded = List.of();
    private long lastGap = Long.MIN_VALUE / 2;
    private boolean soundNow = true;

    SignalPath(Montage montage, Output output) {
        this.montage = montage;
        this.output = output;
        int channels = montage.names().size();
        clock = new SampleClock(montage.rate());
        conditioner = new Conditioner(montage);
        monitor = new QualityMonitor(Math.max(1, channels), montage.rate());
        sound = new boolean[(int) Math.ceil(CATCH_UP_SECONDS * montage.rate())];
        recent = new RowRing(sound.length, Math.max(1, channels));
    }

    long newest() {
        return recent.end() - 1;
    }

    /** Computes these features from now on. If the stream cannot give them, it says why and nothing changes. */
    void use(FeatureSpec spec, @Nullable SignalPath earlier) {
        Extractor before = extractor;
        Wiring wiring = Wiring.of(spec, montage, Set.of());
        Set<String> dropped = IntStream.range(0, montage.names().size())
                .filter(monitor::dropped)
                .mapToObj(montage.names()::get)
                .collect(Collectors.toSet());
        List<String> lost = wiring.used().stream().filter(dropped::contains).toList();
        // With too few channels left, saying that the signal is bad is more honest than decoding on.
        boolean enough =
                wiring.used().size() - lost.size() >= Math.max(2, (wiring.used().size() + 1) / 2);
        excluded = enough ? lost : List.of();
        wiring = excluded.isEmpty() ? wiring : Wiring.of(spec, montage, dropped);
        boolean sameFeatures = before != null && before.spec().equals(spec);
        if (sameFeatures && requireNonNull(before).wiring().equals(wiring)) {
            return;
        }
        Extractor fresh = new Extractor(spec, montage, wiring, recent.start());
        history = sameFeatures ? history : new WindowHistory(spec);
        Extractor donor = earlier == null ? before : earlier.extractor;
        if (donor != null) {
            fresh.inherit(donor);
        }
        catchUp(fresh, !sameFeatures);
        extractor = fresh;
    }

    private void catchUp(Extractor fresh, boolean keep) {
        for (long sample = recent.start(); sample < recent.end(); sample++) {
            fresh.push(recent.row(sample));
            while (fresh.nextWindow()) {
                WindowHistory windows = requireNonNull(history);
                if (sound[(int) (sample % sound.length)]
                        && (keep || fresh.recentreDue())
                        && faultsInWindow(fresh, sample).equals(OK)) {
                    if (fresh.compute(windows.next()) && keep) {
                        windows.keep(sample);
                    }
                    if (fresh.recentreDue()) {
                        fresh.recentre();
                    }
                }
            }
        }
    }

    void step(Chunk chunk, int index) {
        long sample = recent.end();
        if (clock.advance(chunk.time(index)) != SampleClock.Step.STEADY) {
            lastGap = sample;
            conditioner.bridgeGap();
        }
        double[] row = recent.claim();
        if (conditioner.apply(chunk, index, row)) {
            monitor.inspect(sample, conditioner);
        }
        boolean droppedChanged = monitor.push(sample, row);
        Extractor current = extractor;
        if (current != null) {
            current.push(row);
            while (current.nextWindow()) {
                window(current, sample);
            }
        }
        sound[(int) (sample % sound.length)] = soundNow;
        if (current != null && droppedChanged) {
            use(current.spec(), null);
        }
    }

    private void window(Extractor current, long sample) {
        String quality = clock.rateIsWrong()
                ? "rate"
                : lastGap >= sample - span(current) ? "gap" : faultsInWindow(current, sample);
        soundNow = quality.equals(OK);
        boolean wanted = output.wants(sample);
        boolean recentre = soundNow && current.recentreDue();
        WindowHistory windows = requireNonNull(history);
        double[][] features = windows.next();
        boolean computed = soundNow && (wanted || recentre) && current.compute(features);
        if (computed) {
            windows.keep(sample);
        }
        if (wanted) {
            output.window(sample, soundNow && !computed ? "settling" : quality, computed ? features : null);
        }
        // After the output, so that no result waits for it.
        if (recentre) {
            current.recentre();
        }
    }

    private long span(Extractor of) {
        return Math.round((of.spec().window() + SETTLE_SECONDS) * montage.rate());
    }

    /** The worst newest fault of the channels in use within the window that ends here, with its channel; or {@code ok}. */
    private String faultsInWindow(Extractor of, long end) {
        long from = end - span(of);
        Fault worst = null;
        int where = 0;
        for (int channel : of.sources()) {
            Fault fault = monitor.since(channel, from);
            if (fault != null
                    && monitor.since(channel, end + 1) == null
                    && (worst == null || fault.compareTo(worst) < 0)) {
                worst = fault;
                where = channel;
            }
        }
        return worst == null ? OK : worst.label + ": " + montage.names().get(where);
    }

    WindowHistory.@Nullable Summary between(long first, long last) {
        return history == null ? null : history.between(first, last, montage.rate());
    }

    List<String> excluded() {
        return excluded;
    }

    @Nullable
    Wiring wiring() {
        return extractor == null ? null : extractor.wiring();
    }

    /** Each EEG channel's fault within the last second, or {@code ok}. */
    Map<String, String> channelQuality() {
        Map<String, String> quality = new LinkedHashMap<>();
        for (int c = 0; c < montage.names().size(); c++) {
            Fault fault = monitor.since(c, newest() - Math.round(montage.rate()));
            quality.put(montage.names().get(c), fault == null ? OK : fault.label);
        }
        return quality;
    }

    /** The conditioned samples of the last seconds, for reading only. */
    RowRing recent() {
        return recent;
    }
}
