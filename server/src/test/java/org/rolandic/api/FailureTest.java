package org.rolandic.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rolandic.protocol.Message;
import org.rolandic.protocol.Messages;
import org.rolandic.store.DiskWriter;
import org.rolandic.store.Replay;
import org.rolandic.stream.Source;

class FailureTest {
    @TempDir
    Path data;

    private final AtomicReference<Runnable> trouble = new AtomicReference<>(() -> {});

    private Running troubled(Consumer<Settings> change) {
        Source simulator = Running.simulator(10);
        Source source = new Source() {
            @Override
            public void poll(double seconds, Sink sink) {
                trouble.get().run();
                simulator.poll(seconds, sink);
            }

            @Override
            public double now() {
                return simulator.now();
            }

            @Override
            public String advice() {
                return "";
            }

            @Override
            public void close() {}
        };
        return new Running(data, source, change, DiskWriter::new);
    }

    @Test
    void anErrorOnTheEnginesThreadTellsTheClientsAndClosesTheFileWhole() throws IOException {
        try (Running running = troubled(settings -> {})) {
            Running.Ear ear = running.listen();
            running.awaitLearned(1);
            trouble.set(() -> {
                throw new OutOfMemoryError("no heap");
            });
            assertThat(running.server.awaitFailure()).hasMessage("no heap");
            assertThat(ear.first(Message.Problem.class, any -> true).message()).contains("failed", "no heap");
            assertThat(Replay.of(running.recording()))
                    .matches(result -> result.trials() > 0
                            && result.unmatched() == 0
                            && result.warnings().isEmpty());
            assertThat(new String(Files.readAllBytes(running.recording()), StandardCharsets.ISO_8859_1))
                    .endsWith("</sample_count></info>");
        }
    }

    @Test
    void anEngineThatHasStoppedAdvancingShowsEverywhere() throws IOException {
        CompletableFuture<Void> freed = new CompletableFuture<>();
        try (Running running = troubled(settings -> {})) {
            Running.Ear ear = running.listen();
            running.awaitLearned(1);
            trouble.set(freed::join);
            ear.first(Message.Status.class, status -> status.message().contains("stopped advancing"));
            assertThat(running.request("GET", "/health", "").statusCode()).isEqualTo(503);
            assertThat(running.status().get("state").asText()).isEqualTo("stalled");
            assertThat(running.request("GET", "/metrics", "").body())
                    .containsPattern("rolandic_engine_idle_seconds ([3-9]|\\d\\d)");
            assertThat(running.request("PUT", "/api/adaptation", "{'enabled':false}")
                            .statusCode())
                    .isEqualTo(503);
            freed.complete(null);
            Running.await(() -> running.status().get("state").asText().equals("streaming"));
            assertThat(running.status().get("adapting").asBoolean()).isTrue();
        }
    }

    @Test
    void aByteOrderMarkBeforeTheFirstTcpLineDoesNoHarm() throws IOException {
        try (Running running = troubled(settings -> settings.tcpPort = 0);
                Socket socket = new Socket(InetAddress.getLoopbackAddress(), running.server.tcpPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write("\uFEFF{\"type\":\"clock\",\"sent\":7}\r\n".getBytes(UTF_8));
            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                            .lines()
                            .map(Messages::decode)
                            .filter(message -> message instanceof Message.Clock || message instanceof Message.Problem)
                            .findFirst()
                            .orElseThrow())
                    .isInstanceOf(Message.Clock.class);
        }
    }

    @Test
    void aTildeInAPathIsTheHomeFolder() throws IOException {
        Settings settings = Settings.read(Files.writeString(data.resolve("lab.yaml"), "dataDir: ~/eeg\nmodel: ~best"));
        assertThat(Path.of(settings.dataDir)).isAbsolute().hasFileName("eeg");
        assertThat(settings.model).isEqualTo("~best");
    }
}
