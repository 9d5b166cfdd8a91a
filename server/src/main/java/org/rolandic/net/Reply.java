package org.rolandic.net;

import org.rolandic.protocol.Message;
import org.rolandic.protocol.Messages;
import org.rolandic.support.Json;

/** The answer to an HTTP request. */
public record Reply(int status, String type, byte[] body) {
    public static Reply json(Object value) {
        return new Reply(200, "application/json", Json.bytes(value));
    }

    static Reply error(int status, String reason) {
        return new Reply(status, "application/json", Messages.encode(new Message.Problem(reason)));
    }
}
