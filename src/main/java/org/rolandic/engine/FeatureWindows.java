package org.rolandic.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rolandic.features.Extractor;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Wiring;
import org.rolandic.signal.Rounding;
import org.rolandic.signal.RowRing;
import org.rolandic.stream.Montage;

/** Turns the conditioned signal of one stream into windows of features, and remembers the sound ones. */
final class FeatureWindows {
    /** The filters ring for about this long after a fault. */
    private static final double SETTLE_SECONDS = 0.25;

    private final SignalPath signal;
    private final Rounding rounding;

    /** For each recent sample, whether the window before it was sound. */
    private final boolean[] sound;

    private @Nullable Extractor extractor;
    private @Nullable WindowHistory history;
    private List<String> excluded = List.of();
    private WindowHistory.Span held = WindowHistory.Span.NONE;
    private boolean soundNow = true;
    private @Nullable Extractor toRecentre;

    FeatureWindows(SignalPath signal, Rounding rounding) {
        this.rounding = rounding;
        this.signal = signal;
        sound = new boolean[signal.keptSamples()];
    }

    /** Computes these features from now on. If the stream cannot give them, it says why and nothing changes. */
    void use(FeatureSpec spec, @Nullable FeatureWindows earlier) {
        Montage montage = signal.montage;
        Extractor before = extractor;
        Wiring wiring = Wiring.of(spec, montage, Set.of());
        signal.clean(spec.clean(), earlier == null ? null : earlier.signal);
        Set<String> dropped = signal.dropped();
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
        Extractor fresh = new Extractor(spec, montage, wiring, signal.recent().start(), rounding);
        history = sameFeatures ? history : new WindowHistory(spec, signal.montage.rate());
        requireNonNull(history).hold(held);
        Extractor donor = earlier == null ? before : earlier.extractor;
        if (donor != null) {
            fresh.inherit(donor);
        }
        catchUp(fresh, !sameFeatures);
        extractor = fresh;
    }

    private void catchUp(Extractor fresh, boolean keep) {
        RowRing recent = signal.recent();
        for (long sample = recent.start(); sample < recent.end(); sample++) {
            fresh.push(recent.row(sample));
            while (fresh.nextWindow()) {
                WindowHistory windows = requireNonNull(history);
                if (sound[(int) (sample % sound.length)]
                        && (keep || fresh.recentreDue())
                        && signal.faults(fresh.sources(), sample - span(fresh), sample)
                                .equals(SignalPath.OK)) {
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

    /** Takes the signal's newest sample. */
    void push() {
        if (extractor != null) {
            extractor.push(signal.recent().row(signal.newest()));
        }
    }

    /** Writes the next window that ends at the newest sample, if one is left. One that is not wanted only recentres. */
    boolean next(boolean wanted, WindowFeatures result) {
        // The last window's turn comes only now, so that no result waits for it.
        if (toRecentre != null) {
            toRecentre.recentre();
            toRecentre = null;
        }
        Extractor current = extractor;
        long sample = signal.newest();
        if (current == null || !current.nextWindow()) {
            sound[(int) (sample % sound.length)] = soundNow;
            return false;
        }
        String quality = signal.qualitySince(current.sources(), sample - span(current));
        soundNow = quality.equals(SignalPath.OK);
        toRecentre = soundNow && current.recentreDue() ? current : null;
        WindowHistory windows = requireNonNull(history);
        double[][] features = windows.next();
        boolean computed = soundNow && (wanted || toRecentre != null) && current.compute(features);
        if (computed) {
            windows.keep(sample);
        }
        result.sample = sample;
        result.time = signal.clock.time();
        result.quality = soundNow && !computed ? "settling" : quality;
        result.features = computed ? features : null;
        return true;
    }

    /** Follows a change in the dropped channels. */
    void rewire() {
        if (extractor != null) {
            use(extractor.spec(), null);
        }
    }

    private long span(Extractor of) {
        return Math.round((of.spec().window() + SETTLE_SECONDS) * signal.montage.rate());
    }

    /** Keeps the windows of a trial that has begun, however long it is. */
    void hold(long first, long last) {
        held = new WindowHistory.Span(first, last);
        if (history != null) {
            history.hold(held);
        }
    }

    WindowHistory.@Nullable Summary between(long first, long last) {
        return history == null ? null : history.between(first, last);
    }

    List<String> excluded() {
        return excluded;
    }

    @Nullable
    Wiring wiring() {
        return extractor == null ? null : extractor.wiring();
    }
}
