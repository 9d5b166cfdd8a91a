package org.rolandic.recording;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rolandic.support.InputException;

/** Memory outside the heap, in a temporary file that is gone once its buffer is. */
final class Scratch {
    /** What one recording may keep in the heap. */
    static final long HEAP_BYTES = Runtime.getRuntime().maxMemory() / 8;

    private Scratch() {}

    static ByteBuffer allocate(int bytes) {
        try (FileChannel file =
                FileChannel.open(Files.createTempFile("rolandic", null), READ, WRITE, DELETE_ON_CLOSE)) {
            // Writing claims the room now. A full disk met through the mapping would be a crash.
            ByteBuffer zeros = ByteBuffer.allocate(1 << 16);
            while (file.position() < bytes) {
                file.write(zeros.clear());
            }
            return file.map(FileChannel.MapMode.READ_WRITE, 0, bytes).order(ByteOrder.nativeOrder());
        } catch (IOException e) {
            throw InputException.of("keep a long recording in", Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }
}
