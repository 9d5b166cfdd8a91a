package org.rolandic.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** As {@link Specimens}, for the formats of other labs' programs: C3 and C4 count up, and there is one cue. */
final class LabSpecimens {
    static final int SAMPLES = 40;
    static final String SPELLER = """
            App matrix TargetDefinitions= 6 { Display Enter } A A B B %25 %25 D D % <BS> _ %20 // symbols
            App intlist NumMatrixColumns= 1 3
            """;

    private LabSpecimens() {}

    static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    static byte[] csv() {
        return ("time,C3,C4,marker\n" + rows(SAMPLES, i -> i / 100.0 + "," + i + "," + i + (i == 25 ? ",cue" : ",")))
                .getBytes(ISO_8859_1);
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    /** The states of a sample, packed so that StimulusCode crosses a byte. */
    static int states(int phase, int type, int code) {
        return phase | type << 2 | code << 5;
    }

    /** Version 1.1 in floats, with an offset and gains that have units. */
    static byte[] bci2000(String parameters, IntUnaryOperator states) {
        String rest = ("""
                [ State Vector Definition ]
                PhaseInSequence 2 0 0 0
                StimulusType 1 0 0 2
                StimulusCode 8 0 0 5
                [ Parameter Definition ]
                Source int SamplingRate= 10Hz 256Hz 1 % // sample rate
                Source list ChannelNames= 2 C3 C4 // names
                Source floatlist SourceChOffset= 2 5 0 0 % %
                Source floatlist SourceChGain= { a b } 0.5muV 0.001mV 1 % %
                """ + parameters + "\n").replace("\n", "\r\n");
        String first = "BCI2000V= 1.1 HeaderLen= NNNN SourceCh= 2 StatevectorLen= 2 DataFormat= float32\r\n";
        ByteBuffer out = XdfEncoder.buffer(4096);
        out.put((first.replace("NNNN", " " + (first.length() + rest.length())) + rest).getBytes(ISO_8859_1));
        IntStream.range(0, SAMPLES)
                .forEach(i -> out.putFloat(2 * i + 5).putFloat(i).putShort((short) states.applyAsInt(i)));
        return Arrays.copyOf(out.array(), out.position());
    }

    /** Flashes the two rows and three columns of {@link #SPELLER}, whose last symbol is the target. */
    static int spelling(int sample) {
        int code = sample >= 10 && sample < 20 && sample % 2 == 0 ? sample / 2 - 4 : 0;
        return states(sample < 10 ? 1 : sample < 22 ? 2 : 3, code == 2 || code == 5 ? 1 : 0, code);
    }

    /** Four buffers, with {@code skipped} more missing before the last. */
    static byte[] fif(int skipped) {
        ByteBuffer out = ByteBuffer.allocate(4096);
        tag(out, 100, 31, 20).put(new byte[20]);
        tag(out, 104, 3, 4).putInt(101);
        tag(out, 201, 4, 4).putFloat(10);
        for (String name : new String[] {"C3", "C4"}) {
            tag(out, 203, 30, 96).putLong(0).putInt(2).putFloat(1).putFloat(1).put(new byte[52]);
            out.putInt(107).putInt(0).put(Arrays.copyOf(name.getBytes(ISO_8859_1), 16));
        }
        tag(out, 105, 3, 4).putInt(101);
        tag(out, 104, 3, 4).putInt(3810);
        tag(out, 3568, 4, 4).putFloat(2.5f);
        tag(out, 206, 10, 3).put("cue".getBytes(ISO_8859_1));
        tag(out, 105, 3, 4).putInt(3810);
        tag(out, 104, 3, 4).putInt(102);
        for (int i = 0; i < SAMPLES; i++) {
            if (i == 30) {
                tag(out, 301, 3, 4).putInt(skipped);
            }
            (i % 10 == 0 ? tag(out, 300, 4, 80) : out).putFloat(i).putFloat(i);
        }
        tag(out, 105, 3, 4).putInt(102);
        return Arrays.copyOf(out.array(), out.position());
    }

    private static ByteBuffer tag(ByteBuffer out, int kind, int type, int size) {
        return out.putInt(kind).putInt(type).putInt(size).putInt(0);
    }

    static byte[] eeglab(boolean compressed, int trials) throws IOException {
        Matrix data = Mat5.newMatrix(2, SAMPLES);
        IntStream.range(0, 2 * SAMPLES).forEach(i -> data.setInt(i, i / 2));
        return eeglab(compressed, trials, data);
    }

    static byte[] eeglab(boolean compressed, int trials, Array data) throws IOException {
        Struct set = Mat5.newStruct()
                .set("srate", Mat5.newScalar(10))
                .set("trials", Mat5.newScalar(trials))
                .set("nbchan", Mat5.newScalar(2))
                .set("pnts", Mat5.newScalar(SAMPLES))
                .set("data", data)
                .set("history", Mat5.newCell(1, 2))
                .set(
                        "chanlocs",
                        Mat5.newStruct(1, 2)
                                .set("labels", 0, Mat5.newString("C3"))
                                .set("labels", 1, Mat5.newString("C4")))
                .set(
                        "event",
                        Mat5.newStruct().set("type", Mat5.newString("cue")).set("latency", Mat5.newScalar(26)));
        ByteBuffer out = XdfEncoder.buffer(8192);
        Mat5.newWriter(Sinks.wrap(out))
                .setDeflateLevel(compressed ? 1 : 0)
                .writeMat(Mat5.newMatFile().addArray("EEG", set));
        return Arrays.copyOf(out.array(), out.position());
    }
}
