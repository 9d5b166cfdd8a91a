package org.rolandic.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** The bytes of a plain or gzipped file, and the warnings about them. Damaged compression ends the file early. */
final class FileInput implements Closeable {
    private static final int BUFFER = 1 << 16;

    private final String name;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final InputStream in;

    FileInput(Path file) throws IOException {
        this(file, true);
    }

    private FileInput(Path file, boolean mayBeGzipped) throws IOException {
        name = Format.stem(file);
        InputStream plain = new BufferedInputStream(Files.newInputStream(file), BUFFER);
        try {
            plain.mark(2);
            boolean gzipped = mayBeGzipped && plain.read() == 0x1f && plain.read() == 0x8b;
            plain.reset();
            in = gzipped ? new BufferedInputStream(new Inflating(plain), BUFFER) : plain;
        } catch (IOException e) {
            plain.close();
            throw e;
        }
    }

    /** Bare samples may begin as gzip does, so they count as gzipped only by their name or if all of them unpack. */
    static FileInput headerless(Path file) throws IOException {
        return new FileInput(file, Recordings.nameOf(file).matches("(?is).*\\.gz") || unpacks(file));
    }

    private static boolean unpacks(Path file) throws IOException {
        try (InputStream plain = Files.newInputStream(file);
                InputStream unpacked = new GZIPInputStream(plain, BUFFER)) {
            unpacked.transferTo(OutputStream.nullOutputStream());
            return true;
        } catch (ZipException | EOFException notGzip) {
            return false;
        }
    }

    InputStream stream() {
        return in;
    }

    String name() {
        return name;
    }

    String peek(int count) throws IOException {
        in.mark(count);
        byte[] bytes = in.readNBytes(count);
        in.reset();
        return new String(bytes, ISO_8859_1);
    }

    int nextByte() throws IOException {
        return in.read();
    }

    /** Up to this many bytes. Memory grows with the bytes that are there. */
    ByteBuffer upTo(int count) throws IOException {
        return ByteBuffer.wrap(in.readNBytes(count)).order(ByteOrder.LITTLE_ENDIAN);
    }

    ByteBuffer header(int count) throws IOException {
        ByteBuffer bytes = upTo(count);
        InputException.require(bytes.remaining() == count, "the file ends inside its header");
        return bytes;
    }

    /** A fixed-width text field. */
    static String text(ByteBuffer bytes, int at, int width) {
        return Text.decodeEightBit(Arrays.copyOfRange(bytes.array(), at, at + width))
                .replace('\0', ' ')
                .strip();
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private final class Inflating extends GZIPInputStream {
        private boolean broken;

        Inflating(InputStream compressed) throws IOException {
            super(compressed, BUFFER);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            try {
                return broken ? -1 : super.read(buffer, offset, length);
            } catch (EOFException e) {
                warn("the compressed data is cut off");
                broken = true;
                return -1;
            } catch (ZipException e) {
                throw new InputException("the compressed data is damaged (" + e.getMessage() + ")", e);
            }
        }
    }
}
