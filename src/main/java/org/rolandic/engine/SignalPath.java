package org.rolandic.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.cleaning.Clean;
import org.rolandic.cleaning.Removed;
import org.rolandic.signal.RowRing;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Montage;
import org.rolandic.stream.SampleClock;

/** The first stages of one connected stream: its clock, the conditioner, cleaning, and the judgement of each channel. */
final class SignalPath {
    static final String OK = "ok";

    /** New features catch up from this much signal, so that a swap skips no window and keeps the open trial. */
    static final double KEPT_SECONDS = 8;

    final Montage montage;
    final SampleClock clock;

    private final Conditioner conditioner;
    private final QualityMonitor monitor;
    private final RowRing recent;
    private final Cleaning.Input toClean;
    private @Nullable Cleaning cleaning;
    private long lastGap = Long.MIN_VALUE / 2;

    SignalPath(Montage montage, Cleaning.Input toClean) {
        this.montage = montage;
        this.toClean = toClean;
        int channels = Math.max(1, montage.names().size());
        clock = new SampleClock(montage.rate());
        conditioner = new Conditioner(montage);
        monitor = new QualityMonitor(channels, montage.rate());
        recent = new RowRing(keptSamples(), channels);
    }

    int keptSamples() {
        return (int) Math.ceil(KEPT_SECONDS * montage.rate());
    }

    long newest() {
        return recent.end() - 1;
    }

    /** Cleans the samples to come in this way. If the stream does not allow it, it says why and nothing changes. */
    void clean(Clean method, @Nullable SignalPath earlier) {
        if (method == Clean.NONE) {
            cleaning = null;
        } else if (cleaning == null || cleaning.method != method) {
            cleaning = new Cleaning(method, toClean, earlier == null ? null : earlier.cleaning);
        }
    }

    @Nullable
    Removed removed() {
        return cleaning == null ? null : cleaning.removed();
    }

    /** Takes one sample, and returns whether the set of dropped channels has changed. */
    boolean step(Chunk chunk, int index) {
        long sample = recent.end();
        if (clock.advance(chunk.time(index)) != SampleClock.Step.STEADY) {
            lastGap = sample;
            conditioner.bridgeGap();
            if (cleaning != null) {
                cleaning.bridgeGap();
            }
        }
        double[] row = recent.claim();
        if (conditioner.apply(chunk, index, row)) {
            monitor.inspect(sample, conditioner);
        }
        if (cleaning != null) {
            cleaning.apply(chunk, index, row);
        }
        return monitor.push(sample, row);
    }

    /** The channels that have been faulty by themselves for a while. */
    Set<String> dropped() {
        return IntStream.range(0, montage.names().size())
                .filter(monitor::dropped)
                .mapToObj(montage.names()::get)
                .collect(Collectors.toSet());
    }

    boolean isDropped(int channel) {
        return monitor.dropped(channel);
    }

    /** The channel's newest fault, if it had one at this sample or later. */
    @Nullable
    Fault faultSince(int channel, long sample) {
        return monitor.since(channel, sample);
    }

    /** Whether the channel's newest sample is invalid, or it has not changed for this many samples. */
    boolean isStuck(int channel, long samples) {
        return conditioner.invalid[channel] || conditioner.still[channel] >= samples;
    }

    boolean timingIsSoundSince(long sample) {
        return !clock.rateIsWrong() && lastGap < sample;
    }

    /** What is wrong with the timing or with these channels from a sample up to the newest, or {@code ok}. */
    String qualitySince(int[] channels, long from) {
        return clock.rateIsWrong() ? "rate" : lastGap >= from ? "gap" : faults(channels, from, newest());
    }

    /** The worst newest fault of these channels between two samples, with its channel; or {@code ok}. */
    String faults(int[] channels, long from, long end) {
        Fault worst = null;
        int where = 0;
        for (int channel : channels) {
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
