package org.rolandic.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rolandic.decoding.Model;
import org.rolandic.protocol.Message;
import org.rolandic.recording.Recordings;
import org.rolandic.recording.Samples;
import org.rolandic.store.DataFolder;
import org.rolandic.store.Replay;
import org.rolandic.store.Subject;

class SessionTest {
    @TempDir
    Path data;

    @Test
    void anotherSubjectGetsAFileOfTheirOwnWithNoSampleLostOrSharedAndNoTrialOfTheLast() throws IOException {
        Running running = new Running(data, 4, settings -> settings.subject = "P01");
        long learned;
        try (running) {
            Running.Ear ear = running.listen();
            running.awaitLearned(1);
            ear.client().send(new Message.TrialStart("left", 100.0, false));
            // The answer shows that the trial is ahead of the change in the engine's queue.
            ear.client().send(new Message.Clock(0, null));
            ear.first(Message.Clock.class, any -> true);
            running.request("PUT", "/api/subject", "{'id':'P02'}");
            ear.first(Message.Trial.class, trial -> "the subject changed".equals(trial.voided()));
            int before = ear.all(Message.Probabilities.class).size();
            Running.await(() -> ear.all(Message.Probabilities.class).size() > before + 25);
            learned = running.status().get("learned").asLong();
            List<Message.Probabilities> windows = ear.all(Message.Probabilities.class);
            for (int i = 1; i < windows.size(); i++) {
                assertThat(windows.get(i).seq()).isEqualTo(windows.get(i - 1).seq() + 1);
                assertThat(windows.get(i).sample() - windows.get(0).sample())
                        .isEqualTo(Math.round(
                                200 * (windows.get(i).time() - windows.get(0).time())));
            }
        }
        assertThat(learned).isZero();
        List<Path> files = running.recordings();
        assertThat(files)
                .extracting(file -> file.toString().replaceAll(".*_", ""))
                .containsExactly("P01.xdf", "P02.xdf");
        Samples first = Recordings.read(files.get(0)).get(0).samples();
        assertThat(Recordings.read(files.get(1)).get(0).samples().time(0) - first.time(first.size() - 1))
                .isCloseTo(1 / 200.0, within(1e-9));
        assertThat(Running.events(files.get(0), Message.Trial.class))
                .last()
                .matches(trial -> trial.voided() != null && !trial.adapted());
        assertThat(files)
                .allMatch(file ->
                        Replay.of(file).different() == 0 && Replay.of(file).unmatched() == 0);
    }

    @Test
    void anIdMatchesInAnyLetterCase() {
        try (Running running = new Running(data, 20, settings -> settings.subject = "P01")) {
            running.awaitLearned(1);
            running.request("PUT", "/api/subject", "{'id':'p01'}");
            assertThat(running.status().get("subject").asText()).isEqualTo("P01");
            running.request("PUT", "/api/subject", "{'id':''}");
            running.request("PUT", "/api/subject", "{'id':'p01'}");
            assertThat(running.status().get("learned").asInt()).isPositive();
            assertThat(Subject.all(new DataFolder(data))).containsExactly("P01");
        }
    }

    /** The file is a simulated subject's, as release 1 wrote it. It must open for ever: never rewrite it. */
    @Test
    void aProfileOfRelease1GoesOnLearningAndACopyOfItStays() throws IOException {
        Path folder = Files.createDirectories(data.resolve("profiles/old"));
        try (InputStream stored =
                new GZIPInputStream(Files.newInputStream(Path.of("src/test/resources/profile-v1.json.gz")))) {
            Files.copy(stored, folder.resolve("fists-feet.json"));
        }
        byte[] before = Files.readAllBytes(folder.resolve("fists-feet.json"));
        Running running = new Running(data, 10, settings -> {
            settings.subject = "Old";
            settings.model = "fists-feet";
        });
        try (running) {
            assertThat(running.status().get("learned").asInt()).isGreaterThanOrEqualTo(4);
            running.awaitLearned(6);
        }
        assertThat(folder.resolve("fists-feet.version-1.json")).hasBinaryContent(before);
        assertThat(Model.load(folder.resolve("fists-feet.json")).learned()).isGreaterThanOrEqualTo(6);
        assertThat(Replay.of(running.recording()).different()).isZero();
    }

    @Test
    void aProfileIsLockedUntilItsSessionEnds() {
        try (Running first = new Running(data, 1, settings -> settings.subject = "P01")) {
            assertThatThrownBy(() -> new Running(data, 1, settings -> settings.subject = "p01"))
                    .hasMessageContaining("in use by another server");
            try (Running second = new Running(data, 1, settings -> settings.subject = "P02")) {
                assertThat(second.request("PUT", "/api/subject", "{'id':'P01'}").statusCode())
                        .isEqualTo(400);
                assertThat(second.status().get("subject").asText()).isEqualTo("P02");
                first.request("PUT", "/api/subject", "{'id':'P03'}");
                assertThat(second.request("PUT", "/api/subject", "{'id':'P01'}").statusCode())
                        .isEqualTo(200);
            }
        }
    }

    @Test
    void aProfileThatCannotBeWrittenIsReportedHoldsUpNoOtherAndIsSavedLater() throws IOException {
        Path obstacle = Files.createDirectories(data.resolve("profiles/P01/.left-right.json.part/full"));
        try (Running running = new Running(data, 20, settings -> settings.subject = "P01")) {
            Running.await(() -> running.status().get("message").asText().contains("NOT SAVING THE PROFILE of P01"));
            running.request("PUT", "/api/subject", "{'id':'P02'}");
            Running.await(() -> Files.exists(data.resolve("profiles/P02/left-right.json")));
            assertThat(running.status().get("message").asText()).contains("P01").doesNotContain("P02");
            Files.move(obstacle.getParent(), data.resolve("out of the way"));
        }
        assertThat(Model.load(data.resolve("profiles/P01/left-right.json")).learned())
                .isPositive();
    }

    @Test
    @Tag("long")
    void aStudyRunsWithNoBrowserAndItsFileHoldsAndReplaysAllOfIt() throws IOException {
        Files.writeString(Files.createDirectories(data.resolve("paradigms")).resolve("pilot.yaml"), """
                runs:
                  - {task: baseline, name: eyes open, seconds: 3, instructions: Relax, breakSeconds: 1}
                  - {task: cursor, name: hands, trialsPerClass: 2, jitterSeconds: 1}
                  - {task: cursor, name: feet, model: fists-feet, trials: 2, feedback: sham, adapt: false}
                  - {task: cursor, name: own, classes: [sing, count, walk], trials: 3}
                  - {task: free, seconds: 3}
                """);
        Running running = new Running(data, 10, settings -> {});
        try (running) {
            Running.Ear ear = running.listen();
            assertThat(ear.first(Message.Run.class, any -> true).state()).isEqualTo("idle");
            assertThat(running.request("POST", "/api/run", "{'paradigm':'pilot'}")
                            .statusCode())
                    .isEqualTo(200);
            assertThat(running.request("POST", "/api/run", "{'paradigm':'cursor'}")
                            .statusCode())
                    .isEqualTo(409);
            running.request("POST", "/api/notes", "{'text':'<b>sneezed</b>'}");
            ear.client().send(new Message.TrialStart("left"));
            assertThat(ear.first(Message.Problem.class, any -> true).message()).contains("'pilot' is running");
            running.request("PUT", "/api/run", "{'paused':true}");
            assertThat(running.listen().first(Message.Run.class, any -> true).state())
                    .isEqualTo("paused");
            running.request("PUT", "/api/run", "{'paused':false}");
            ear.first(Message.Run.class, run -> run.state().equals("finished"));
            assertThat(ear.all(Message.Cursor.class)).isNotEmpty();
        }
        Path file = running.recording();
        assertThat(Running.events(file, Message.Run.class).stream()
                        .map(Message.Run::run)
                        .distinct())
                .containsExactly("eyes open", "hands", "feet", "own", "free");
        assertThat(Running.events(file, Message.Trial.class).stream()
                        .filter(trial -> trial.voided() == null)
                        .map(Message.Trial::label))
                .contains("left", "right", "fists", "feet", "sing", "count", "walk");
        assertThat(Running.events(file, Message.Note.class)).containsExactly(new Message.Note("<b>sneezed</b>"));
        assertThat(Replay.of(file))
                .matches(result -> result.different() == 0 && result.screens() > 300 && result.differentScreens() == 0);
    }

    @Test
    void aRunsModelIsSwappedInThoughItsClassesAreTheSameAndDoesNotPassToTheNextPerson() {
        try (Running running = new Running(data, 2, settings -> {})) {
            running.request("POST", "/api/run", "{'paradigm':'cursor','classes':['left','right']}");
            Running.await(() -> running.status().at("/run/phase").asText().matches("instructions|ready|cue|result"));
            assertThat(running.status().get("model").asText()).isEqualTo("left-right (no prior)");
            running.request("PUT", "/api/subject", "{'id':'next'}");
            assertThat(running.status().get("model").asText()).isEqualTo("left-right");
            assertThat(running.status().at("/run/state").asText()).isEqualTo("idle");
        }
    }

    @Test
    void aRunThatIsAskedForWronglyIsRefusedWithTheReason() {
        try (Running running = new Running(data, 1, settings -> {})) {
            Map.of(
                            "{'paradigm':'../x'}",
                            "There are: cursor",
                            "{'paradigm':'cursor','trails':3}",
                            "setting 'trails'",
                            "{'paradigm':'cursor','trials':0}",
                            "trials must be from 1",
                            "{'paradigm':'cursor','trials':'many'}",
                            "whole number",
                            "{'paradigm':'cursor','model':'none'}",
                            "no model 'none'",
                            "{'paradigm':'cursor','cueSeconds':0.5}",
                            "needs more than",
                            "[]",
                            "must be JSON")
                    .forEach((body, reason) -> assertThat(running.request("POST", "/api/run", body))
                            .matches(
                                    reply -> reply.statusCode() / 100 == 4
                                            && reply.body().contains(reason),
                                    reason));
            assertThat(running.status().at("/run/state").asText()).isEqualTo("idle");
        }
    }

    @Test
    void anyClassesAreLearnedFromTheFirstTrialAndResumed() {
        Consumer<Settings> own = settings -> {
            settings.classes = List.of("left", "../feet");
            settings.subject = "P";
        };
        Running running = new Running(data, 20, own);
        try (running) {
            running.awaitLearned(3);
            assertThat(running.status().at("/signal/used").size()).isGreaterThan(5);
        }
        assertThat(Running.events(running.recording(), Message.Trial.class)
                        .get(0)
                        .adapted())
                .isTrue();
        assertThat(Replay.of(running.recording()).different()).isZero();
        try (Running again = new Running(data, 0.01, own)) {
            again.awaitLearned(3);
        }
    }
}
