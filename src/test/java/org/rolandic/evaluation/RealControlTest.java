package org.rolandic.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.rolandic.Needs;
import org.rolandic.Rig;
import org.rolandic.decoding.Methods;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.engine.Learner;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;
import org.rolandic.recording.Samples;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.support.Threads;

/** Rest, the brain switch and other labs' people, on the shared recordings. */
@Tag("long")
class RealControlTest {
    private static final Pipeline DEFAULT = Pipeline.named(Methods.DEFAULT);
    private static final Mapping LEFT_RIGHT = RealEegTest.events("T1", "left", "T2", "right");
    private static final Mapping MOVE_REST = RealEegTest.events("T1", "move", "T2", "move", "T0", "rest");

    private static Summary from(String model, String set, Mapping mapping) {
        return Summary.of(
                Threads.map(
                        RealEegTest.folders(set, mapping),
                        folder -> Evaluation.from(Model.builtIn(model), folder, false)),
                false);
    }

    /** The person's three runs, and then a minute of rest with open eyes and one with closed eyes. */
    private static void assertQuietAtRest(Model model, Mapping mapping) {
        Rig rig = new Rig(model, mapping, null);
        Recordings.list(Needs.folders("left-right").get(14))
                .forEach(file -> rig.play(Recordings.read(file).get(0), () -> 16));
        assertThat(rig.uncued).isNotEmpty();
        rig.decisions.clear();
        rig.weighed.clear();
        Recordings.list(Needs.folders("rest").get(0)).forEach(file -> rig.play(withoutMarkers(file), () -> 16));
        assertThat(rig.decisions)
                .hasSizeLessThanOrEqualTo(2)
                .noneMatch(decision -> decision.label().equals("rest"));
        assertThat(rig.weighed.stream()
                        .mapToDouble(Rig.Weighed::control)
                        .average()
                        .orElseThrow())
                .isLessThan(0.25);
    }

    private static Recording withoutMarkers(Path file) {
        Recording run = Recordings.read(file).get(0);
        return new Recording(run.layout(), run.samples(), List.of(), List.of(), List.of());
    }

    @Test
    void restCommandsOnceAMinuteAtMost() {
        assertQuietAtRest(Model.builtIn("left-right"), LEFT_RIGHT);
        assertQuietAtRest(Model.builtIn("move-rest"), MOVE_REST);
    }

    @Test
    void leftAgainstRightHoldsInShuffledOrder() {
        assertInAnyOrder(LEFT_RIGHT, 0.655, 0.63);
    }

    @Test
    void theSwitchHoldsInShuffledOrder() {
        assertInAnyOrder(MOVE_REST, 0.75, 0.72);
    }

    /** Each person is left out of the prior, which comes from the others' runs in their own order. */
    private static void assertInAnyOrder(Mapping mapping, double floor, double shuffledFloor) {
        List<Folder> ordered = RealEegTest.folders("left-right", mapping);
        Training.read(DEFAULT, ordered, step -> {});
        List<Path> paths = Needs.folders("left-right");
        double[] mean =
                Rows.mean(Threads.map(IntStream.range(0, paths.size()).boxed().toList(), i -> {
                    Model prior = Evaluation.prior(DEFAULT, ordered, ordered.get(i));
                    return new double[] {
                        accuracy(prior, ordered.get(i)), accuracy(prior, shuffled(paths.get(i), mapping))
                    };
                }));
        System.out.printf("Accuracy of %s: %.3f in order, %.3f shuffled%n", mapping.classes(), mean[0], mean[1]);
        assertThat(mean[0]).isGreaterThanOrEqualTo(floor);
        assertThat(mean[1]).isGreaterThanOrEqualTo(shuffledFloor);
    }

    private static double accuracy(Model prior, Folder folder) {
        return Scores.of(Evaluation.run(new Learner(prior), folder.epochs(prior.pipeline(), prior.classes()), true))
                .accuracy();
    }

    /** Each run cut at its markers, and joined again in random order without a step in the signal. */
    private static Folder shuffled(Path path, Mapping mapping) {
        return new Folder(
                "shuffled",
                () -> Recordings.list(path).stream()
                        .map(file -> shuffled(
                                Recordings.read(file).get(0),
                                new Random(Recordings.nameOf(file).hashCode())))
                        .toList(),
                mapping);
    }

    private static Recording shuffled(Recording run, Random random) {
        double rate = run.layout().rate();
        List<Marker> order = new ArrayList<>(run.markers());
        Collections.shuffle(order, random);
        int channels = run.layout().channels().size();
        Samples samples = new Samples(channels);
        List<Marker> markers = new ArrayList<>();
        double[] sample = new double[channels];
        double[] level = new double[channels];
        for (Marker marker : order) {
            markers.add(new Marker(samples.size() / rate, marker.label()));
            int first = (int) Math.round(marker.time() * rate);
            run.samples().get(Math.max(0, first - 1), sample);
            double[] offset = Rows.minus(sample, level);
            for (int i = first; i < Math.min(first + 4.1 * rate, run.samples().size()); i++) {
                run.samples().get(i, sample);
                level = Rows.minus(sample, offset);
                samples.add(samples.size() / rate, level);
            }
        }
        return new Recording(run.layout(), samples, markers, List.of(), List.of());
    }

    @Test
    void theBuiltInModelDecidesForPeopleOfAnotherLab() {
        Summary summary = from("left-right", "graz", RealEegTest.events("left", "left", "right", "right"));
        assertThat(summary.accuracy()).isGreaterThanOrEqualTo(0.745);
        assertThat(summary.control().decided()).isGreaterThanOrEqualTo(0.42);
        assertThat(summary.control().right()).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void theSwitchServesALowCostCap() {
        assertThat(from(
                                "move-rest",
                                "grasp-rest",
                                RealEegTest.events("OVTK_GDF_Right", "move", "OVTK_GDF_Tongue", "rest"))
                        .accuracy())
                .isGreaterThanOrEqualTo(0.73);
    }
}
