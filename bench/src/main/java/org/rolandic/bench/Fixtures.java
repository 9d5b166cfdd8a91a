package org.rolandic.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.evaluation.Folder;
import org.rolandic.evaluation.Training;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.features.Reference;
import org.rolandic.simulation.SimulatedRun;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.stream.Mapping;

/** Simulated signals and models of a given size. */
final class Fixtures {
    static final List<String> CLASSES = List.of("left", "right");

    private Fixtures() {}

    /** The simulated cap, filled up with channels of no known place. */
    static List<String> cap(int channels) {
        return IntStream.range(0, channels)
                .mapToObj(c -> c < SimulatedSubject.CAP.size() ? SimulatedSubject.CAP.get(c) : "E" + c)
                .toList();
    }

    /** AM and FM in two bands, on every channel under the common average. */
    static Pipeline allChannels() {
        return new Pipeline(
                "multitask-linear",
                0.5,
                4,
                0,
                1,
                Pipeline.Init.ONES,
                Pipeline.Trials.AUTO,
                FeatureSpec.of(
                        120, new Block(List.of(Kind.AM, Kind.FM), Block.ALL, 0, Reference.AVERAGE, Block.MU_AND_BETA)));
    }

    static Folder subject(List<String> cap, int runs, int trials, long seed) {
        Map<String, String> events = new TreeMap<>(Map.of("left", "left", "right", "right"));
        return new Folder(
                "simulated " + seed,
                () -> {
                    SimulatedSubject subject = new SimulatedSubject(cap, 160, 0.4, seed);
                    return IntStream.range(0, runs)
                            .mapToObj(run -> SimulatedRun.of(subject, CLASSES, trials, seed + run))
                            .toList();
                },
                Mapping.ofEvents(events));
    }

    static Model modelOfAllChannels(int channels) {
        return Training.train(allChannels(), List.of(subject(cap(channels), 1, 8, 1)), "Simulated.");
    }

    static double[][] signal(int channels, double rate, double seconds) {
        SimulatedSubject subject = new SimulatedSubject(cap(channels), rate, 0, 1);
        double[][] samples = new double[(int) (seconds * rate)][channels];
        Arrays.stream(samples).forEach(subject::next);
        return samples;
    }
}
