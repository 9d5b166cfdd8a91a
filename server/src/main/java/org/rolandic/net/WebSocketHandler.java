package org.rolandic.net;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.TooLongFrameException;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.netty.util.ReferenceCountUtil;
import org.jspecify.annotations.Nullable;
import org.rolandic.protocol.Message;

/** Joins a WebSocket to the hub. */
final class WebSocketHandler extends SimpleChannelInboundHandler<WebSocketFrame> {
    private final Hub hub;
    private final Service service;
    private @Nullable Client client;

    WebSocketHandler(Hub hub, Service service) {
        this.hub = hub;
        this.service = service;
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof WebSocketServerProtocolHandler.HandshakeComplete) {
            context.pipeline().remove("idle");
            Client joined = new Client(context.channel(), true);
            client = joined;
            // Netty answers every ping, so a client that pings and never reads would pile up pongs.
            context.pipeline()
                    .addBefore(
                            context.pipeline()
                                    .context(WebSocketServerProtocolHandler.class)
                                    .name(),
                            "rate",
                            new ChannelInboundHandlerAdapter() {
                                @Override
                                public void channelRead(ChannelHandlerContext inner, Object frame) {
                                    if (joined.mayBeHeard()) {
                                        inner.fireChannelRead(frame);
                                    } else {
                                        ReferenceCountUtil.release(frame);
                                    }
                                }
                            });
            hub.join(context.channel(), joined, service);
        }
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, WebSocketFrame frame) {
        if (client != null && frame instanceof TextWebSocketFrame text) {
            client.receive(text.text(), service);
        } else if (client != null) {
            client.send(new Message.Problem("Messages are JSON in text frames"));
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
