package org.rolandic.net;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.rolandic.protocol.Message;
import org.rolandic.protocol.Messages;
import org.rolandic.support.Threads;

/** The one event loop, and the clients on it. Any thread may broadcast. */
public final class Hub implements AutoCloseable {
    private final EventLoopGroup group = new NioEventLoopGroup(1, Threads.named("network"));
    private final EventLoop loop = group.next();
    private final List<Client> clients = new CopyOnWriteArrayList<>();

    EventLoop loop() {
        return loop;
    }

    public int clients() {
        return clients.size();
    }

    void join(Channel channel, Client client, Service service) {
        service.greeting().forEach(client::send);
        clients.add(client);
        Endpoints.ignore(channel.closeFuture().addListener(closed -> {
            clients.remove(client);
            service.left(client.answer);
        }));
    }

    /** Sends a message that no client may miss. */
    public void broadcast(Message message) {
        byte[] json = Messages.encode(message);
        loop.execute(() -> write(json, false));
    }

    /** Sends JSON that a lagging client may miss, and then runs something on the event loop. */
    public void broadcastNewest(byte[] json, Runnable written) {
        loop.execute(() -> {
            write(json, true);
            written.run();
        });
    }

    private void write(byte[] json, boolean replaceable) {
        ByteBuf line = line(ByteBufAllocator.DEFAULT, json);
        for (Client client : clients) {
            client.send(line, replaceable);
        }
        line.release();
    }

    static ByteBuf line(ByteBufAllocator allocator, byte[] json) {
        return allocator.ioBuffer(json.length + 1).writeBytes(json).writeByte('\n');
    }

    @Override
    public void close() {
        Endpoints.ignore(group.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly());
    }
}
