package org.rolandic.engine;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rolandic.erp.Frame;
import org.rolandic.erp.OpenSelection;
import org.rolandic.erp.Sites;
import org.rolandic.signal.FilterBank;
import org.rolandic.signal.RowRing;
import org.rolandic.signal.Rows;

/**
 * The band-passed EEG of one stream at the P300 decoder's sites. Each sample keeps the faults that were known when it
 * came, so that a frame is the same however late its marker is.
 */
final class FlashSignal implements Frame.Source {
    private static final double KEPT_SECONDS = 30;
    private static final int FILTER_ORDER = 3;

    /** The monitor names a fault at least this often while it lasts, and the filter rings about as long. */
    private static final double FAULT_SECONDS = 0.1;

    private static final double GAP_SECONDS = 0.25;

    final SignalPath signal;

    /** The stream's channel at each site. */
    final Map<String, String> channels;

    final OpenSelection.Carried carried;

    private final int[] sources;
    private final FilterBank filter;
    private final RowRing filtered;
    private final int[] dead;
    private final int[] dropped;
    private final int[] disturbed;

    /** It takes over the background of an earlier stream with the same channels, as after a reconnection. */
    FlashSignal(SignalPath signal, @Nullable FlashSignal earlier) {
        this.signal = signal;
        channels = Sites.on(signal.montage);
        carried = earlier != null && earlier.channels.equals(channels) ? earlier.carried : new OpenSelection.Carried();
        sources = channels.values().stream()
                .mapToInt(signal.montage.names()::indexOf)
                .toArray();
        filter = FilterBank.bandPass(List.of(Frame.BAND), FILTER_ORDER, signal.montage.rate(), sources.length);
        int kept = (int) Math.ceil(KEPT_SECONDS * signal.montage.rate());
        filtered = new RowRing(kept, sources.length, signal.recent().start());
        dead = new int[kept];
        dropped = new int[kept];
        disturbed = new int[kept];
        catchUp();
    }

    /** Takes the samples that the signal has gained. */
    void catchUp() {
        while (filtered.end() <= signal.newest()) {
            long sample = filtered.end();
            double[] from = signal.recent().row(sample);
            double[] row = filtered.claim();
            for (int c = 0; c < sources.length; c++) {
                row[c] = from[sources[c]];
            }
            filter.apply(row);
            noteFaults(sample);
        }
    }

    private void noteFaults(long sample) {
        double rate = signal.montage.rate();
        int at = (int) (sample % dead.length);
        dead[at] = signal.timingIsSoundSince(sample - Math.round(GAP_SECONDS * rate)) ? 0 : -1;
        dropped[at] = 0;
        disturbed[at] = 0;
        long since = sample - Math.round(FAULT_SECONDS * rate);
        for (int c = 0; c < sources.length; c++) {
            Fault fault = signal.faultSince(sources[c], since);
            dead[at] |= signal.isStuck(sources[c], sample - since) ? 1 << c : 0;
            disturbed[at] |= fault == Fault.BLINK ? 1 << c : 0;
            // After an amplifier has settled, a channel that has recovered or is only far weaker than it was is of use.
            dropped[at] |= signal.isDropped(sources[c]) && fault != null && fault != Fault.FLAT ? 1 << c : 0;
        }
    }

    /** Whether the newest sample is at this time or later. */
    boolean reached(double time) {
        return signal.newest() >= 0 && signal.clock.time() >= time;
    }

    /** Whether a time that has been reached is still held. */
    boolean holds(double time) {
        return signal.clock.sampleAt(time) >= filtered.start();
    }

    @Override
    public Frame at(double time) {
        long nearest = signal.clock.sampleAt(time);
        long after = nearest < 0 || signal.clock.timeOf(nearest) >= time ? nearest : nearest + 1;
        if (after <= filtered.start() || after >= filtered.end()) {
            return Frame.missing(sources.length);
        }
        double late = signal.clock.timeOf(after);
        double step = late - signal.clock.timeOf(after - 1);
        if (late - time > step || step > 1 / signal.montage.rate() + 1 / Frame.RATE) {
            return Frame.missing(sources.length);
        }
        double[] values = Rows.times(filtered.row(after - 1), (late - time) / step);
        Rows.addScaled(values, 1 - (late - time) / step, filtered.row(after));
        int at = (int) (after % dead.length);
        return new Frame(values, dead[at], dropped[at], disturbed[at]);
    }

    /** What has been wrong with the channels in use since a time. */
    String troubleSince(double time) {
        String quality = signal.qualitySince(sources, Math.max(0, signal.clock.sampleAt(time)));
        return quality.equals(SignalPath.OK) ? "no signal" : quality;
    }
}
