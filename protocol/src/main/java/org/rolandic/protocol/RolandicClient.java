package org.rolandic.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A WebSocket connection to a Rolandic server. */
public final class RolandicClient implements AutoCloseable {
    private final WebSocket socket;
    private final CompletableFuture<String> closed;

    private RolandicClient(WebSocket socket, CompletableFuture<String> closed) {
        this.socket = socket;
        this.closed = closed;
    }

    /**
     * Connects to an address such as {@code ws://127.0.0.1:8470/api/stream}, followed by {@code ?token=...} if the
     * server has one. The receiver gets the messages in order, one at a time, on another thread.
     */
    public static RolandicClient connect(URI address, Consumer<Message> receiver) throws IOException {
        CompletableFuture<String> closed = new CompletableFuture<>();
        try {
            return new RolandicClient(
                    HttpClient.newHttpClient()
                            .newWebSocketBuilder()
                            .connectTimeout(Duration.ofSeconds(10))
                            .buildAsync(address, new Receiver(receiver, closed))
                            .join(),
                    closed);
        } catch (CompletionException e) {
            String reason = e.getCause() instanceof WebSocketHandshakeException refusal
                    ? "HTTP status " + refusal.getResponse().statusCode()
                    : "no server answers";
            throw new IOException("Cannot connect to " + address.getAuthority() + ": " + reason, e);
        }
    }

    public synchronized void send(Message message) throws IOException {
        try {
            socket.sendText(new String(Messages.encode(message), UTF_8), true).join();
        } catch (CompletionException e) {
            throw new IOException("The connection is closed", e);
        }
    }

    /** Completes with the reason when the connection has ended. */
    public CompletionStage<String> closed() {
        return closed.minimalCompletionStage();
    }

    @Override
    public synchronized void close() {
        socket.sendClose(WebSocket.NORMAL_CLOSURE, "")
                .completeOnTimeout(socket, 1, TimeUnit.SECONDS)
                .exceptionally(alreadyClosed -> socket)
                .join();
        socket.abort();
        closed.complete("closed by this client");
    }

    private record Receiver(Consumer<Message> receiver, CompletableFuture<String> closed, StringBuilder text)
            implements WebSocket.Listener {
        Receiver(Consumer<Message> receiver, CompletableFuture<String> closed) {
            this(receiver, closed, new StringBuilder());
        }

        @Override
        public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                receiver.accept(Messages.decode(text.toString()));
                text.setLength(0);
            }
            socket.request(1);
            return null;
        }

        @Override
        public @Nullable CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
            closed.complete(reason);
            return null;
        }

        @Override
        public void onError(WebSocket socket, Throwable error) {
            closed.complete(error.toString());
        }
    }
}
