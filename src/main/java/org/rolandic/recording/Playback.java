package org.rolandic.recording;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.Threads;

/** Plays recordings one after another at the pace at which they were made, stamped on the given clock. */
public final class Playback implements Source {
    private static final double TICK_SECONDS = 0.01;
    private static final double LONGEST_PAUSE_SECONDS = 5;

    private final String name;
    private final List<Recording> runs;
    private final boolean loop;
    private final DoubleSupplier clock;
    private int run;
    private int sample;
    private int marker;
    private double shift = Double.NaN;
    private double lastTime;
    private Chunk chunk = new Chunk(1, 1);
    private @Nullable StreamHeader announced;
    private List<Marker> markers = List.of();
    private volatile boolean finished;

    public Playback(String name, List<Recording> runs, boolean loop, DoubleSupplier clock) {
        this.name = name;
        this.runs = runs;
        this.loop = loop;
        this.clock = clock;
    }

    @Override
    public void poll(double seconds, Sink sink) {
        Threads.pause(Math.min(seconds, TICK_SECONDS));
        if (finished) {
            return;
        }
        Recording recording = runs.get(run);
        if (Double.isNaN(shift)) {
            begin(recording, sink);
        }
        Samples samples = recording.samples();
        double[] values = new double[chunk.channels()];
        chunk.clear();
        for (double now = now(); sample < samples.size() && !chunk.full(); sample++) {
            if (!(Math.abs(samples.time(sample) + shift - lastTime) < LONGEST_PAUSE_SECONDS)) {
                shift = lastTime + LONGEST_PAUSE_SECONDS / 2 - samples.time(sample);
            }
            if (samples.time(sample) + shift > now) {
                break;
            }
            lastTime = samples.time(sample) + shift;
            samples.get(sample, values);
            chunk.add(lastTime, values);
        }
        for (; marker < markers.size() && markers.get(marker).time() + shift <= lastTime; marker++) {
            sink.marker(new Marker(
                    markers.get(marker).time() + shift, markers.get(marker).label()));
        }
        if (chunk.size() > 0) {
            sink.samples(chunk);
        }
        if (sample == samples.size()) {
            finished = run + 1 == runs.size() && !loop;
            run = (run + 1) % runs.size();
            shift = Double.NaN;
        }
    }

    private void begin(Recording recording, Sink sink) {
        Layout layout = recording.layout();
        StreamHeader header = StreamHeader.of(name, "EEG", layout.rate(), SampleFormat.FLOAT32, layout.channels());
        if (!header.equals(announced)) {
            announced = header;
            chunk = new Chunk(layout.channels().size(), (int) Math.ceil(layout.rate() / 4));
            sink.connected(header);
            lastTime = now();
        }
        shift = lastTime + 1 / layout.rate() - recording.samples().time(0);
        // A session's cues stand for its markers, except for those of a speller.
        markers = recording.cues().isEmpty()
                ? recording.markers()
                : Stream.concat(
                                recording.cues().stream().map(cue -> new Marker(cue.time(), cue.label())),
                                recording.markers().stream().filter(m -> Cueing.spellerType(m.label()) != null))
                        .sorted(Comparator.comparingDouble(Marker::time))
                        .toList();
        sample = 0;
        marker = 0;
    }

    public boolean finished() {
        return finished;
    }

    @Override
    public double now() {
        return clock.getAsDouble();
    }

    @Override
    public String advice() {
        return finished ? "The recordings have ended." : "";
    }

    @Override
    public void close() {}
}
