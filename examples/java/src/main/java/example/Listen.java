package example;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.rolandic.protocol.Message;
import org.rolandic.protocol.RolandicClient;

/** Prints the state of a running server's run, and one second of probabilities. */
public final class Listen {
    private Listen() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        URI address = URI.create(args.length > 0 ? args[0] : "ws://127.0.0.1:8470/api/stream");
        BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
        RolandicClient client = RolandicClient.connect(address, messages::add);
        for (int printed = 0; printed < 25; ) {
            Message message = messages.take();
            if (message instanceof Message.Run run) {
                System.out.println("run " + run.state() + (run.cue() == null ? "" : ", cue " + run.cue()));
            } else if (message instanceof Message.Probabilities result) {
                System.out.println(result.p() + " " + result.quality());
                printed++;
            }
        }
        client.close();
    }
}
