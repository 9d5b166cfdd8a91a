package org.rolandic.net;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.LineBasedFrameDecoder;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.netty.handler.timeout.ReadTimeoutHandler;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.rolandic.support.InputException;
import org.rolandic.support.Threads;

/** The listening ports: HTTP with its WebSocket, and JSON lines over TCP. */
public final class Endpoints implements AutoCloseable {
    static final String STREAM_PATH = "/api/stream";

    private static final int MOST_CONNECTIONS = 512;
    private static final int MOST_BODY_BYTES = 16_384;
    private static final int IDLE_SECONDS = 30;

    /** Small, so that a lagging client finds little that is stale when it reads again. */
    private static final int SEND_BUFFER_BYTES = 32_768;

    private final Hub hub;
    private final Access access;
    private final Service service;
    private final ExecutorService workers =
            new ThreadPoolExecutor(4, 4, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(64), Threads.named("request"));
    private final List<Channel> listening = new ArrayList<>();
    private int connections;

    public Endpoints(Hub hub, Access access, Service service) {
        this.hub = hub;
        this.access = access;
        this.service = service;
    }

    /** Returns the port, which is a free one if zero was asked for. */
    public int listenHttp(int port) {
        return listen(
                port,
                "--port",
                pipeline -> pipeline.addLast("idle", new ReadTimeoutHandler(IDLE_SECONDS))
                        .addLast(new HttpServerCodec(), new HttpObjectAggregator(MOST_BODY_BYTES, true))
                        .addLast(new HttpHandler(access, service, workers))
                        .addLast(new WebSocketServerProtocolHandler(WebSocketServerProtocolConfig.newBuilder()
                                .websocketPath(STREAM_PATH)
                                .checkStartsWith(true)
                                .maxFramePayloadLength(Client.MOST_MESSAGE_BYTES)
                                .build()))
                        .addLast(
                                new WebSocketFrameAggregator(Client.MOST_MESSAGE_BYTES),
                                new WebSocketHandler(hub, service)));
    }

    public int listenLines(int port) {
        return listen(
                port,
                "--tcp-port",
                pipeline -> pipeline.addLast("idle", new ReadTimeoutHandler(IDLE_SECONDS))
                        .addLast(
                                new LineBasedFrameDecoder(Client.MOST_MESSAGE_BYTES, true, true),
                                new LineHandler(hub, access, service)));
    }

    private int listen(int port, String flag, Consumer<ChannelPipeline> handlers) {
        InputException.require(port >= 0 && port <= 65_535, flag + " takes a number from 0 to 65535, not " + port);
        ChannelFuture bound = new ServerBootstrap()
                .group(hub.loop())
                .channel(NioServerSocketChannel.class)
                .childOption(ChannelOption.TCP_NODELAY, true)
                .childOption(ChannelOption.SO_KEEPALIVE, true)
                .childOption(ChannelOption.SO_SNDBUF, SEND_BUFFER_BYTES)
                .childOption(ChannelOption.WRITE_BUFFER_WATER_MARK, new WriteBufferWaterMark(8192, 16_384))
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        admit(channel, handlers);
                    }
                })
                .bind(access.address(), port)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            throw new InputException(
                    "Cannot listen on " + access.address().getHostAddress() + ":" + port + " ("
                            + InputException.reason(bound.cause())
                            + "). Stop the program that uses the port, or choose another with " + flag,
                    bound.cause());
        }
        listening.add(bound.channel());
        return ((InetSocketAddress) bound.channel().localAddress()).getPort();
    }

    private void admit(Channel channel, Consumer<ChannelPipeline> handlers) {
        ignore(channel.closeFuture().addListener(closed -> connections--));
        if (++connections > MOST_CONNECTIONS) {
            ignore(channel.close());
            return;
        }
        if (access.tls() != null) {
            channel.pipeline().addLast(access.tls().newHandler(channel.alloc()));
        }
        handlers.accept(channel.pipeline());
    }

    /** Marks a future that nobody waits for: a failed write closes its channel, and that is all there is to do. */
    @SuppressWarnings("unused")
    static void ignore(Future<?> future) {}

    @Override
    public void close() {
        listening.forEach(channel -> ignore(channel.close().awaitUninterruptibly()));
        Threads.finish(workers);
    }
}
