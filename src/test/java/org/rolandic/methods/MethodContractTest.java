package org.rolandic.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.Needs;
import org.rolandic.Rig;
import org.rolandic.decoding.Methods;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.engine.TrialResult;
import org.rolandic.evaluation.Evaluation;
import org.rolandic.evaluation.Scores;
import org.rolandic.evaluation.Training;

/** What every method must do. The subjects are simulated and easy, so this says nothing about accuracy. */
@Tag("long")
class MethodContractTest {
    private static final List<String> CAP = List.of("C3", "Cz", "C4", "FC3", "FC4", "CP3", "CP4");

    @TempDir
    Path folder;

    static List<String> methods() {
        return Methods.names();
    }

    private static Model train(String method, List<String> classes) {
        return Training.train(
                Pipeline.named(method), List.of(Rig.folder(CAP, classes, 18, 1), Rig.folder(CAP, classes, 18, 2)), "");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void trainsSavesLoadsSwapsInServesAndAdapts(String method) {
        Path file = folder.resolve(method + ".json");
        Model trained = train(method, Rig.LEFT_RIGHT);
        trained.save(file);
        Model loaded = Model.load(file);
        assertThat(loaded.toJson()).isEqualTo(trained.toJson());

        Rig rig = new Rig(Model.builtIn("fists-feet"), CAP, 200, 0.7).run(5);
        rig.engine.use(loaded);
        rig.runTrials(16);
        // Frequency alone is a weaker sign, so it gets more trials. Guessing passes 43 of 60 once in 2,000 tries.
        boolean weak = method.startsWith("fm-");
        assertThat(rig.runTrials(weak ? 60 : 14)).isGreaterThan(weak ? 0.7 : 0.75);
        assertThat(rig.trials).allMatch(TrialResult::adapted);
        assertThat(rig.notices).isEmpty();
        assertThat(rig.between(2, 999))
                .allMatch(window -> window.quality().equals("ok")
                        && Math.abs(window.p().get(0) + window.p().get(1) - 1) < 1e-9);

        Model adapted = rig.engine.model();
        adapted.save(file);
        assertThat(Model.load(file).toJson()).isEqualTo(adapted.toJson()).isNotEqualTo(trained.toJson());
        assertThat(adapted.weights().channels().values().stream()
                        .mapToDouble(share -> share)
                        .sum())
                .isCloseTo(1, within(1e-9));

        rig.fault = (time, sample) -> sample[3] = Double.NaN;
        rig.run(5).runTrials(1);
        assertThat(rig.lastTrial().predicted()).isNotNull();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void handlesThreeClassesWithAnIdleOne(String method) {
        List<String> classes = List.of("idle", "left", "right");
        Model model = Model.parse(
                method,
                Training.train(Pipeline.named(method), List.of(Rig.folder(CAP, classes, 30, 1)), "")
                        .toJson());
        assertThat(Scores.of(Evaluation.from(model, Rig.folder(CAP, classes, 45, 1), true)
                                .trials())
                        .accuracy())
                .isGreaterThan(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"adaptive", "multitask-linear", "multitask-logistic-fd"})
    void aPriorGrowsWithoutItsOldRecordings(String method) {
        Model first = Model.parse("first", train(method, Rig.LEFT_RIGHT).toJson());
        Model grown = Training.extend(first, List.of(Rig.folder(CAP, Rig.LEFT_RIGHT, 18, 3)), "", step -> {});
        assertThat(grown.sources()).hasSize(3);
        assertThat(grown.weights()).isNotEqualTo(first.weights());
        assertThat(Scores.of(Evaluation.from(grown, Rig.folder(CAP, Rig.LEFT_RIGHT, 30, 4), true)
                                .trials())
                        .accuracy())
                .isGreaterThan(0.75);
    }

    @Test
    void everyShippedPipelineTrains() {
        assertThat(Needs.root().resolve("config/pipelines").toFile().listFiles())
                .isNotEmpty()
                .allMatch(file ->
                        train(file.toString(), Rig.LEFT_RIGHT).channels().contains("C3"));
    }
}
