package org.rolandic.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Engine;
import org.rolandic.engine.Window;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;

/** One hop through the whole engine, with its quality checks and its decoder. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class EngineBenchmark {
    /** The model, the channels and the rate. {@code all} decodes AM and FM on every channel. */
    @Param({"left-right 64 500", "all 64 500", "all 128 500", "all 256 500", "all 256 1000", "all 256 2000"})
    public String stream;

    private Engine engine;
    private double[][] signal;
    private Chunk chunk;
    private double rate;
    private long count;
    private long unsound;

    @Setup
    public void connect() {
        String[] parts = stream.split(" ", -1);
        int channels = Integer.parseInt(parts[1]);
        rate = Double.parseDouble(parts[2]);
        signal = Fixtures.signal(channels, rate, 4);
        chunk = new Chunk(channels, (int) (rate / 25));
        engine = new Engine(
                parts[0].equals("all") ? Fixtures.modelOfAllChannels(channels) : Model.builtIn(parts[0]),
                Mapping.NONE,
                new Engine.Listener() {
                    @Override
                    public void window(Window window) {
                        unsound += window.quality().equals("ok") ? 0 : 1;
                    }
                },
                Double.POSITIVE_INFINITY,
                true);
        engine.connect(Layout.of("Simulated", rate, Fixtures.cap(channels)));
    }

    @Benchmark
    public void window() {
        for (chunk.clear(); !chunk.full(); count++) {
            // Playing forth and back leaves no jump for the quality checks to find.
            int at = (int) (count % (2 * signal.length - 2));
            chunk.add(count / rate, signal[Math.min(at, 2 * signal.length - 2 - at)]);
        }
        engine.push(chunk);
    }

    /** A refused window is not decoded, and would flatter the time. */
    @TearDown
    public void checkThatWindowsWereDecoded() {
        if (unsound > 10 + count / chunk.size() / 100) {
            throw new IllegalStateException(unsound + " windows were refused");
        }
    }
}
