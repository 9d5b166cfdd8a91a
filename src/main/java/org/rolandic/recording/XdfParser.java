package org.rolandic.recording;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Walks the chunks of an XDF file in their order, and holds one chunk in memory at a time. */
public final class XdfParser {
    private static final int MOST_CHUNK_BYTES = 1 << 30;

    /** Receives a file's content. The arrays are reused after each call. */
    public interface Visitor {
        default void stream(int id, StreamHeader header) {}

        default void numbers(int id, double time, double[] values) {}

        default void texts(int id, double time, String[] values) {}

        default void clockOffset(int id, double time, double offset) {}
    }

    private final FileInput in;
    private final Visitor visitor;
    private final Map<Integer, StreamHeader> headers = new HashMap<>();
    private final Map<Integer, Double> lastTimes = new HashMap<>();

    private XdfParser(FileInput in, Visitor visitor) {
        this.in = in;
        this.visitor = visitor;
    }

    /** Parses a file and returns the warnings about it. */
    public static List<String> parse(Path file, Visitor visitor) {
        try (FileInput in = new FileInput(file)) {
            InputException.require(in.peek(4).equals("XDF:"), file + " is not an XDF file");
            parse(in, visitor);
            return in.warnings();
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
    }

    static void parse(FileInput in, Visitor visitor) throws IOException {
        in.header(4);
        XdfParser parser = new XdfParser(in, visitor);
        for (int width; (width = in.nextByte()) >= 0; ) {
            parser.chunk(width);
        }
    }

    private void chunk(int lengthWidth) throws IOException {
        ByteBuffer lengthBytes = in.upTo(lengthWidth <= 8 ? lengthWidth : 0);
        long length = lengthBytes.remaining() == lengthWidth ? number(lengthBytes, lengthWidth) : -1;
        if (length < 2 || length > MOST_CHUNK_BYTES) {
            in.warn("a chunk has an impossible length; the file is damaged or cut off there");
            skipToBoundary();
            return;
        }
        ByteBuffer content = in.upTo((int) length);
        if (content.remaining() < length) {
            in.warn("the file is cut off inside a chunk");
            return;
        }
        try {
            switch (content.getShort()) {
                case XdfEncoder.STREAM_HEADER -> header(content.getInt(), content);
                case XdfEncoder.SAMPLES -> samples(content.getInt(), content);
                case XdfEncoder.CLOCK_OFFSET ->
                    visitor.clockOffset(content.getInt(), content.getDouble(), content.getDouble());
                default -> {}
            }
        } catch (BufferUnderflowException e) {
            in.warn("a chunk claims more than it holds; the rest of it is left out");
        }
    }

    private void skipToBoundary() throws IOException {
        byte[] boundary = XdfEncoder.boundaryBytes();
        int matched = 0;
        for (int next; matched < boundary.length && (next = in.nextByte()) >= 0; ) {
            matched = (byte) next == boundary[matched] ? matched + 1 : (byte) next == boundary[0] ? 1 : 0;
        }
    }

    private void header(int id, ByteBuffer content) {
        StreamHeader header = StreamHeader.parse(text(content, content.remaining()));
        InputException.require(headers.putIfAbsent(id, header) == null, "two streams have the id " + id);
        visitor.stream(id, header);
    }

    private void samples(int id, ByteBuffer content) {
        StreamHeader header = headers.get(id);
        if (header == null) {
            in.warn("samples of a stream without a header are left out");
            return;
        }
        double[] numbers = new double[header.channels().size()];
        String[] texts = new String[numbers.length];
        double period = header.rate() > 0 ? 1 / header.rate() : 0;
        double time = lastTimes.getOrDefault(id, 0.0);
        for (long left = number(content, content.get()); left > 0; left--) {
            time = content.get() == 0 ? time + period : content.getDouble();
            if (header.format() == SampleFormat.STRING) {
                Arrays.setAll(texts, c -> text(content, number(content, content.get())));
                visitor.texts(id, time, texts);
            } else {
                Arrays.setAll(numbers, c -> value(content, header.format()));
                visitor.numbers(id, time, numbers);
            }
        }
        lastTimes.put(id, time);
    }

    private static double value(ByteBuffer content, SampleFormat format) {
        return switch (format) {
            case FLOAT32 -> content.getFloat();
            case INT8 -> content.get();
            case INT16 -> content.getShort();
            case INT32 -> content.getInt();
            case INT64 -> (double) content.getLong();
            default -> content.getDouble();
        };
    }

    private static long number(ByteBuffer bytes, int width) {
        return switch (width) {
            case 1 -> bytes.get() & 0xFF;
            case 4 -> Integer.toUnsignedLong(bytes.getInt());
            case 8 -> bytes.getLong();
            default -> -1;
        };
    }

    private static String text(ByteBuffer content, long length) {
        if (length < 0 || length > content.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[(int) length];
        content.get(bytes);
        return Text.decodeEightBit(bytes);
    }
}
