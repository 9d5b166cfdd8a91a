package org.rolandic.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Engine;
import org.rolandic.engine.Selection;
import org.rolandic.erp.Sites;
import org.rolandic.erp.SpellerEvent;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;

/**
 * One flash of a 6 by 6 speller through the whole engine: the 125 ms of signal since the last, its marker, and the
 * weighing of all symbols. One flash in 60 also ends a selection and learns from it without a label.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class FlashBenchmark {
    private static final double RATE = 256;
    private static final int SAMPLES_PER_FLASH = 32;
    private static final int FLASHES = 60;
    private static final List<String> SYMBOLS =
            IntStream.range(0, 36).mapToObj(Integer::toString).toList();

    @Param({"8", "64"})
    public int channels;

    private final Random random = new Random(1);
    private final List<String> shuffled = new ArrayList<>(SYMBOLS);
    private Engine engine;
    private double[][] signal;
    private Chunk chunk;
    private long count;
    private long flashes;
    private long sound;

    @Setup
    public void connect() {
        signal = Fixtures.signal(channels, RATE, 120);
        chunk = new Chunk(channels, SAMPLES_PER_FLASH);
        engine = new Engine(Model.builtIn("p300"), Mapping.NONE, new Engine.Listener() {
            @Override
            public void selection(Selection selection) {
                sound += selection.quality().equals("ok") ? 1 : 0;
            }
        });
        engine.connect(Layout.of("Simulated", RATE, channels == 8 ? Sites.ALL.subList(0, 8) : Fixtures.cap(channels)));
    }

    @Benchmark
    public void flash() {
        for (chunk.clear(); !chunk.full(); count++) {
            // Playing forth and back leaves no jump for the quality checks to find.
            int at = (int) (count % (2 * signal.length - 2));
            chunk.add(count / RATE, signal[Math.min(at, 2 * signal.length - 2 - at)]);
        }
        engine.push(chunk);
        if (flashes++ % FLASHES == 0) {
            mark(new SpellerEvent.End());
            mark(new SpellerEvent.Start(SYMBOLS, null));
        }
        Collections.shuffle(shuffled, random);
        mark(new SpellerEvent.Flash(shuffled.subList(0, 6)));
    }

    private void mark(SpellerEvent event) {
        engine.mark(new Marker((count - 1) / RATE, event.json()));
    }

    /** Unsound EEG is not weighed, and would flatter the time. */
    @TearDown
    public void checkThatSelectionsWereWeighed() {
        if (sound < flashes / FLASHES - 2) {
            throw new IllegalStateException("Only " + sound + " selections had sound EEG");
        }
    }
}
