package example;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.rolandic.protocol.Message;
import org.rolandic.protocol.RolandicClient;

/** Prints one second of probabilities from a running server. */
public final class Listen {
    private Listen() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        URI address = URI.create(args.length > 0 ? args[0] : "ws://127.0.0.1:8470/api/stream");
        BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
        RolandicClient client = RolandicClient.connect(address, messages::add);
        for (int printed = 0; printed < 25; ) {
            if (messages.take() instanceof Message.Probabilities result) {
                System.out.println(result.p() + " " + result.quality());
                printed++;
            }
        }
        client.close();
    }
}
