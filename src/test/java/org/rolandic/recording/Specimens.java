package org.rolandic.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.StreamHeader;

/** Small files of each format, written from its specification: two channels at 10 Hz, counting up from zero. */
final class Specimens {
    static final int RECORDS = 4;
    static final int PER_RECORD = 10;

    private Specimens() {}

    private static String fields(int width, Object... values) {
        return Arrays.stream(values)
                .map(value -> String.format(Locale.ROOT, "%-" + width + "s", value))
                .collect(Collectors.joining());
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] done(ByteBuffer out) {
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void record(ByteBuffer out, int record) {
        for (int c = 0; c < 2; c++) {
            for (int i = 0; i < PER_RECORD; i++) {
                out.putShort((short) (record * PER_RECORD + i));
            }
        }
    }

    /** Discontinuous EDF+, whose last two records start ten seconds late. */
    static byte[] edf() {
        ByteBuffer out = XdfEncoder.buffer(4096);
        out.put(ascii(fields(8, 0) + fields(80, "X", "X") + "01.01.2600.00.00" + fields(8, 1024) + fields(44, "EDF+D")
                + fields(8, RECORDS, 1) + fields(4, 3)
                + fields(16, "C3", "C4", "EDF Annotations") + fields(80, "", "", "") + fields(8, "uV", "uV", "")
                + fields(8, -100, -100, -1, 100, 100, 1)
                + fields(8, -100, -100, -32768, 100, 100, 32767) + fields(80, "", "", "")
                + fields(8, PER_RECORD, PER_RECORD, 15) + fields(32, "", "", "")));
        for (int r = 0; r < RECORDS; r++) {
            record(out, r);
            out.put(Arrays.copyOf(
                    ascii("+" + (r < 2 ? r : r + 10) + "\024\024\0" + (r == 2 ? "+12.5\024cue\024\0" : "")), 30));
        }
        return done(out);
    }

    /** GDF 1.25, with event 769 at sample 25. */
    static byte[] gdf1() {
        ByteBuffer out = XdfEncoder.buffer(4096);
        out.put(ascii("GDF 1.25" + fields(80, "X", "X") + "2026010100000000"))
                .putLong(768)
                .put(new byte[44])
                .putLong(RECORDS)
                .putInt(1)
                .putInt(1)
                .putInt(2);
        out.put(ascii(fields(16, "C3", "C4") + fields(80, "", "") + fields(8, "uV", "uV")));
        out.putDouble(-100)
                .putDouble(-100)
                .putDouble(100)
                .putDouble(100)
                .putLong(-100)
                .putLong(-100)
                .putLong(100)
                .putLong(100);
        out.put(ascii(fields(80, "", "")))
                .putInt(PER_RECORD)
                .putInt(PER_RECORD)
                .putInt(3)
                .putInt(3)
                .put(new byte[64]);
        IntStream.range(0, RECORDS).forEach(r -> record(out, r));
        return done(
                out.put(new byte[] {1, PER_RECORD, 0, 0}).putInt(1).putInt(26).putShort((short) 769));
    }

    static byte[] xdf() {
        ByteBuffer out = XdfEncoder.buffer(8192);
        XdfEncoder.fileHeader(out);
        XdfEncoder.streamHeader(
                out,
                1,
                StreamHeader.of(
                        "Cap", "EEG", PER_RECORD, SampleFormat.FLOAT32, List.of(Channel.eeg("C3"), Channel.eeg("C4"))));
        XdfEncoder.streamHeader(
                out, 2, StreamHeader.of("Cues", "Markers", 0, SampleFormat.STRING, List.of(Channel.eeg(""))));
        XdfEncoder.clockOffset(out, 1, 0, 0);
        XdfEncoder.texts(out, 2, 2.5, ascii("cue"));
        for (int r = 0; r < RECORDS; r++) {
            Chunk chunk = new Chunk(2, PER_RECORD);
            IntStream.range(r * PER_RECORD, (r + 1) * PER_RECORD)
                    .forEach(i -> chunk.add(i / 10.0, new double[] {i, i}));
            XdfEncoder.numbers(out, 1, chunk, SampleFormat.FLOAT32);
        }
        return done(out);
    }

    /** Writes the data and the markers of a BrainVision recording, and returns its header. */
    static byte[] brainVision(Path folder) throws IOException {
        ByteBuffer out = XdfEncoder.buffer(4096);
        IntStream.range(0, 2 * RECORDS * PER_RECORD).forEach(i -> out.putShort((short) (i / 2)));
        Files.write(folder.resolve("RUN.EEG"), done(out));
        Files.writeString(
                folder.resolve("RUN.VMRK"),
                "Brain Vision Data Exchange Marker File, Version 1.0\n[Marker Infos]\nMk1=Stimulus,S  1,26,1,0\n");
        return ascii("""
                Brain Vision Data Exchange Header File Version 1.0
                [Common Infos]
                DataFile=RUN.eeg
                MarkerFile=RUN.vmrk
                DataFormat=BINARY
                DataOrientation=MULTIPLEXED
                NumberOfChannels=2
                SamplingInterval=100000
                [Binary Infos]
                BinaryFormat=INT_16
                [Channel Infos]
                Ch1=C3,,1,uV
                Ch2=C4,,1,uV
                """);
    }
}
