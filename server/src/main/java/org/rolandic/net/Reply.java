package org.rolandic.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.rolandic.protocol.Message;
import org.rolandic.protocol.Messages;
import org.rolandic.support.Json;

/** The answer to an HTTP request, with its content security policy. */
public record Reply(int status, String type, byte[] body, String policy) {
    private static final String OWN_FILES = "default-src 'self'; frame-ancestors 'none'";

    /** Its own inline script runs, but in no origin, and it can load nothing. */
    private static final String SEALED = "sandbox allow-scripts allow-modals; default-src 'none'; img-src data:;"
            + " script-src 'unsafe-inline'; style-src 'unsafe-inline'; frame-ancestors 'none'";

    public Reply(int status, String type, byte[] body) {
        this(status, type, body, OWN_FILES);
    }

    /** A page that holds all it needs. */
    public static Reply sealedPage(String html) {
        return new Reply(200, "text/html; charset=utf-8", html.getBytes(UTF_8), SEALED);
    }

    public static Reply json(Object value) {
        return new Reply(200, "application/json", Json.bytes(value));
    }

    static Reply error(int status, String reason) {
        return new Reply(status, "application/json", Messages.encode(new Message.Problem(reason)));
    }
}
