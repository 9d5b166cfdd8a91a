package org.rolandic.decoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.Needs;
import org.rolandic.Rig;
import org.rolandic.evaluation.Training;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Montage;
import org.rolandic.support.Json;

/** The models that a person starts from without a prior, or with a profile of version 1. The subjects are simulated. */
class StartingModelsTest {
    private static final List<String> CAP = List.of("C3", "Cz", "C4");

    private static Model blank(String classes, List<String> cap) {
        return Model.blank(List.of(classes.split(" ")), Montage.of(Layout.of("cap", 100, cap), Mapping.NONE));
    }

    private static Path released(String method) {
        return Needs.root().resolve("src/test/resources/models-v1/" + method + ".json");
    }

    @Test
    void aBlankModelLearnsFourClassesFromTheFirstTrial() {
        Rig rig = new Rig(blank("rest left right feet", CAP), CAP, 100, 0.8).run(5);
        rig.runTrials(2);
        assertThat(rig.trials.get(0).predicted()).isNull();
        assertThat(rig.trials.get(1).predicted()).isNotNull();
        rig.runTrials(22);
        assertThat(rig.runTrials(16)).isGreaterThan(0.7);
        assertThat(rig.decisions).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"TP9 AF7 AF8 TP10,true", "Fp1,true", "E1 E2 E3,true", "Cz,false", "Fp1 F3 FC5 FC6 T7 T8 O1,false"})
    void aBlankModelRunsOnAnyCapAndSaysWhetherTheEyesReachIt(String labels, boolean openToEyes) {
        List<String> cap = List.of(labels.split(" "));
        Model model = Model.parse("saved", blank("yes no", cap).toJson());
        Rig rig = new Rig(model, cap, 100, 0.6).run(3);
        rig.runTrials(3);
        assertThat(rig.lastTrial().predicted()).isNotNull();
        assertThat(rig.weighed).allMatch(seen -> seen.control() >= 0 && seen.control() <= 1);
        assertThat(model.pipeline().features().openToEyes()).isEqualTo(openToEyes);
    }

    @Test
    void aBlankModelNeedsDistinctClassesAndLabels() {
        assertThatThrownBy(() -> blank("a a", CAP)).hasMessageContaining("distinct");
        assertThatThrownBy(() -> blank("a", CAP)).hasMessageContaining("two classes");
        assertThatThrownBy(() -> blank("a b", List.of("", ""))).hasMessageContaining("--channels");
    }

    @Test
    void anUpgradedProfileKeepsItsMembersAndGainsThoseOfItsOrigin() throws IOException {
        Model profile = Model.load(released("adaptive"));
        Model origin =
                Training.train(Pipeline.named(Methods.DEFAULT), List.of(Rig.folder(CAP, Rig.LEFT_RIGHT, 8, 1)), "");
        Model upgraded = Model.parse("upgraded", profile.upgraded(origin).toJson());
        JsonNode members = Json.MAPPER.readTree(upgraded.toJson()).at("/decoder/members");
        assertThat(members)
                .hasSize(5)
                .containsAll(Json.MAPPER.readTree(released("adaptive").toFile()).at("/decoder/members"));
        assertThat(upgraded.learned()).isEqualTo(12);
        assertThat(upgraded.learnsControl()).isTrue();
        assertThat(upgraded.upgraded(origin)).isSameAs(upgraded);
        Rig rig = new Rig(upgraded, CAP, 100, 0.7).run(10);
        rig.engine.setAdapting(false);
        assertThat(rig.runTrials(8)).isGreaterThan(0.8);
        assertThat(rig.decisions).as("it is still known to have control").isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"adaptive", "ts-svm", "multitask-logistic-fd"})
    void anUpgradeByItselfChangesNoPrediction(String method) {
        Model before = Model.load(released(method));
        Model after = Model.parse("after", before.upgraded(before).toJson());
        List<Rig> rigs = List.of(new Rig(before, CAP, 100, 0.7), new Rig(after, CAP, 100, 0.7));
        rigs.forEach(rig -> rig.run(3).runTrials(2));
        assertThat(after.learnsControl()).isTrue();
        assertThat(rigs.get(1).lastTrial().p().get("left"))
                .isCloseTo(rigs.get(0).lastTrial().p().get("left"), within(1e-9));
    }
}
