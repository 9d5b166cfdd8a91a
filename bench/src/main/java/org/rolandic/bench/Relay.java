package org.rolandic.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rolandic.api.Settings;
import org.rolandic.lsl.Lsl;
import org.rolandic.lsl.LslSource;
import org.rolandic.net.Endpoints;
import org.rolandic.net.Hub;
import org.rolandic.net.Reply;
import org.rolandic.net.Service;
import org.rolandic.protocol.Message;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Marker;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;

/** The floor: the server's own inlet and socket, with nothing computed between them. Arguments: stream, port. */
public final class Relay implements Source.Sink, Service {
    private static final int HOP_SAMPLES = 20;
    private static final int DUE_AT = 16;

    private final Hub hub = new Hub();
    private long samples;

    public static void main(String[] args) {
        Relay relay = new Relay();
        Lsl.load(null, true);
        new Endpoints(relay.hub, new Settings().access(), relay).listenHttp(Integer.parseInt(args[1]));
        Source source = new LslSource(args[0], null);
        while (!Thread.currentThread().isInterrupted()) {
            source.poll(0.05, relay);
        }
    }

    /** Answers at the sample that completes one of the server's windows. */
    @Override
    public void samples(Chunk chunk) {
        for (int i = 0; i < chunk.size(); i++) {
            if (++samples % HOP_SAMPLES == DUE_AT) {
                hub.broadcastNewest(
                        ("{\"type\":\"probabilities\",\"time\":" + chunk.time(i) + "}").getBytes(UTF_8), () -> {});
            }
        }
    }

    @Override
    public void connected(StreamHeader header) {}

    @Override
    public void marker(Marker marker) {}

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
}
