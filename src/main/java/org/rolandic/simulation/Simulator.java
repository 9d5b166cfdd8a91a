package org.rolandic.simulation;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.Json;
import org.rolandic.support.Threads;

/** A simulated subject as a live source. It cues itself while no client cues or steers it. One thread uses it. */
public final class Simulator implements Source {
    private static final double TICK_SECONDS = 0.01;
    private static final double CUE_SECONDS = 4;
    private static final double CYCLE_SECONDS = 5;
    private static final double FIRST_CUE_SECONDS = 2;
    private static final double LED_SECONDS = 15;

    private final SimulatedSubject subject;
    private final DoubleSupplier clock;
    private final Random random = new Random(1);
    private final Chunk chunk;
    private final double[] sample;
    private final Deque<String> block = new ArrayDeque<>();
    private Supplier<List<String>> classes = () -> List.of("left", "right");
    private @Nullable String steered;
    private @Nullable String target;
    private double ledUntil = Double.NEGATIVE_INFINITY;
    private String cued = "";
    private double nextCue;
    private double start = Double.NaN;
    private long count;

    public Simulator(SimulatedSubject subject, DoubleSupplier clock) {
        this.subject = subject;
        this.clock = clock;
        sample = new double[subject.layout().channels().size()];
        chunk = new Chunk(sample.length, (int) subject.layout().rate());
    }

    /** Follows a client's cue until the trial ends. Returns whether it was cueing itself. */
    public boolean cue(@Nullable String label) {
        boolean alone = now() > ledUntil;
        cued = requireNonNullElse(label, "");
        ledUntil = now() + LED_SECONDS;
        return alone;
    }

    /** Imagines this movement or attends to this symbol whatever the cue, or with null follows the cues again. Returns whether it was cueing itself. */
    public boolean steer(@Nullable String label) {
        boolean alone = now() > ledUntil;
        steered = label;
        ledUntil = now() + LED_SECONDS;
        return alone;
    }

    /**
     * Sees a speller's marker, at its time or a little later. The subject attends to the symbol that it is steered to,
     * or else to the selection's target, or else to the cue.
     */
    public void see(Marker marker) {
        if (Cueing.spellerType(marker.label()) == null) {
            return;
        }
        JsonNode event;
        try {
            event = Json.MAPPER.readTree(marker.label());
        } catch (JsonProcessingException malformed) {
            // Nothing was shown, and the engine tells the sender why.
            return;
        }
        ledUntil = now() + LED_SECONDS;
        if (!event.path("type").asText().equals("flash")) {
            target = event.path("target").textValue();
        } else if (!Double.isNaN(start)) {
            String attended = requireNonNullElse(steered, requireNonNullElse(target, cued));
            List<String> lit = new ArrayList<>();
            event.path("symbols").forEach(symbol -> lit.add(symbol.asText()));
            subject.flash(start + count / subject.layout().rate() - marker.time(), lit.contains(attended));
        }
    }

    public void rest() {
        cued = "";
    }

    /** Where it learns which classes to cue. With none, it waits. */
    public void cueFrom(Supplier<List<String>> labels) {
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
        if (time < ledUntil) {
            nextCue = time + CYCLE_SECONDS - CUE_SECONDS;
            return requireNonNullElse(steered, cued);
        }
        steered = null;
        if (time >= nextCue && !classes.get().isEmpty()) {
            if (block.isEmpty() || !classes.get().containsAll(block)) {
                List<String> shuffled = new ArrayList<>(classes.get());
                shuffled.addAll(classes.get());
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
