package org.rolandic.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.StreamHeader;

/** Appends XDF chunks to a little-endian buffer. A chunk that does not fit throws BufferOverflowException. */
public final class XdfEncoder {
    /** The type of the stream in which a session keeps its labelled trials: the class, and the length in seconds. */
    public static final String CUES_TYPE = "RolandicCues";

    /** The note on the EEG streams of a session. */
    public static final String SESSION_NOTE = "session";

    static final short STREAM_HEADER = 2;
    static final short SAMPLES = 3;
    static final short CLOCK_OFFSET = 4;
    private static final short FILE_HEADER = 1;
    private static final short BOUNDARY = 5;
    private static final short STREAM_FOOTER = 6;

    private XdfEncoder() {}

    public static ByteBuffer buffer(int capacity) {
        return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] boundaryBytes() {
        return HexFormat.of().parseHex("43A546DCCBF5410FB30ED5467383CBE4");
    }

    public static void fileHeader(ByteBuffer out) {
        out.put("XDF:".getBytes(UTF_8));
        int start = begin(out, FILE_HEADER);
        end(out.put("<?xml version=\"1.0\"?><info><version>1.0</version></info>".getBytes(UTF_8)), start);
    }

    public static void streamHeader(ByteBuffer out, int id, StreamHeader header) {
        int start = begin(out, STREAM_HEADER);
        end(out.putInt(id).put(header.toXml().getBytes(UTF_8)), start);
    }

    public static void streamFooter(ByteBuffer out, int id, long samples) {
        int start = begin(out, STREAM_FOOTER);
        String xml = "<?xml version=\"1.0\"?><info><sample_count>" + samples + "</sample_count></info>";
        end(out.putInt(id).put(xml.getBytes(UTF_8)), start);
    }

    public static void clockOffset(ByteBuffer out, int id, double time, double offset) {
        int start = begin(out, CLOCK_OFFSET);
        end(out.putInt(id).putDouble(time).putDouble(offset), start);
    }

    /** A place from which a reader can go on after damage. */
    public static void boundary(ByteBuffer out) {
        int start = begin(out, BOUNDARY);
        end(out.put(boundaryBytes()), start);
    }

    /** Samples of a stream whose format is float32 or double64. */
    public static void numbers(ByteBuffer out, int id, Chunk chunk, SampleFormat format) {
        int start = begin(out, SAMPLES);
        out.putInt(id).put((byte) 4).putInt(chunk.size());
        for (int i = 0; i < chunk.size(); i++) {
            out.put((byte) 8).putDouble(chunk.time(i));
            for (int c = 0; c < chunk.channels(); c++) {
                if (format == SampleFormat.FLOAT32) {
                    out.putFloat((float) chunk.value(i, c));
                } else {
                    out.putDouble(chunk.value(i, c));
                }
            }
        }
        end(out, start);
    }

    /** One sample of a string stream, from its values in UTF-8. */
    public static void texts(ByteBuffer out, int id, double time, byte[]... values) {
        int start = begin(out, SAMPLES);
        out.putInt(id).put((byte) 4).putInt(1).put((byte) 8).putDouble(time);
        for (byte[] value : values) {
            out.put((byte) 4).putInt(value.length).put(value);
        }
        end(out, start);
    }

    private static int begin(ByteBuffer out, short tag) {
        int lengthAt = out.put((byte) 4).position();
        out.putInt(0).putShort(tag);
        return lengthAt;
    }

    private static void end(ByteBuffer out, int lengthAt) {
        out.putInt(lengthAt, out.position() - lengthAt - Integer.BYTES);
    }
}
