package org.rolandic.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.DefaultHttpHeaders;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.rolandic.support.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks each request, then lets it become a WebSocket or has a worker answer it. */
final class HttpHandler extends SimpleChannelInboundHandler<FullHttpRequest> {
    private static final Logger LOG = LoggerFactory.getLogger(HttpHandler.class);

    private final Access access;
    private final Service service;
    private final Executor workers;
    private boolean answering;

    HttpHandler(Access access, Service service, Executor workers) {
        this.access = access;
        this.service = service;
        this.workers = workers;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, FullHttpRequest request) {
        // One request at a time bounds what a client that never reads can pile up.
        if (answering) {
            Endpoints.ignore(context.close());
            return;
        }
        answering = true;
        HttpHeaders headers = new DefaultHttpHeaders();
        try {
            QueryStringDecoder uri = new QueryStringDecoder(request.uri());
            if (request.decoderResult().isFailure()) {
                throw new Refusal(400, "The request is malformed or too long");
            }
            access.check(request, uri);
            access.grant(request, uri, headers);
            if (uri.path().equals(Endpoints.STREAM_PATH)) {
                if (!request.headers().containsValue(HttpHeaderNames.UPGRADE, HttpHeaderValues.WEBSOCKET, true)
                        || !request.method().equals(HttpMethod.GET)) {
                    throw new Refusal(426, Endpoints.STREAM_PATH + " is a WebSocket");
                }
                context.fireChannelRead(request.setUri(Endpoints.STREAM_PATH).retain());
                return;
            }
            String method = request.method().name();
            String path = uri.path();
            String body = request.content().toString(UTF_8);
            boolean keepAlive = HttpUtil.isKeepAlive(request);
            workers.execute(() -> {
                Reply reply = respond(method, path, body);
                context.executor().execute(() -> send(context, reply, headers, keepAlive));
            });
        } catch (Refusal refusal) {
            send(context, Reply.error(refusal.status, InputException.reason(refusal)), headers, false);
        } catch (IllegalArgumentException e) {
            send(context, Reply.error(400, "The address is malformed"), headers, false);
        } catch (RejectedExecutionException e) {
            send(context, Reply.error(503, "Too many requests at once"), headers, false);
        }
    }

    private Reply respond(String method, String path, String body) {
        try {
            return method.equals("OPTIONS")
                    ? Reply.json(Map.of())
                    : service.respond(method.equals("HEAD") ? "GET" : method, path, body);
        } catch (Refusal refusal) {
            return Reply.error(refusal.status, InputException.reason(refusal));
        } catch (InputException e) {
            return Reply.error(400, InputException.reason(e));
        } catch (RuntimeException e) {
            LOG.error("A request failed", e);
            return Reply.error(500, "Rolandic failed; its log says why");
        }
    }

    private void send(ChannelHandlerContext context, Reply reply, HttpHeaders headers, boolean keepAlive) {
        FullHttpResponse response = new DefaultFullHttpResponse(
                HttpVersion.HTTP_1_1, HttpResponseStatus.valueOf(reply.status()), Unpooled.wrappedBuffer(reply.body()));
        response.headers()
                .add(headers)
                .set(HttpHeaderNames.CONTENT_TYPE, reply.type())
                .setInt(HttpHeaderNames.CONTENT_LENGTH, reply.body().length)
                .set(HttpHeaderNames.CACHE_CONTROL, HttpHeaderValues.NO_STORE)
                .set(HttpHeaderNames.CONTENT_SECURITY_POLICY, reply.policy())
                .set("x-content-type-options", "nosniff")
                .set("referrer-policy", "same-origin");
        HttpUtil.setKeepAlive(response, keepAlive);
        Endpoints.ignore(context.writeAndFlush(response).addListener(written -> {
            answering = false;
            if (!keepAlive) {
                Endpoints.ignore(context.close());
            }
        }));
    }
}
