package org.rolandic.recording;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.rolandic.support.InputException;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sources;

/**
 * Opens MATLAB files. The library allocates whatever a size or a dimension claims, so a first pass checks each claim
 * against the bytes that are there.
 */
final class MatFiles {
    private static final int HEADER_BYTES = 128;
    private static final int TAG_BYTES = 8;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int CELL = 1;
    private static final int STRUCT = 2;
    private static final int OBJECT = 3;
    private static final int SPARSE = 5;
    private static final int OPAQUE = 17;
    private static final int DEEPEST = 64;
    private static final int SMALL = 1 << 16;
    private static final String DAMAGED = "its MATLAB data is damaged or cut off";

    /** An element, with its content if that is small. */
    private record Element(long size, long taken, ByteBuffer content) {}

    private final ByteOrder order;

    private MatFiles(ByteOrder order) {
        this.order = order;
    }

    static MatFile read(Path file) throws IOException {
        try (FileInput first = new FileInput(file);
                FileInput second = new FileInput(file)) {
            ByteBuffer header = first.header(HEADER_BYTES);
            InputException.require(
                    !FileInput.text(header, 0, 10).equals("MATLAB 7.3"),
                    "it is in MATLAB's 7.3 format, which is HDF5. Save it again with"
                            + " pop_saveset(EEG, 'version', '6'), or export it as EDF");
            new MatFiles(header.get(126) == 'M' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).check(first);
            return Mat5.newReader(Sources.wrapInputStream(second.stream()))
                    .setBufferAllocator(new Buffers())
                    .disableSubsystemProcessing()
                    .readMat();
        } catch (EOFException | ZipException e) {
            throw new InputException(DAMAGED, e);
        }
    }

    private void check(FileInput in) throws IOException {
        while (!in.peek(1).isEmpty()) {
            ByteBuffer tag = bytes(in.stream(), TAG_BYTES);
            long size = Integer.toUnsignedLong(tag.getInt(4));
            if (tag.getInt(0) == COMPRESSED) {
                Part packed = new Part(in.stream(), size);
                try (InputStream inflated = new BufferedInputStream(new InflaterInputStream(packed))) {
                    element(inflated, Long.MAX_VALUE, 0);
                    // Reading on to the end tests the checksum.
                    InputException.require(inflated.readNBytes(TAG_BYTES).length < TAG_BYTES, DAMAGED);
                }
                in.stream().skipNBytes(packed.left);
            } else {
                InputException.require(tag.getInt(0) == MATRIX, DAMAGED);
                matrix(in.stream(), size, 0);
            }
        }
    }

    private Element element(InputStream in, long room, int depth) throws IOException {
        ByteBuffer tag = bytes(in, TAG_BYTES);
        int packedSize = tag.getInt(0) >>> 16;
        if (packedSize != 0) {
            InputException.require(packedSize <= Integer.BYTES, DAMAGED);
            return new Element(packedSize, TAG_BYTES, tag.slice(4, packedSize).order(order));
        }
        long size = Integer.toUnsignedLong(tag.getInt(4));
        long padded = (size + 7) / 8 * 8;
        InputException.require(TAG_BYTES + size <= room && size < Integer.MAX_VALUE, DAMAGED);
        ByteBuffer content = ByteBuffer.allocate(0);
        if (tag.getInt(0) == MATRIX) {
            matrix(in, size, depth + 1);
            return new Element(size, TAG_BYTES + size, content);
        }
        long taken = Math.min(padded, room - TAG_BYTES);
        if (size <= SMALL) {
            content = bytes(in, (int) taken).limit((int) size);
        } else {
            in.skipNBytes(taken);
        }
        return new Element(size, TAG_BYTES + taken, content);
    }

    /** A matrix holds its flags, its dimensions, its name, and then what its class calls for. */
    private void matrix(InputStream in, long size, int depth) throws IOException {
        InputException.require(depth < DEEPEST, DAMAGED);
        int kind = SPARSE;
        double claimed = 1;
        double fieldNameBytes = 1;
        long parts = 0;
        for (long left = size; left > 0; parts++) {
            Element part = element(in, left, depth);
            left -= part.taken();
            ByteBuffer content = part.content();
            long firstFieldPart = kind == OBJECT ? 4 : 3;
            if (parts == 0) {
                InputException.require(content.limit() >= Integer.BYTES, DAMAGED);
                kind = content.getInt(0) & 0xFF;
            } else if (parts == 1 && kind != OPAQUE && kind != SPARSE) {
                for (int at = 0; at + Integer.BYTES <= content.limit(); at += Integer.BYTES) {
                    claimed *= (double) Integer.toUnsignedLong(content.getInt(at));
                }
                InputException.require(part.size() <= SMALL && claimed <= size, DAMAGED);
            } else if ((kind == STRUCT || kind == OBJECT) && parts == firstFieldPart) {
                fieldNameBytes = content.limit() == Integer.BYTES ? content.getInt(0) : -1;
                InputException.require(fieldNameBytes >= 0 && fieldNameBytes <= SMALL, DAMAGED);
            } else if ((kind == STRUCT || kind == OBJECT) && parts == firstFieldPart + 1) {
                claimed *= Math.floor(part.size() / Math.max(1, fieldNameBytes));
            }
        }
        InputException.require((kind != CELL && kind != STRUCT && kind != OBJECT) || claimed < parts, DAMAGED);
    }

    private ByteBuffer bytes(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        InputException.require(bytes.length == count, DAMAGED);
        return ByteBuffer.wrap(bytes).order(order);
    }

    /** The next bytes of a stream, which stays open. */
    private static final class Part extends InputStream {
        private final InputStream whole;
        private long left;

        Part(InputStream whole, long size) {
            this.whole = whole;
            this.left = size;
        }

        @Override
        public int read() throws IOException {
            return new ByteArrayInputStream(readNBytes(1)).read();
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = left == 0 ? -1 : whole.read(into, offset, (int) Math.min(length, left));
            left -= Math.max(0, count);
            return count;
        }
    }

    private static final class Buffers implements BufferAllocator {
        @Override
        public ByteBuffer allocate(int bytes) {
            return bytes <= Scratch.HEAP_BYTES ? ByteBuffer.allocate(bytes) : Scratch.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }
}
