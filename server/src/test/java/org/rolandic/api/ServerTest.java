package org.rolandic.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rolandic.decoding.Methods;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.engine.TrialResult;
import org.rolandic.evaluation.Evaluation;
import org.rolandic.evaluation.Folder;
import org.rolandic.evaluation.Training;
import org.rolandic.protocol.Message;
import org.rolandic.recording.Recording;
import org.rolandic.simulation.SimulatedRun;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.store.DataFolder;
import org.rolandic.store.DiskWriter;
import org.rolandic.store.Replay;
import org.rolandic.stream.Mapping;
import org.rolandic.support.AtomicFile;

class ServerTest {
    @TempDir
    Path data;

    private static Model train(String method) {
        Recording run = SimulatedRun.of(
                new SimulatedSubject(SimulatedSubject.CAP, 128, 0.6, 1), List.of("left", "right"), 12, 1);
        return Training.train(
                Pipeline.named(method),
                List.of(new Folder(
                        "simulated",
                        () -> List.of(run),
                        Mapping.ofEvents(new TreeMap<>(Map.of("left", "left", "right", "right"))))),
                "");
    }

    private static void assertNoGap(List<Message.Probabilities> windows) {
        for (int i = 1; i < windows.size(); i++) {
            assertThat(windows.get(i).seq()).isEqualTo(windows.get(i - 1).seq() + 1);
            assertThat(windows.get(i).sample()).isEqualTo(windows.get(i - 1).sample() + 8);
        }
    }

    @Test
    @Tag("long")
    void aHundredSwapsLeaveNoGapAndReplayExactly() throws IOException {
        train("csp-lda").save(data.resolve("models/csp.json"));
        List<String> names = List.of("fists-feet", "csp", "left-right");
        Running running = new Running(data, 4, settings -> {});
        try (running) {
            Running.Ear ear = running.listen();
            for (int swap = 0; swap < 100; swap++) {
                String name = names.get(swap % 3);
                ear.heard().removeIf(message -> message instanceof Message.ModelChanged);
                assertThat(running.request("PUT", "/api/model", "{'name':'" + name + "'}")
                                .statusCode())
                        .isEqualTo(200);
                Running.await(() -> ear.all(Message.Probabilities.class).stream()
                        .reduce((a, b) -> b)
                        .filter(last -> last.model().equals(name))
                        .isPresent());
            }
            List<Message.Probabilities> windows = ear.all(Message.Probabilities.class);
            assertNoGap(windows);
            assertThat(windows)
                    .allMatch(window -> window.p().containsKey(window.model().equals("fists-feet") ? "feet" : "left"));
        }
        assertThat(Replay.of(running.recording()))
                .matches(result -> result.swaps() == 100
                        && result.windows() > 100
                        && result.different() == 0
                        && result.unmatched() == 0);
    }

    @Test
    void backgroundRefitsFreezesAndClientTrialsReplayExactly() throws IOException {
        train("ts-svm").save(data.resolve("models/svm.json"));
        Running running = new Running(data, 20, settings -> settings.model = "svm");
        try (running) {
            Running.Ear ear = running.listen();
            running.awaitLearned(6);
            running.request("PUT", "/api/adaptation", "{'enabled':false}");
            ear.client().send(new Message.TrialStart("left", 2.5, false));
            assertThat(ear.first(Message.Trial.class, trial -> trial.seconds() == 2.5)
                            .adapted())
                    .isFalse();
            running.request("PUT", "/api/adaptation", "{'enabled':true}");
            running.request("POST", "/api/adaptation/reset", "");
            running.awaitLearned(3);
            assertNoGap(ear.all(Message.Probabilities.class));
        }
        assertThat(new String(Files.readAllBytes(running.recording()), StandardCharsets.ISO_8859_1))
                .contains("{\"type\":\"refit\"}");
        assertThat(Replay.of(running.recording()))
                .matches(result -> result.trials() >= 10 && result.different() == 0 && result.unmatched() == 0);
    }

    @Test
    void aSessionScoresOfflineAsItDidLiveWithNoFlags() throws IOException {
        List<Message.Trial> live;
        Running running = new Running(data, 10, settings -> {});
        try (running) {
            Running.Ear ear = running.listen();
            running.awaitLearned(8);
            live = ear.all(Message.Trial.class);
        }
        Folder session = Folder.of(running.recording(), Mapping.NONE, null, warning -> {});
        Map<Double, Map<String, Double>> offline =
                Evaluation.from(Model.builtIn("left-right"), session, false).trials().stream()
                        .collect(Collectors.toMap(TrialResult::time, TrialResult::p));
        assertThat(live).hasSizeGreaterThan(5).allMatch(trial -> trial.p().equals(offline.get(trial.time())));
        assertThat(Training.train(Pipeline.named(Methods.DEFAULT), List.of(session), "")
                        .classes())
                .containsExactly("left", "right");
    }

    @Test
    void aFileInTheModelsFolderIsSwappedInOnceItIsWhole() throws IOException {
        byte[] json = train("am-lda").toJson();
        try (Running running = new Running(data, 2, settings -> {})) {
            Running.Ear ear = running.listen();
            Path file = Files.write(data.resolve("models/new.json"), Arrays.copyOf(json, json.length / 2));
            assertThat(ear.first(Message.Problem.class, any -> true).message()).contains("new.json", "cut off");
            assertThat(running.request("PUT", "/api/model", "{'name':'new'}").statusCode())
                    .isEqualTo(400);
            assertThat(running.status().get("model").asText()).isEqualTo("left-right");
            Files.write(file, json);
            ear.first(Message.Probabilities.class, window -> window.model().equals("new"));
            Model.builtIn("fists-feet").save(file);
            ear.first(
                    Message.Probabilities.class,
                    window -> window.model().equals("new") && window.p().containsKey("feet"));
            assertNoGap(ear.all(Message.Probabilities.class));
        }
    }

    @Test
    void aProfileIsResumedKeptApartAndSetAsideOnReset() {
        try (Running running = new Running(data, 20, settings -> settings.subject = "Zoë 1")) {
            running.awaitLearned(3);
        }
        try (Running running = new Running(data, 0.1, settings -> settings.subject = "Zoë 1")) {
            int learned = running.status().get("learned").asInt();
            assertThat(learned).isGreaterThanOrEqualTo(3);
            running.request("PUT", "/api/subject", "{'id':'other'}");
            assertThat(running.status().get("learned").asInt()).isZero();
            running.request("PUT", "/api/subject", "{'id':'Zoë 1'}");
            assertThat(running.request("POST", "/api/models", "{'name':'saved'}")
                            .statusCode())
                    .isEqualTo(200);
            assertThat(running.request("POST", "/api/models", "{'name':'saved'}")
                            .statusCode())
                    .isEqualTo(409);
            assertThat(Model.load(data.resolve("models/saved.json")).learned()).isEqualTo(learned);
            running.request("POST", "/api/adaptation/reset", "");
        }
        assertThat(DataFolder.list(data.resolve("profiles/Zoë 1")).stream()
                        .map(file -> Model.load(file).learned() > 0))
                .containsExactly(true, false);
    }

    @Test
    void aDamagedProfileIsRefusedAndLeftAlone() {
        Path file = data.resolve("profiles/P/left-right.json");
        AtomicFile.write(file, "{".getBytes(UTF_8));
        assertThatThrownBy(() -> new Running(data, 1, settings -> settings.subject = "P"))
                .hasMessageContaining("Move this profile away");
        assertThat(file).hasContent("{");
    }

    @Test
    void noRequestNamesAPathOutsideTheDataFolder(@TempDir Path outside) {
        Model.builtIn("fists-feet").save(outside.resolve("secret.json"));
        try (Running running = new Running(data, 1, settings -> {})) {
            for (String name : List.of(
                    outside.resolve("secret.json").toString(),
                    data.resolve("models").relativize(outside.resolve("secret")).toString(),
                    "..",
                    "a\\\\b",
                    "a\\u0000")) {
                assertThat(running.request("PUT", "/api/model", "{'name':'" + name + "'}")
                                .statusCode())
                        .isEqualTo(404);
                assertThat(running.request("POST", "/api/models", "{'name':'" + name + "'}")
                                .statusCode())
                        .isEqualTo(400);
                assertThat(running.request("PUT", "/api/subject", "{'id':'" + name + "'}")
                                .statusCode())
                        .isEqualTo(400);
            }
            assertThat(running.request("GET", "/web/..%2Fsimplelogger.properties", "")
                            .statusCode())
                    .isEqualTo(404);
            assertThat(running.request("PUT", "/api/model", "{").body()).contains("must be JSON");
        }
        assertThat(outside.toFile().list()).containsExactly("secret.json");
    }

    @Test
    void aFullDiskIsReportedWhileDecodingGoesOnAndNothingIsLostOnceThereIsRoom() throws IOException {
        AtomicBoolean full = new AtomicBoolean();
        Running running = new Running(
                data,
                10,
                settings -> {},
                file -> new DiskWriter(
                        file,
                        () -> new Filling(
                                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE), full)));
        try (running) {
            Running.Ear ear = running.listen();
            running.awaitLearned(1);
            full.set(true);
            assertThat(ear.first(Message.Problem.class, any -> true).message()).contains("NOT SAVING", "No space left");
            assertThat(running.status().get("message").asText()).contains("NOT SAVING");
            running.awaitLearned(running.status().get("learned").asInt() + 2);
            full.set(false);
            Running.await(() -> running.status().get("message").asText().isEmpty());
            assertNoGap(ear.all(Message.Probabilities.class));
        }
        assertThat(Replay.of(running.recording()))
                .matches(result -> result.trials() >= 3
                        && result.different() == 0
                        && result.unmatched() == 0
                        && result.warnings().isEmpty());
    }

    /** A file that takes a few bytes of each write and then has no room. */
    private record Filling(WritableByteChannel file, AtomicBoolean full) implements WritableByteChannel {
        @Override
        public int write(ByteBuffer bytes) throws IOException {
            if (full.get() && bytes.remaining() % 2 == 0) {
                throw new IOException("No space left on device");
            }
            return file.write(full.get() ? bytes.slice(bytes.position(), 1) : bytes);
        }

        @Override
        public boolean isOpen() {
            return file.isOpen();
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }

    @Test
    void theMetricsCountWhatHappened() throws IOException {
        try (Running running = new Running(data, 20, settings -> {})) {
            running.listen();
            running.awaitLearned(2);
            String metrics = running.request("GET", "/metrics", "").body();
            for (String name : List.of(
                    "samples_total",
                    "trials_total",
                    "clients",
                    "accuracy",
                    "latency_seconds_count",
                    "stage_seconds_sum\\{stage=\"features\"}",
                    "stage_seconds_sum\\{stage=\"decoding\"}")) {
                assertThat(metrics).containsPattern("rolandic_" + name + " [0-9.]*[1-9]");
            }
            assertThat(metrics).contains("rolandic_samples_lost_total 0");
        }
    }
}
