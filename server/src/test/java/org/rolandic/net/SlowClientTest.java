package org.rolandic.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.rolandic.protocol.Message;

class SlowClientTest {
    private static final Service SILENT = new Service() {
        @Override
        public List<Message> greeting() {
            return List.of();
        }

        @Override
        public void receive(Message message, Consumer<Message> answer) {}

        @Override
        public Reply respond(String method, String path, String body) {
            return Reply.json(Map.of());
        }
    };

    private final Hub hub = new Hub();
    private final Endpoints endpoints =
            new Endpoints(hub, new Access(InetAddress.getLoopbackAddress(), null, List.of(), null), SILENT);
    private final int port = endpoints.listenLines(0);

    @AfterEach
    void close() {
        endpoints.close();
        hub.close();
    }

    private Socket connect() throws IOException {
        int before = hub.clients();
        Socket socket = new Socket();
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(30_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        while (hub.clients() == before) {
            Thread.onSpinWait();
        }
        return socket;
    }

    private static BufferedReader lines(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    @Test
    void aClientThatStopsReadingMissesProbabilitiesButNoDecisionAndDelaysNobody() throws IOException {
        try (Socket slow = connect();
                Socket quick = connect()) {
            BufferedReader prompt = lines(quick);
            for (int i = 0; i < 20_000; i++) {
                hub.broadcastNewest(
                        ("{\"seq\":" + i + ",\"pad\":\"" + "x".repeat(200) + "\"}").getBytes(UTF_8), () -> {});
                assertThat(prompt.readLine()).startsWith("{\"seq\":" + i + ",");
                if (i % 100 == 0) {
                    hub.broadcast(new Message.Decision("left", Map.of(), i, 0));
                    assertThat(prompt.readLine()).contains("decision");
                }
            }
            hub.broadcast(new Message.Problem("end"));
            List<String> late =
                    lines(slow).lines().takeWhile(line -> !line.contains("end")).toList();
            assertThat(late.stream().filter(line -> line.contains("decision"))).hasSize(200);
            assertThat(late).hasSizeLessThan(2000);
        }
    }

    @Test
    void pastTheLimitItIsDisconnectedWithAReason() throws IOException {
        try (Socket slow = connect()) {
            CompletableFuture<Boolean> sent = new CompletableFuture<>();
            IntStream.range(0, 30_000).forEach(i -> hub.broadcast(new Message.Decision("left", Map.of(), i, 0)));
            hub.broadcastNewest(new byte[1], () -> sent.complete(true));
            sent.join();
            List<String> late = lines(slow).lines().toList();
            assertThat(late).hasSizeLessThan(15_000).last().asString().contains("stopped reading");
            assertThat(late.get(late.size() - 2)).contains("\"sample\":" + (late.size() - 2) + ",");
        }
    }
}
