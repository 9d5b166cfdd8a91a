package org.rolandic.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.Needs;
import org.rolandic.Rig;
import org.rolandic.decoding.Methods;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;
import org.rolandic.recording.Samples;
import org.rolandic.signal.Rows;
import org.rolandic.simulation.SimulatedRun;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.stream.Electrode;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.support.Threads;

/** The floors that the default method must keep on the shared recordings. */
@Tag("long")
class RealEegTest {
    private static final List<String> OPENBCI = List.of("C3,C4,Cz,FC1,FC2,FC5,FC6,CP1,CP2,CP5,CP6".split(","));
    private static final Pipeline DEFAULT = Pipeline.named(Methods.DEFAULT);
    private static final Mapping LEFT_RIGHT = mapping(List.of(), List.of(), "T1", "left", "T2", "right");

    private static Mapping mapping(List<String> channels, List<String> pick, String... events) {
        Map<String, String> classes = new LinkedHashMap<>();
        IntStream.range(0, events.length / 2).forEach(i -> classes.put(events[2 * i], events[2 * i + 1]));
        return new Mapping(classes, channels, pick, null, null);
    }

    static Mapping events(String... events) {
        return mapping(List.of(), List.of(), events);
    }

    static List<Folder> folders(String set, Mapping mapping) {
        return Needs.folders(set).stream()
                .map(path -> Folder.of(path, mapping, null, warning -> {}))
                .toList();
    }

    private static Summary leavingOut(Pipeline pipeline, List<Folder> folders) {
        Training.read(pipeline, folders, step -> {});
        return Summary.of(
                Threads.map(folders, folder -> Evaluation.leavingOut(pipeline, folders, folder, false)), false);
    }

    private static void assertReaches(Summary summary, double floor) {
        assertThat(summary.accuracy()).isGreaterThanOrEqualTo(floor);
        assertThat(summary.logLoss()).isLessThan(-Math.log(summary.chance()));
        assertThat(summary.subjects()).noneMatch(Summary.Subject::seenInTraining);
    }

    private static void assertDecides(Summary summary, double share) {
        assertThat(summary.control().decided()).isGreaterThanOrEqualTo(share);
        assertThat(summary.control().right()).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void leftAgainstRight() {
        List<Folder> folders = folders("left-right", LEFT_RIGHT);
        Summary summary = leavingOut(DEFAULT, folders);
        assertReaches(
                summary,
                Math.max(
                        0.64,
                        0.06
                                + leavingOut(Pipeline.named("csp-lda").with(Pipeline.Trials.OWN), folders)
                                        .accuracy()));
        assertThat(summary.calibrationError()).isLessThanOrEqualTo(0.06);
        assertThat(summary.subjects()).hasSize(15).allMatch(subject -> subject.trials() == 45);
        assertDecides(summary, 0.18);
        assertThat(summary.control().hitsPerMinute()).isGreaterThan(1);
        assertThat(summary.control().falsePerMinute()).isLessThan(0.7);
    }

    @Test
    void leftAgainstRightOnThreeChannels() {
        assertReaches(
                leavingOut(
                        DEFAULT,
                        folders(
                                "left-right",
                                mapping(List.of(), List.of("C3", "Cz", "C4"), "T1", "left", "T2", "right"))),
                0.61);
    }

    @Test
    void fistsAgainstFeet() {
        Summary summary = leavingOut(DEFAULT, folders("fists-feet", events("T1", "fists", "T2", "feet")));
        assertReaches(summary, 0.82);
        assertDecides(summary, 0.6);
    }

    @Test
    void threeClassesOnTheNextDay() {
        List<Folder> days = folders("openbci", mapping(OPENBCI, List.of(), "1", "idle", "2", "left", "3", "right"));
        assertReaches(
                Summary.of(
                        List.of(Evaluation.from(Training.train(DEFAULT, days.subList(0, 1), ""), days.get(1), false)),
                        false),
                0.84);
    }

    @Test
    void theBuiltInModelOnAnotherCap() {
        List<Folder> days = folders("openbci", mapping(OPENBCI, List.of(), "2", "left", "3", "right"));
        assertReaches(
                Summary.of(Threads.map(days, day -> Evaluation.from(Model.builtIn("left-right"), day, false)), false),
                0.77);
    }

    @Test
    void aScoreOnTrainingDataIsMarked() {
        assertThat(Evaluation.from(
                                Model.builtIn("left-right"),
                                folders("left-right", LEFT_RIGHT).get(0),
                                true)
                        .seenInTraining())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"adaptive", "csp-lda"})
    void theLivePathGivesTheProbabilitiesOfEvaluate(String method) {
        List<Folder> folders = folders("left-right", LEFT_RIGHT);
        Model model = Training.train(Pipeline.named(method), folders.subList(1, 4), "");
        Rig rig = new Rig(model, LEFT_RIGHT, null);
        Random random = new Random(1);
        Recordings.list(Needs.folders("left-right").get(0))
                .forEach(file -> rig.play(Recordings.read(file).get(0), () -> 1 + random.nextInt(100)));
        assertThat(rig.trials)
                .hasSize(45)
                .isEqualTo(Evaluation.from(model, folders.get(0), false).trials());
    }

    /** The cues are the real ones. The eyes turn toward the cued side, and reach every channel by its place. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 100})
    void noiseScoresAtChanceEvenWithEyeMovementsThatFollowTheCue(double eyeMicrovolts) {
        List<Folder> folders = Needs.folders("left-right").stream()
                .map(path -> new Folder(
                        path.toString(),
                        () -> Recordings.list(path).stream()
                                .map(file -> noise(file, eyeMicrovolts))
                                .toList(),
                        LEFT_RIGHT))
                .toList();
        Summary summary = leavingOut(DEFAULT, folders);
        assertThat(summary.accuracy()).isCloseTo(0.5, within(3 * Math.sqrt(0.25 / 675)));
        assertThat(summary.logLoss()).isCloseTo(Math.log(2), within(0.02));
        assertThat(summary.subjects()).allMatch(subject -> subject.undecided() < 10);
        assertThat(summary.control().decided()).isLessThan(0.02);
    }

    private static Recording noise(Path file, double eyeMicrovolts) {
        Recording real = Recordings.read(file).get(0);
        SimulatedSubject background = new SimulatedSubject(
                real.layout().labels(), 160, 0, Recordings.nameOf(file).hashCode());
        double[] reach = real.layout().labels().stream()
                .map(label -> Electrode.of(label).orElseThrow())
                .mapToDouble(electrode -> electrode.column() / 4 * Math.exp((electrode.row() - 4) / 2))
                .toArray();
        Samples samples = new Samples(64);
        Deque<Marker> markers = new ArrayDeque<>(real.markers());
        double[] sample = new double[64];
        double target = 0;
        double moving = 0;
        double gaze = 0;
        for (int i = 0; i < real.samples().size(); i++) {
            while (!markers.isEmpty() && markers.peek().time() <= i / 160.0) {
                target = Map.of("T1", -1, "T2", 1).getOrDefault(markers.remove().label(), 0);
            }
            moving += (target - moving) / 20;
            gaze += (moving - gaze) / 20;
            background.next(sample);
            Rows.addScaled(sample, eyeMicrovolts * gaze, reach);
            samples.add(i / 160.0, sample);
        }
        return new Recording(real.layout(), samples, real.markers(), List.of(), List.of());
    }

    @Test
    void runsMayDifferInRateAndChannelOrder() {
        List<String> cap = List.of("C3", "Cz", "C4", "CP3", "CP4");
        Folder mixed = new Folder(
                "mixed",
                () -> List.of(
                        SimulatedRun.of(new SimulatedSubject(cap, 128, 0.7, 1), Rig.LEFT_RIGHT, 10, 1),
                        SimulatedRun.of(
                                new SimulatedSubject(List.of("CP4", "C4", "Oz", "Cz", "CP3", "C3"), 500, 0.7, 1),
                                Rig.LEFT_RIGHT,
                                20,
                                2)),
                Mapping.NONE);
        assertReaches(Summary.of(List.of(Evaluation.from(Model.builtIn("left-right"), mixed, false)), false), 0.85);
    }
}
