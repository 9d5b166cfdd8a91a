package org.rolandic.net;

import java.util.List;
import java.util.function.Consumer;
import org.rolandic.protocol.Message;

/** What the endpoints serve. */
public interface Service {
    /** The first messages for a new client. It must not block. */
    List<Message> greeting();

    /** Takes a client's message without blocking. An answer may be given later, from any thread. */
    void receive(Message message, Consumer<Message> answer);

    /** The client has gone whose messages all came with this way to answer. */
    default void left(Consumer<Message> answer) {}

    /** Answers a request, on a thread that may block. */
    Reply respond(String method, String path, String body);
}
