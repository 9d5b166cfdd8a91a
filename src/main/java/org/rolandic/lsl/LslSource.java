package org.rolandic.lsl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.SampleClock;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.Threads;

/** The EEG and marker streams of the network. It finds them, and finds them again when they come back. */
public final class LslSource implements Source {
    private static final double SILENT_SECONDS = 1;
    /** Holds all that piles up while a stream is opened, so that the first chunk ends at a fresh stamp. */
    private static final double CHUNK_SECONDS = 2;

    private static final int MOST_CHUNK_SAMPLES = 8192;

    private final Mapping mapping;
    private final EegWatch eeg;
    private final MarkerIntake markers;
    private final ClockBridge bridge = new ClockBridge();
    private @Nullable Inlet current;
    private Chunk chunk = new Chunk(1, 1);
    private double rate;
    private double lastArrival;
    private RateMeter meter = new RateMeter();
    private volatile String rateAdvice = "";

    /** A null selector takes the only EEG stream, and the marker stream that cues. {@link Lsl#load} comes first. */
    public LslSource(@Nullable String eegSelector, @Nullable String markerSelector) {
        this(Mapping.NONE.withMarkers(markerSelector), eegSelector);
    }

    /** The mapping names the marker stream, and gives the rate of a stream that declares none. */
    public LslSource(Mapping mapping, @Nullable String eegSelector) {
        this.mapping = mapping;
        markers = new MarkerIntake(mapping.markers());
        eeg = new EegWatch(eegSelector);
        eeg.start();
    }

    public void selectEeg(String selector) {
        eeg.select(selector);
    }

    public void selectMarkers(String selector) {
        markers.select(selector);
    }

    @Override
    public void poll(double seconds, Sink sink) {
        List<Inlet> inlets = eeg.take();
        if (inlets.isEmpty() || inlets.get(0).lost()) {
            rateAdvice = "";
            Threads.pause(seconds);
        } else {
            pull(inlets.get(0), seconds, sink);
        }
        // After the samples, so that no result waits for this; the engine places a marker by its time.
        markers.pull(bridge, now(), sink);
    }

    private void pull(Inlet inlet, double seconds, Sink sink) {
        if (inlet != current) {
            connect(inlet, sink);
        }
        inlet.pull(seconds, chunk);
        double arrival = now();
        if (chunk.size() > 0) {
            lastArrival = arrival;
            eeg.setSilentSince(Double.NaN);
            if (rate > 0) {
                bridge.move(chunk, 1 / rate, arrival);
                sink.samples(chunk);
            } else if (meter.add(chunk)) {
                rateAdvice = SampleClock.noRate(inlet.header().name(), meter.rate()) + ".";
            }
        } else if (arrival - lastArrival > SILENT_SECONDS) {
            eeg.setSilentSince(lastArrival);
        }
    }

    private void connect(Inlet inlet, Sink sink) {
        current = inlet;
        StreamHeader header = inlet.header();
        rate = mapping.rate() != null ? mapping.rate() : header.rate();
        chunk = new Chunk(
                header.channels().size(),
                rate > 0
                        ? (int) Math.min(MOST_CHUNK_SAMPLES, Math.ceil(rate * CHUNK_SECONDS))
                        : MOST_CHUNK_SAMPLES / 8);
        lastArrival = now();
        eeg.setSilentSince(Double.NaN);
        bridge.restart();
        meter = new RateMeter();
        rateAdvice = rate > 0 ? "" : SampleClock.noRate(header.name(), Double.NaN) + ".";
        if (rate > 0) {
            sink.connected(header.rate() > 0 ? header : header.withRate(rate));
        }
    }

    @Override
    public double now() {
        return Lsl.now();
    }

    @Override
    public String advice() {
        return eeg.advice().isEmpty() ? rateAdvice : eeg.advice();
    }

    /** The selector of the marker stream that was taken, or nothing. */
    public String markerStream() {
        return markers.stream();
    }

    /** What the operator should know about the marker streams and their clock, or nothing. */
    public String markerAdvice() {
        return (markers.advice(!mapping.events().isEmpty() && mapping.trigger() == null) + " " + bridge.advice())
                .strip();
    }

    @Override
    public void close() {
        eeg.close();
        markers.close();
    }

    /** Measures the rate of a stream that declares none, from the ends of its chunks. */
    private static final class RateMeter {
        private static final double FIRST_SECONDS = 2;

        private double start = Double.NaN;
        private double seconds;
        private double due = FIRST_SECONDS;
        private long samples;

        /** Whether a better measure is ready. That happens ever more seldom, so that the advice comes to rest. */
        boolean add(Chunk chunk) {
            double end = chunk.time(chunk.size() - 1);
            samples += Double.isNaN(start) ? 0 : chunk.size();
            start = Double.isNaN(start) ? end : start;
            seconds = end - start;
            boolean ready = seconds >= due;
            due = ready ? 2 * seconds : due;
            return ready;
        }

        double rate() {
            return samples / seconds;
        }
    }
}
