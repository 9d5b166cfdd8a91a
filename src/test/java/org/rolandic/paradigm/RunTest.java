package org.rolandic.paradigm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.decoding.Model;
import org.rolandic.engine.TrialResult;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;
import org.rolandic.support.Yaml;

class RunTest {
    private static final String FOUR = "{task: cursor, trialsPerClass: 2, jitterSeconds: 1}";

    private static Sitting inMidTrial(boolean visible) {
        Sitting sitting = new Sitting().start(FOUR, visible);
        sitting.until(() -> sitting.state().view().cue() != null);
        if (visible) {
            sitting.conductor.drawn(sitting.state().draw(), sitting.now(), 0, sitting.now());
        }
        return sitting.pass(3);
    }

    private static List<String> labels(Sitting sitting) {
        return sitting.trials.stream().map(TrialResult::label).toList();
    }

    @Test
    void aSeedFixesTheCuesAndTheJitter() {
        Paradigm paradigm =
                Paradigm.builtIn("cursor").with(Json.MAPPER.createObjectNode().put("trials", 6));
        Sitting first = new Sitting().start(paradigm, 1, false).finish();
        Sitting again = new Sitting(Model.builtIn("left-right"), 0, 9)
                .start(paradigm, 1, false)
                .finish();
        Sitting other = new Sitting().start(paradigm, 2, false).finish();
        Function<Sitting, List<Double>> times =
                sitting -> sitting.trials.stream().map(TrialResult::time).toList();
        assertThat(labels(first))
                .isEqualTo(labels(again))
                .containsExactlyInAnyOrder("left", "left", "left", "right", "right", "right");
        assertThat(times.apply(first)).isEqualTo(times.apply(again)).isNotEqualTo(times.apply(other));
        assertThat(first.trials).allMatch(trial -> trial.adapted() && trial.seconds() == 4);
        assertThat(first.state().state()).isEqualTo(RunState.Status.FINISHED);
    }

    @Test
    void aStoppedTrialIsVoidAndNotLearned() {
        Sitting sitting = inMidTrial(false);
        sitting.conductor.stop("stopped", sitting.now());
        sitting.pass(10);
        assertThat(sitting.voided)
                .singleElement()
                .matches(trial -> trial.quality().equals("stopped") && !trial.adapted());
        assertThat(sitting.trials).isEmpty();
        assertThat(sitting.conductor.engine().model().learned()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"false,true,no signal", "true,false,no page is visible"})
    void aRunPausesWhileThePersonCannotTakePartAndRepeatsTheTrial(boolean signal, boolean visible, String why) {
        Sitting sitting = inMidTrial(true);
        sitting.conductor.set(new Conditions(signal, visible), sitting.now());
        sitting.pass(30);
        assertThat(sitting.state())
                .matches(state -> state.state() == RunState.Status.PAUSED
                        && state.reason().equals(why));
        assertThat(sitting.voided).extracting(TrialResult::quality).containsExactly(why);
        assertThat(sitting.trials).isEmpty();
        sitting.conductor.set(new Conditions(true, true), sitting.now());
        while (sitting.until(() -> sitting.state().draw() != null || !sitting.conductor.running())
                .conductor
                .running()) {
            sitting.conductor.drawn(sitting.state().draw(), sitting.now(), 0, sitting.now());
        }
        assertThat(labels(sitting)).containsExactlyInAnyOrder("left", "left", "right", "right");
    }

    @Test
    void aCueCountsFromTheFirstPageThatDrewIt() {
        Sitting sitting = new Sitting().start(FOUR, true);
        long id = sitting.until(() -> sitting.state().draw() != null).state().draw();
        double drawnAt = sitting.now() + 0.6;
        sitting.pass(1);
        sitting.conductor.drawn(id, drawnAt, 0, sitting.now());
        sitting.conductor.drawn(id, drawnAt + 0.3, 0, sitting.now());
        sitting.until(() -> !sitting.trials.isEmpty());
        assertThat(sitting.trials.get(0).time()).isCloseTo(drawnAt, within(0.006));
        assertThat(sitting.trials.get(0).seconds()).isEqualTo(4);
    }

    @Test
    void cuesThatNoPageDrawsAreVoidAndHoldTheRun() {
        Sitting sitting = new Sitting().start(FOUR, true).pass(60);
        assertThat(sitting.trials).isEmpty();
        assertThat(sitting.voided).hasSize(2).allMatch(trial -> trial.quality().contains("did not draw"));
        assertThat(sitting.state().state()).isEqualTo(RunState.Status.PAUSED);
    }

    @Test
    void markersDoNotCutARunsTrialsAndCueAgainAfterIt() {
        Sitting sitting = inMidTrial(false);
        sitting.conductor.engine().mark(new Marker(sitting.now(), "left"));
        assertThat(sitting.finish().trials).hasSize(4).allMatch(trial -> trial.seconds() == 4);
        sitting.conductor.engine().mark(new Marker(sitting.now(), "left"));
        assertThat(sitting.pass(5).trials).hasSize(5);
    }

    @Test
    void aRunThatDoesNotAdaptLeavesTheOperatorsChoiceAsItWas() {
        Sitting sitting = new Sitting()
                .start(
                        "{task: cursor, trials: 1, adapt: false}, {task: cursor, trials: 1}, {task: cursor, trials: 1, adapt: false}",
                        false)
                .finish();
        assertThat(sitting.trials).extracting(TrialResult::adapted).containsExactly(false, true, false);
        assertThat(sitting.conductor.engine().adapting()).isTrue();
        sitting.conductor.freeze(true);
        assertThat(sitting.start("{task: cursor, trials: 1}", false)
                        .finish()
                        .trials
                        .get(3)
                        .adapted())
                .isFalse();
    }

    @Test
    void shamFeedbackOwesNothingToTheEegAndOffShowsNothing() {
        String sham = "{task: cursor, trials: 4, feedback: sham}";
        Sitting able = new Sitting().start(sham, false).finish();
        Sitting unable = new Sitting(Model.builtIn("left-right"), 0, 5)
                .start(sham, false)
                .finish();
        assertThat(able.cursor).isEqualTo(unable.cursor).anyMatch(place -> Math.abs(place.x()) > 0.25);
        assertThat(able.states.stream().map(RunState::view).distinct())
                .containsExactlyElementsOf(
                        unable.states.stream().map(RunState::view).distinct().toList());
        Sitting blind = new Sitting()
                .start("{task: cursor, trials: 2, feedback: off}", false)
                .finish();
        assertThat(blind.cursor).isEmpty();
        assertThat(blind.states).noneMatch(state -> Json.text(state.view()).matches(".*(result\":|score).*"));
    }

    @Test
    void aModelWithOtherClassesStopsTheRunAndSaysSo() {
        Sitting sitting = inMidTrial(false);
        sitting.conductor.use(Model.builtIn("fists-feet"), sitting.now());
        assertThat(sitting.state().reason()).contains("other classes");
        assertThat(sitting.voided).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fists-feet", "p300"})
    void aSwapWhileACueWaitsToBeDrawnMakesItVoid(String model) {
        Sitting sitting = new Sitting().start(FOUR, true);
        sitting.until(() -> sitting.state().draw() != null);
        sitting.conductor.use(Model.builtIn(model), sitting.now());
        assertThat(sitting.pass(5).state().state()).isEqualTo(RunState.Status.STOPPED);
        assertThat(sitting.voided).extracting(TrialResult::quality).containsExactly("the model changed");
    }

    @Test
    void aCursorIsRefusedAModelThatOnlySpells() {
        assertThatThrownBy(() -> new Sitting(Model.builtIn("p300"), 0, 1).start(FOUR, true))
                .hasMessageContaining("only spells");
    }

    @Test
    void aRunCanWaitAtItsInstructions() {
        Sitting sitting = new Sitting()
                .start("{task: baseline, seconds: 2, wait: true, instructions: Relax}", false)
                .pass(20);
        assertThat(sitting.state().view().phase()).isEqualTo("instructions");
        sitting.conductor.pause(false, sitting.now());
        assertThat(sitting.pass(2.1).state().state()).isEqualTo(RunState.Status.FINISHED);
    }

    @Test
    void threeOrFourClassesSpanThePlaneAndEachCanBeReached() {
        for (List<String> classes : List.of(
                List.of("a", "b", "c"),
                List.of("left", "right", "feet", "rest"),
                List.of("left", "right", "fists", "feet"))) {
            Targets targets = new Targets(classes);
            assertThat(targets.named().values()).doesNotHaveDuplicates().anyMatch(place -> Math.abs(place.y()) > 0.5);
            assertThat(targets.named().getOrDefault("right", new Point(1, 0))).isEqualTo(new Point(1, 0));
            for (String label : classes) {
                Point place = targets.cursor(k -> classes.get(k).equals(label) ? 1 : 0);
                assertThat(Math.hypot(
                                place.x() - targets.named().get(label).x(),
                                place.y() - targets.named().get(label).y()))
                        .isZero();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "runs: [{task: cursor, trails: 3}]|unknown key 'trails'",
                "runs: [{task: curser}]|baseline",
                "runs: [{task: baseline}, {task: cursor, cueSeconds: 0}]|run 2: cueSeconds",
                "runs: [{task: cursor, feedback: fake}]|sham",
                "{version: 2, runs: [{task: free}]}|Update Rolandic",
                "seed: 1|needs a list under `runs`"
            })
    void aWrongParadigmSaysWhatIsWrong(String yaml, String reason) {
        assertThatThrownBy(() -> Yaml.parse(yaml, "study.yaml", Paradigm.class))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("study.yaml")
                .hasMessageContaining(reason);
    }

    @Test
    void everyBuiltInParadigmSurvivesTheJournal() throws IOException {
        for (String name : Paradigm.BUILT_IN) {
            String json = Json.text(Paradigm.builtIn(name));
            assertThat(Json.text(Json.MAPPER.readValue(json, Paradigm.class))).isEqualTo(json);
        }
    }
}
