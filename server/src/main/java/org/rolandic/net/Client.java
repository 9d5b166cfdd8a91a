package org.rolandic.net;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketCloseStatus;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.rolandic.protocol.Message;
import org.rolandic.protocol.Messages;
import org.rolandic.support.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One receiver of the stream of messages. It lives on the event loop. */
final class Client {
    static final int MOST_MESSAGE_BYTES = 4096;

    static final String TOO_LONG = "A message may have " + MOST_MESSAGE_BYTES + " bytes at most";

    private static final int MOST_BACKLOG_BYTES = 1 << 20;
    private static final String NOT_READING = "The client has stopped reading";
    private static final double MESSAGES_PER_SECOND = 50;
    private static final double BURST = 100;
    private static final int FAREWELL_SECONDS = 5;
    private static final Logger LOG = LoggerFactory.getLogger(Client.class);

    private final Channel channel;
    private final boolean webSocket;
    final Consumer<Message> answer;
    private double allowance = BURST;
    private long lastHeard = System.nanoTime();
    private boolean dismissed;

    Client(Channel channel, boolean webSocket) {
        this.channel = channel;
        this.webSocket = webSocket;
        answer = message -> channel.eventLoop().execute(() -> send(message));
    }

    void send(Message message) {
        ByteBuf line = Hub.line(channel.alloc(), Messages.encode(message));
        send(line, false);
        line.release();
    }

    /** Sends a line of JSON. One that a newer line replaces is left out while the client lags. */
    void send(ByteBuf line, boolean replaceable) {
        if (dismissed || (replaceable && !channel.isWritable()) || !channel.isActive()) {
            return;
        }
        if (channel.bytesBeforeWritable() > MOST_BACKLOG_BYTES) {
            dismiss(NOT_READING);
        } else {
            Endpoints.ignore(channel.writeAndFlush(
                    webSocket
                            ? new TextWebSocketFrame(line.retainedSlice(0, line.readableBytes() - 1))
                            : line.retainedDuplicate(),
                    channel.voidPromise()));
        }
    }

    /** Counts one incoming frame or line, and dismisses a client that floods. */
    boolean mayBeHeard() {
        long now = System.nanoTime();
        allowance = Math.min(BURST, allowance + (now - lastHeard) * 1e-9 * MESSAGES_PER_SECOND) - 1;
        lastHeard = now;
        if (allowance < 0) {
            dismiss("More than " + (int) MESSAGES_PER_SECOND + " messages a second");
        }
        if (channel.bytesBeforeWritable() > MOST_BACKLOG_BYTES) {
            dismiss(NOT_READING);
        }
        return !dismissed;
    }

    /** Hands a client's text to the service, and returns whether it was a message at all. */
    boolean receive(String text, Service service) {
        try {
            service.receive(Messages.decode(text), answer);
            return true;
        } catch (IllegalArgumentException e) {
            send(new Message.Problem(InputException.reason(e)));
            return false;
        }
    }

    /** Says why, after all that is still queued, and closes. */
    void dismiss(String reason) {
        if (dismissed) {
            return;
        }
        dismissed = true;
        LOG.warn("Disconnecting {}: {}", channel.remoteAddress(), reason);
        ByteBuf line = Hub.line(channel.alloc(), Messages.encode(new Message.Problem(reason)));
        if (webSocket) {
            Endpoints.ignore(channel.write(new TextWebSocketFrame(line.slice(0, line.readableBytes() - 1))));
        }
        ChannelFuture sent = channel.writeAndFlush(
                webSocket ? new CloseWebSocketFrame(WebSocketCloseStatus.POLICY_VIOLATION, reason) : line);
        // Closing with unread input resets the connection, which could wipe out the reason before it is read.
        channel.config().setAutoRead(false);
        Endpoints.ignore(channel.eventLoop()
                .schedule(
                        () -> Endpoints.ignore(channel.close()),
                        sent.isDone() ? 500 : FAREWELL_SECONDS * 1000L,
                        TimeUnit.MILLISECONDS));
    }
}
