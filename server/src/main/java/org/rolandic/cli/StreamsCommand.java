package org.rolandic.cli;

import java.util.List;
import org.rolandic.api.Settings;
import org.rolandic.lsl.Lsl;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "streams",
        description = "List the LSL streams on the network.",
        footer = "  rolandic streams --seconds 5")
final class StreamsCommand implements Runnable {
    @Option(names = "--seconds", paramLabel = "S", description = "How long to listen; 1.5 by default.")
    double seconds = 1.5;

    @Override
    public void run() {
        InputException.require(seconds > 0 && seconds <= 600, "--seconds must be above 0 and at most 600");
        Lsl.load(Settings.read(null).liblsl, false);
        List<StreamHeader> streams = Lsl.list(seconds);
        for (StreamHeader stream : streams) {
            System.out.println(stream + ": " + stream.channels().size() + " channels of "
                    + stream.format().label() + ", "
                    + (stream.rate() > 0 ? Text.number(stream.rate()) + " Hz" : "no rate"));
        }
        if (streams.isEmpty()) {
            System.err.println(
                    "No LSL stream answers. Start the amplifier's LSL program, and check that the firewall lets it through.");
        }
    }
}
