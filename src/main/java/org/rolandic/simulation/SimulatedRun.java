package org.rolandic.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Samples;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;

/** Whole simulated recordings, with a cue every five seconds in shuffled, balanced order. */
public final class SimulatedRun {
    public static final double FIRST_CUE_SECONDS = 3;
    public static final double CYCLE_SECONDS = 5;
    private static final double CUE_SECONDS = 4;

    private SimulatedRun() {}

    public static Recording of(SimulatedSubject subject, List<String> classes, int trials, long seed) {
        List<String> order = new ArrayList<>();
        IntStream.range(0, trials).forEach(i -> order.add(classes.get(i % classes.size())));
        Collections.shuffle(order, new Random(seed));
        Layout layout = subject.layout();
        Samples samples = new Samples(layout.channels().size());
        double[] sample = new double[layout.channels().size()];
        for (double time; (time = samples.size() / layout.rate()) < FIRST_CUE_SECONDS + trials * CYCLE_SECONDS; ) {
            double sinceFirst = time - FIRST_CUE_SECONDS;
            boolean cued = sinceFirst >= 0 && sinceFirst % CYCLE_SECONDS < CUE_SECONDS;
            subject.imagine(cued ? order.get((int) (sinceFirst / CYCLE_SECONDS)) : "");
            subject.next(sample);
            samples.add(time, sample);
        }
        List<Marker> markers = IntStream.range(0, trials)
                .mapToObj(i -> new Marker(FIRST_CUE_SECONDS + i * CYCLE_SECONDS, order.get(i)))
                .toList();
        return new Recording(layout, samples, markers, List.of(), List.of());
    }
}
