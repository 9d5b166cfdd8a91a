package org.rolandic.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.handler.codec.http.cookie.ServerCookieDecoder;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import java.net.InetAddress;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.rolandic.support.InputException;

/**
 * Who may connect. On loopback the Host must be this computer, which stops DNS rebinding; any other address needs a
 * token. A request from a browser must come from the server's own pages or from a listed origin.
 */
public record Access(
        InetAddress address,
        @Nullable String token,
        List<String> origins,
        @Nullable SslContext tls) {
    private static final Pattern LOCAL_HOST = Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?");
    private static final String COOKIE = "rolandic-token";

    public Access {
        InputException.require(
                token != null || address.isLoopbackAddress(),
                "Listening on " + address.getHostAddress()
                        + " opens brain data to the network, so it needs a token. Set ROLANDIC_TOKEN, or `token` in the settings");
        InputException.require(
                token == null || token.matches("[\\w.~+/=-]{8,512}"),
                "A token is 8 or more letters, digits or any of . _ ~ + / = -");
    }

    public static SslContext tls(Path certificate, Path key) {
        try {
            return SslContextBuilder.forServer(certificate.toFile(), key.toFile())
                    .build();
        } catch (SSLException | IllegalArgumentException e) {
            throw new InputException(
                    "TLS needs a PEM certificate and an unencrypted PKCS #8 key: " + e.getMessage(), e);
        }
    }

    boolean accepts(@Nullable String offered) {
        return token == null
                || (offered != null && MessageDigest.isEqual(token.getBytes(UTF_8), offered.getBytes(UTF_8)));
    }

    /** Throws unless the request may go on. */
    void check(HttpRequest request, QueryStringDecoder uri) {
        String host = request.headers().get(HttpHeaderNames.HOST, "");
        if (address.isLoopbackAddress() && !LOCAL_HOST.matcher(host).matches()) {
            throw new Refusal(403, "The Host '" + host + "' is not this computer. Use 127.0.0.1 or localhost");
        }
        String origin = request.headers().get(HttpHeaderNames.ORIGIN);
        if (origin != null
                && !origins.contains(origin)
                && !origin.equalsIgnoreCase((tls == null ? "http://" : "https://") + host)) {
            throw new Refusal(
                    403,
                    "Pages from " + origin
                            + " may not use this server. List the origin under `origins` in the settings");
        }
        boolean open = uri.path().equals("/health") || request.method().equals(HttpMethod.OPTIONS);
        if (!open && !accepts(null) && offered(request, uri).noneMatch(this::accepts)) {
            throw new Refusal(
                    401,
                    "This server needs its token: send `Authorization: Bearer TOKEN`, or add ?token=TOKEN to the address");
        }
    }

    private static Stream<String> offered(HttpRequest request, QueryStringDecoder uri) {
        return Stream.of(
                        uri.parameters().getOrDefault("token", List.of()).stream()
                                .map(text -> text.replace(' ', '+')),
                        request.headers().getAll(HttpHeaderNames.AUTHORIZATION).stream()
                                .map(value -> value.replaceFirst("(?i)^Bearer +", "")),
                        ServerCookieDecoder.LAX.decode(request.headers().get(HttpHeaderNames.COOKIE, "")).stream()
                                .filter(cookie -> cookie.name().equals(COOKIE))
                                .map(cookie -> cookie.value()))
                .flatMap(Function.identity());
    }

    /** Adds what an accepted request earns: a cookie for a page that was opened with the token, and CORS if listed. */
    void grant(HttpRequest request, QueryStringDecoder uri, HttpHeaders reply) {
        if (token != null
                && uri.parameters().getOrDefault("token", List.of()).stream()
                        .anyMatch(text -> accepts(text.replace(' ', '+')))) {
            reply.set(
                    HttpHeaderNames.SET_COOKIE,
                    COOKIE + "=" + token + "; Path=/; HttpOnly; SameSite=Strict" + (tls == null ? "" : "; Secure"));
        }
        String origin = request.headers().get(HttpHeaderNames.ORIGIN, "");
        if (origins.contains(origin)) {
            reply.set(HttpHeaderNames.ACCESS_CONTROL_ALLOW_ORIGIN, origin)
                    .set(HttpHeaderNames.ACCESS_CONTROL_ALLOW_METHODS, "GET, PUT, POST")
                    .set(HttpHeaderNames.ACCESS_CONTROL_ALLOW_HEADERS, "Authorization, Content-Type");
        }
    }
}
