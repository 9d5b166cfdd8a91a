package org.rolandic.lsl;

import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Marker;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.Threads;

/** The EEG and marker streams of the network. It finds them, and finds them again when they come back. */
public final class LslSource implements Source {
    private static final double SILENT_SECONDS = 1;
    /** Holds all that piles up while a stream is opened, so that the first chunk ends at a fresh stamp. */
    private static final double CHUNK_SECONDS = 2;

    private final StreamWatch eeg;
    private final StreamWatch markers;
    private final ClockBridge bridge = new ClockBridge();
    private @Nullable Inlet current;
    private Chunk chunk = new Chunk(1, 1);
    private double lastArrival;

    /** A null selector takes the only stream of its type. {@link Lsl#load} comes first. */
    public LslSource(@Nullable String eegSelector, @Nullable String markerSelector) {
        eeg = new StreamWatch("EEG", "--stream", eegSelector, StreamHeader::carriesSignal, StreamHeader::typedEeg);
        markers = new StreamWatch("marker", "--markers", markerSelector, header -> true, StreamHeader::typedMarkers);
    }

    public void selectEeg(String selector) {
        eeg.select(selector);
    }

    public void selectMarkers(String selector) {
        markers.select(selector);
    }

    @Override
    public void poll(double seconds, Sink sink) {
        Inlet inlet = eeg.take();
        if (inlet == null || inlet.lost()) {
            Threads.pause(seconds);
            return;
        }
        if (inlet != current) {
            current = inlet;
            StreamHeader header = inlet.header();
            chunk = new Chunk(header.channels().size(), (int) Math.min(8192, Math.ceil(header.rate() * CHUNK_SECONDS)));
            lastArrival = now();
            sink.connected(header);
        }
        inlet.pull(seconds, chunk);
        double arrival = now();
        if (chunk.size() > 0) {
            lastArrival = arrival;
            chunk.shift(bridge.forSamples(chunk.time(chunk.size() - 1), arrival));
            sink.samples(chunk);
        }
        boolean silent = arrival - lastArrival > SILENT_SECONDS;
        eeg.setSilent(silent);
        // After the samples, so that no result waits for this; the engine places a marker by its time.
        Inlet markerInlet = markers.take();
        for (Marker marker; markerInlet != null && (marker = markerInlet.pullMarker()) != null; ) {
            sink.marker(new Marker(bridge.forMarker(marker.time(), arrival), marker.label()));
        }
    }

    @Override
    public double now() {
        return Lsl.now();
    }

    @Override
    public String advice() {
        return eeg.advice();
    }

    /** The selector of the connected marker stream, or nothing. */
    public String markerStream() {
        return markers.connectedTo();
    }

    public String markerAdvice() {
        return markers.advice();
    }

    @Override
    public void close() {
        eeg.close();
        markers.close();
    }
}
