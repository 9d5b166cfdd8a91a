package org.rolandic.bids;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rolandic.recording.Samples;
import org.rolandic.study.Take;
import org.rolandic.support.Text;

/** Writes a run as BrainVision's three files. Of the formats that BIDS recommends, it alone holds floats unchanged. */
final class BrainVisionWriter {
    private static final int ROWS_PER_WRITE = 256;

    private BrainVisionWriter() {}

    static void write(Path folder, String name, BidsRun run) throws IOException {
        samples(folder.resolve(name + ".eeg"), run.take(), run.channels());
        Files.writeString(folder.resolve(name + ".vhdr"), header(name, run));
        Files.writeString(folder.resolve(name + ".vmrk"), markers(name, run));
    }

    private static void samples(Path file, Take take, List<BidsChannel> channels) throws IOException {
        Samples samples = take.recording().samples();
        int[] sources = channels.stream().mapToInt(BidsChannel::source).toArray();
        double[] sample = new double[take.recording().layout().channels().size()];
        ByteBuffer rows = ByteBuffer.allocate(ROWS_PER_WRITE * sources.length * Float.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int i = take.from(); i < take.to(); i++) {
                samples.get(i, sample);
                for (int source : sources) {
                    rows.putFloat((float) sample[source]);
                }
                if (!rows.hasRemaining() || i + 1 == take.to()) {
                    out.write(rows.array(), 0, rows.position());
                    rows.clear();
                }
            }
        }
    }

    private static String header(String name, BidsRun run) {
        StringBuilder text =
                new StringBuilder(Text.format("""
                Brain Vision Data Exchange Header File Version 1.0

                [Common Infos]
                Codepage=UTF-8
                DataFile=%1$s.eeg
                MarkerFile=%1$s.vmrk
                DataFormat=BINARY
                DataOrientation=MULTIPLEXED
                NumberOfChannels=%2$d
                SamplingInterval=%3$s

                [Binary Infos]
                BinaryFormat=IEEE_FLOAT_32

                [Channel Infos]
                """, name, run.channels().size(), Text.number(1e6 / run.rate())));
        int number = 0;
        for (BidsChannel channel : run.channels()) {
            text.append("Ch" + ++number + "=" + escape(channel.name()) + ",,1," + channel.unit() + "\n");
        }
        return text.toString();
    }

    private static String markers(String name, BidsRun run) {
        StringBuilder text = new StringBuilder(Text.format("""
                Brain Vision Data Exchange Marker File, Version 1.0

                [Common Infos]
                Codepage=UTF-8
                DataFile=%s.eeg

                [Marker Infos]
                """, name));
        int number = 0;
        for (EventRow event : run.events()) {
            long sample = Math.round(event.sample());
            if (sample >= 0 && sample < run.samples()) {
                text.append(
                        "Mk" + ++number + "=Comment," + escape(Tsv.text(event.type())) + "," + (sample + 1) + ",1,0\n");
            }
        }
        return text.toString();
    }

    private static String escape(String text) {
        return text.replace(",", "\\1");
    }
}
