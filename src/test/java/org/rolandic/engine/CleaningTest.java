package org.rolandic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rolandic.Needs;
import org.rolandic.Rig;
import org.rolandic.cleaning.Clean;
import org.rolandic.cleaning.Component;
import org.rolandic.cleaning.Removed;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.features.FeatureSpec;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Montage;
import org.rolandic.support.InputException;

class CleaningTest {
    private static final List<String> CAP = List.of("C3", "Cz", "C4", "CP3", "CP4", "Pz", "Fz", "Fp1");
    private static final double[] BLINK_REACH = {0.25, 0.3, 0.25, 0.15, 0.15, 0.1, 0.5, 1};

    /** An untrained model, through its stored form. */
    private static Model model(Clean clean) {
        Pipeline usual = Pipeline.named("multitask-linear").on(List.of("C3", "Cz", "C4"));
        FeatureSpec features =
                new FeatureSpec(100, 1, 0.2, 120, usual.features().blocks(), clean);
        Pipeline pipeline = new Pipeline(usual.method(), 0.5, 4, 0, 0, usual.init(), usual.trials(), features);
        return Model.parse(
                "clean",
                Model.train(pipeline, Rig.LEFT_RIGHT, List.of(), "", List.of()).toJson());
    }

    /** Great blinks every 4.3 s, once the monitor knows the signal without them. */
    private static Rig blinking(Clean clean, List<String> cap) {
        Rig rig = new Rig(model(clean), cap, 160, 0.6);
        rig.fault = (time, sample) ->
                Rows.addScaled(sample, 600 * Math.exp(-Math.pow((time % 4.3 - 4) / 0.08, 2)), BLINK_REACH);
        return rig;
    }

    private static double soundShare(Rig rig, double from) {
        return rig.between(from, rig.now()).stream()
                .mapToInt(window -> window.quality().equals("ok") ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static Removed removed(Rig rig) {
        return rig.engine.report().orElseThrow().removed();
    }

    @ParameterizedTest
    @EnumSource(names = {"SOBI", "EOG"})
    void savesTheWindowsThatBlinksSpoilAndSaysWhatItRemoves(Clean clean) {
        Rig plain = blinking(Clean.NONE, CAP).run(45);
        assertThat(soundShare(plain, 20)).isLessThan(0.7);
        assertThat(removed(plain)).isNull();

        Rig rig = blinking(clean, CAP).run(10);
        assertThat(removed(rig).text()).startsWith("Nothing is removed until");
        assertThat(soundShare(rig.run(35), 20)).isGreaterThan(0.95);
        assertThat(rig.engine.model().pipeline().features().openToEyes()).isTrue();
        assertThat(removed(rig).sources().get(0).origin()).isEqualTo(Component.Origin.EYE);
        assertThat(removed(rig).text()).startsWith("Removing eye at Fp1 (");
    }

    @Test
    void anEogChannelServesAsTheReference() {
        Rig rig = blinking(
                        Clean.EOG,
                        Stream.concat(CAP.stream().limit(7), Stream.of("vEOG")).toList())
                .run(45);
        assertThat(soundShare(rig, 20)).isGreaterThan(0.95);
        assertThat(removed(rig).text()).contains("vEOG");
    }

    @ParameterizedTest
    @EnumSource(names = {"SOBI", "EOG"})
    void aLooseElectrodeIsNotSpreadAndCleaningGoesOnWithoutIt(Clean clean) {
        Rig rig = blinking(clean, CAP).run(30);
        Random random = new Random(1);
        rig.fault = rig.fault.andThen((time, sample) -> sample[CAP.indexOf("Pz")] += 300 * random.nextGaussian());
        assertThat(soundShare(rig.run(25), 37)).isGreaterThan(0.95);
        assertThat(removed(rig).text()).startsWith("Removing eye at Fp1");
    }

    @ParameterizedTest
    @EnumSource(names = {"SOBI", "EOG"})
    void aCapThatCannotBeCleanedIsRefusedAndTheOldModelRunsOn(Clean clean) {
        Rig rig = new Rig(model(Clean.NONE), List.of("C3", "Cz", "C4"), 160, 0.6).run(3);
        assertThatThrownBy(() -> rig.engine.use(model(clean)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("clean: " + clean.label(), "C3, Cz, C4");
        assertThat(soundShare(rig.run(3), 3)).isEqualTo(1);
    }

    @ParameterizedTest
    @Tag("long")
    @EnumSource(names = {"SOBI", "EOG"})
    void realEegGivesTheSameWindowsHoweverItIsChunked(Clean clean) {
        Recording run =
                Recordings.read(Needs.data("left-right/S002/S002R04.edf.gz")).get(0);
        Mapping events = Mapping.ofEvents(Map.of("T1", "left", "T2", "right"));
        List<Rig> rigs = Stream.of(clean, clean, Clean.NONE)
                .map(each -> new Rig(model(each), events, null))
                .toList();
        rigs.get(0).play(run, () -> 1);
        rigs.get(1).play(run, () -> 7);
        rigs.get(2).play(run, () -> 1);
        assertThat(rigs.get(0).windows).isEqualTo(rigs.get(1).windows).isNotEqualTo(rigs.get(2).windows);
        assertThat(rigs.get(0).between(0, 15)).isEqualTo(rigs.get(2).between(0, 15));
    }

    private static List<float[]> cleaned(Recording run, Clean clean) {
        Montage montage = Montage.of(run.layout(), Mapping.NONE);
        SignalPath path = new SignalPath(montage, Cleaning.Input.of(run.layout(), Mapping.NONE, montage));
        path.clean(clean, null);
        int[] shown = Stream.of("Fp1", "Fp2", "C3", "C4")
                .mapToInt(montage.names()::indexOf)
                .toArray();
        double[] sample = new double[run.layout().channels().size()];
        Chunk chunk = new Chunk(sample.length, 1);
        List<float[]> rows = new ArrayList<>();
        for (int i = 0; i < run.samples().size(); i++) {
            run.samples().get(i, sample);
            chunk.clear();
            chunk.add(run.samples().time(i), sample);
            path.step(chunk, 0);
            double[] row = Rows.pick(path.recent().row(i), shown);
            rows.add(new float[] {(float) (row[0] + row[1]) / 2, (float) row[2], (float) row[3]});
        }
        return rows;
    }

    /** On each subject's first run. SciPy finds the blinks and measures. */
    @Test
    @Tag("long")
    void realBlinksFallAndTheMotorRhythmsStay() {
        List<List<List<float[]>>> subjects = Needs.folders("left-right").stream()
                .map(folder -> Recordings.read(Recordings.list(folder).get(0)).get(0))
                .map(run -> Stream.of(Clean.NONE, Clean.SOBI, Clean.EOG)
                        .map(clean -> cleaned(run, clean))
                        .toList())
                .toList();
        JsonNode found = Needs.python("blink_removal", subjects, 160);
        System.out.println("SOBI, then EOG: " + found);
        assertThat(found).hasSize(2).allSatisfy(method -> {
            assertThat(method.get("medianFall").asDouble()).isGreaterThan(0.9);
            assertThat(method.get("leastFall").asDouble()).isGreaterThan(0.75);
            assertThat(method.get("medianChange").asDouble()).isLessThan(0.05);
        });
        assertThat(found.get(1).get("mostChange").asDouble()).isLessThan(0.1);
    }
}
