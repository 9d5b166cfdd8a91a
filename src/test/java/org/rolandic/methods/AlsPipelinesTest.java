package org.rolandic.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.Needs;
import org.rolandic.Rig;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.decoding.SignedMap;
import org.rolandic.engine.TrialResult;
import org.rolandic.evaluation.Evaluation;
import org.rolandic.evaluation.Folder;
import org.rolandic.evaluation.Scores;
import org.rolandic.evaluation.Training;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Samples;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.support.Json;

/** The recordings are simulated and easy: these tests show that the pipelines work, and nothing about accuracy. */
class AlsPipelinesTest {
    private static final List<String> CAP = List.of("Fp1", "Fz", "C3", "C4", "P3", "Pz");

    @TempDir
    Path folder;

    /** Sessions in which a rhythm at Pz is strong in the first class and weak in the second. */
    private record Patient(List<String> classes, double rate, double hertz, double trialSeconds) {
        Recording run(int trials, long seed) {
            List<Integer> order = new ArrayList<>(
                    IntStream.range(0, trials).map(i -> i % 2).boxed().toList());
            Collections.shuffle(order, new Random(seed));
            SimulatedSubject background = new SimulatedSubject(CAP, rate, 0, seed);
            double cycle = trialSeconds + 5;
            Samples samples = new Samples(CAP.size());
            double[] sample = new double[CAP.size()];
            for (double time; (time = samples.size() / rate) < cycle * (trials + 1); ) {
                boolean cued = time >= cycle && time % cycle < trialSeconds;
                background.next(sample);
                sample[CAP.indexOf("Pz")] += (cued ? 12 - 9 * order.get((int) (time / cycle) - 1) : 7)
                        * Math.sin(2 * Math.PI * hertz * time);
                samples.add(time, sample);
            }
            List<Marker> markers = IntStream.range(0, trials)
                    .mapToObj(i -> new Marker(cycle * (i + 1), classes.get(order.get(i))))
                    .toList();
            return new Recording(background.layout(), samples, markers, List.of(), List.of());
        }

        Mapping mapping() {
            Map<String, String> events = new LinkedHashMap<>();
            classes.forEach(label -> events.put(label, label));
            return Mapping.ofEvents(events);
        }

        Folder session(int trials, long seed) {
            return new Folder("session " + seed, () -> List.of(run(trials, seed)), mapping());
        }
    }

    private static Path shipped(String name) {
        return Needs.root().resolve("config/als/" + name + ".yaml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"memory-arithmetic", "neurofeedback"})
    void eachFileIsTheBuiltInPipelineOfItsName(String name) {
        Pipeline written = Pipeline.named(shipped(name).toString(), warning -> {
            fail(warning);
        });
        assertThat(written).isEqualTo(Pipeline.named(name));
    }

    @Test
    @Tag("long")
    void aSlowedAlphaRhythmIsDecodedInTheBandOnItsPeak() throws IOException {
        Patient patient = new Patient(List.of("memory", "arithmetic"), 100, 6, 35);
        Path file = Files.writeString(
                folder.resolve("own.yaml"),
                Files.readString(shipped("memory-arithmetic"))
                        .replace("bands: [[4, 8], [8, 13]]", "bands: [alpha]\nalphaPeak: 6"));
        Model model = Training.train(Pipeline.named(file.toString()), List.of(patient.session(12, 1)), "");
        List<TrialResult> trials =
                Evaluation.from(model, patient.session(20, 2), true).trials();
        assertThat(trials).hasSize(20).allMatch(trial -> trial.seconds() == 35);
        assertThat(Scores.of(trials).accuracy()).isGreaterThanOrEqualTo(0.9);
    }

    @ParameterizedTest
    @Tag("long")
    @ValueSource(ints = {3, 80})
    void neurofeedbackFindsTheBandAndThePlaceFromOneToNinetyHertz(int hertz) {
        Patient patient = new Patient(List.of("up", "down"), 250, hertz, 60);
        Model model = Training.train(
                Pipeline.named("neurofeedback"), List.of(patient.session(8, 1), patient.session(8, 2)), "");
        SignedMap up = model.weights().signed().get("up");
        assertThat(up.spectrum().get(hertz)).isEqualTo(1);
        assertThat(up.channels().get("Pz")).isPositive();
        assertThat(Scores.of(Evaluation.from(model, patient.session(12, 3), true)
                                .trials())
                        .accuracy())
                .isGreaterThan(0.9);
    }

    @Test
    @Tag("long")
    void theNextSessionStartsFromThePriorOfAllSessionsSoFar() {
        Patient patient = new Patient(List.of("memory", "arithmetic"), 100, 10, 35);
        Pipeline pipeline = Pipeline.named("memory-arithmetic");
        List<Folder> days = List.of(patient.session(8, 1), patient.session(8, 2));
        Model first = Training.train(pipeline, days.subList(0, 1), "");
        Model both = Training.train(pipeline, days, "");
        Rig rig = new Rig(first, patient.mapping(), null);
        rig.play(patient.run(8, 2), () -> 50);
        Model profile = Model.parse("profile", rig.engine.model().toJson());

        assertThat(decoder(profile)).isNotEqualTo(decoder(both));
        assertThat(decoder(profile.nextSession())).isEqualTo(decoder(both));
        assertThat(decoder(profile.nextSession().nextSession())).isEqualTo(decoder(both));
        assertThat(decoder(Training.extend(first, days.subList(1, 2), "", step -> {})))
                .isEqualTo(decoder(both));
    }

    private static String decoder(Model model) {
        try {
            return Json.MAPPER.readTree(model.toJson()).get("decoder").toString();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
