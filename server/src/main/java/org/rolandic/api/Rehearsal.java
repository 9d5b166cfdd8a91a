package org.rolandic.api;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Engine;
import org.rolandic.engine.Window;
import org.rolandic.erp.SpellerEvent;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;

/** Runs a model on noise, beside the live engine, so that its code is loaded and compiled before it is needed. */
final class Rehearsal {
    private static final double RATE = 500;
    private static final int CHUNK_SAMPLES = 20;
    private static final long CHUNKS_PER_FLASH = 4;
    private static final long FLASHES_PER_SELECTION = 30;
    private static final List<String> SYMBOLS = List.of("A", "B", "C", "D", "E", "F");

    private Rehearsal() {}

    /** Stops after so many seconds of signal, or of real time, or when interrupted. */
    static void run(Model model, double signalSeconds, double realSeconds) {
        Engine engine = new Engine(
                model,
                Mapping.NONE,
                new Engine.Listener() {
                    final ProbabilitiesJson json = new ProbabilitiesJson();

                    @Override
                    public void window(Window window) {
                        json.encode(window, window.seq(), window.sample());
                    }
                },
                Engine.USUAL_THRESHOLD,
                false);
        double rate = Math.max(RATE, model.pipeline().features().rate());
        engine.connect(Layout.of("Rehearsal", rate, model.channels()));
        SplittableRandom random = new SplittableRandom(1);
        double[] sample = new double[model.channels().size()];
        Chunk chunk = new Chunk(sample.length, CHUNK_SAMPLES);
        long deadline = System.nanoTime() + (long) (realSeconds * 1e9);
        for (long count = 0;
                count < signalSeconds * rate
                        && System.nanoTime() < deadline
                        && !Thread.currentThread().isInterrupted(); ) {
            if (model.spells()) {
                flash(engine, count / CHUNK_SAMPLES, count / rate, random);
            } else if (count % (long) (20 * rate) == 0) {
                engine.mark(new Marker(
                        count / rate + 1,
                        model.classes().get(random.nextInt(model.classes().size()))));
            }
            for (chunk.clear(); !chunk.full(); count++) {
                Arrays.setAll(sample, c -> random.nextDouble());
                chunk.add(count / rate, sample);
            }
            engine.push(chunk);
        }
    }

    private static void flash(Engine engine, long chunks, double time, SplittableRandom random) {
        if (chunks % (CHUNKS_PER_FLASH * FLASHES_PER_SELECTION) == 0) {
            engine.mark(new Marker(time, new SpellerEvent.End().json()));
            engine.mark(new Marker(time, new SpellerEvent.Start(SYMBOLS, null).json()));
        } else if (chunks % CHUNKS_PER_FLASH == 0) {
            engine.mark(new Marker(
                    time, new SpellerEvent.Flash(List.of(SYMBOLS.get(random.nextInt(SYMBOLS.size())))).json()));
        }
    }
}
