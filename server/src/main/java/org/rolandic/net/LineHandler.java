package org.rolandic.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.TooLongFrameException;
import org.jspecify.annotations.Nullable;
import org.rolandic.protocol.Message;
import org.rolandic.protocol.Messages;

/** Joins a TCP connection to the hub, with one JSON object per line. */
final class LineHandler extends SimpleChannelInboundHandler<ByteBuf> {
    private final Hub hub;
    private final Access access;
    private final Service service;
    private @Nullable Client client;
    private boolean joined;

    LineHandler(Hub hub, Access access, Service service) {
        this.hub = hub;
        this.access = access;
        this.service = service;
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        client = new Client(context.channel(), false);
        if (access.accepts(null)) {
            join(context, client);
        }
    }

    private void join(ChannelHandlerContext context, Client admitted) {
        joined = true;
        context.pipeline().remove("idle");
        hub.join(context.channel(), admitted, service);
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, ByteBuf line) {
        Client sender = requireNonNull(client);
        // .NET's writers begin with a byte-order mark.
        String text = line.toString(UTF_8).replaceFirst("^\uFEFF", "");
        if (!sender.mayBeHeard() || text.isBlank()) {
            return;
        }
        if (joined) {
            // A web page can post to this port. Its request line is no message, so it never gets to its body.
            if (!sender.receive(text, service)) {
                sender.dismiss("Each line must be one message");
            }
        } else if (access.accepts(tokenIn(text))) {
            join(context, sender);
        } else {
            sender.dismiss("This server needs its token. The first line must be {\"type\":\"auth\",\"token\":\"...\"}");
        }
    }

    private static @Nullable String tokenIn(String text) {
        try {
            return Messages.decode(text) instanceof Message.Auth auth ? auth.token() : null;
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        if (client != null && cause instanceof TooLongFrameException) {
            client.dismiss(Client.TOO_LONG);
        } else {
            Endpoints.ignore(context.close());
        }
    }
}
