package org.rolandic.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.Threads;

/** A simulated subject as a live source. It cues itself until someone else tells it what to imagine. */
public final class Simulator implements Source {
    private static final double TICK_SECONDS = 0.01;
    private static final double CUE_SECONDS = 4;
    private static final double CYCLE_SECONDS = 5;
    private static final double FIRST_CUE_SECONDS = 2;

    private final SimulatedSubject subject;
    private final DoubleSupplier clock;
    private final Random random = new Random(1);
    private final Chunk chunk;
    private final double[] sample;
    private final Deque<String> block = new ArrayDeque<>();
    private volatile List<String> classes;
    private volatile @Nullable String told;
    private String cued = "";
    private double nextCue;
    private double start = Double.NaN;
    private long count;

    public Simulator(SimulatedSubject subject, List<String> classes, DoubleSupplier clock) {
        this.subject = subject;
        this.classes = classes;
        this.clock = clock;
        sample = new double[subject.layout().channels().size()];
        chunk = new Chunk(sample.length, (int) subject.layout().rate());
    }

    /** Makes the subject imagine a class, or rest for the empty label. Null gives the cueing back to the simulator. */
    public void tell(@Nullable String label) {
        told = label;
    }

    public void setClasses(List<String> labels) {
        classes = labels;
    }

    @Override
    public void poll(double seconds, Sink sink) {
        Layout layout = subject.layout();
        if (Double.isNaN(start)) {
            sink.connected(
                    StreamHeader.of(layout.name(), "EEG", layout.rate(), SampleFormat.FLOAT32, layout.channels()));
            start = now();
            nextCue = start + FIRST_CUE_SECONDS;
        }
        Threads.pause(Math.min(seconds, TICK_SECONDS));
        chunk.clear();
        for (double now = now(), time; !chunk.full() && (time = start + count / layout.rate()) <= now; count++) {
            subject.imagine(intent(time, sink));
            subject.next(sample);
            chunk.add(time, sample);
        }
        if (chunk.size() > 0) {
            sink.samples(chunk);
        }
    }

    private String intent(double time, Sink sink) {
        String instruction = told;
        if (instruction != null) {
            nextCue = time + CYCLE_SECONDS - CUE_SECONDS;
            return instruction;
        }
        if (time >= nextCue) {
            if (block.isEmpty() || !classes.containsAll(block)) {
                List<String> shuffled = new ArrayList<>(classes);
                shuffled.addAll(classes);
                Collections.shuffle(shuffled, random);
                block.clear();
                block.addAll(shuffled);
            }
            cued = block.remove();
            nextCue = time + CYCLE_SECONDS;
            sink.marker(new Marker(time, cued));
        }
        return nextCue - time > CYCLE_SECONDS - CUE_SECONDS ? cued : "";
    }

    @Override
    public double now() {
        return clock.getAsDouble();
    }

    @Override
    public String advice() {
        return "";
    }

    @Override
    public void close() {}
}
