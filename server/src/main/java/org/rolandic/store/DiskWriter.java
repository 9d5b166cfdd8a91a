package org.rolandic.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rolandic.recording.XdfEncoder;
import org.rolandic.support.InputException;
import org.rolandic.support.Threads;

/**
 * Appends to a file from a thread of its own. While the disk refuses, the data waits in memory, up to a limit, and is
 * written when there is room again.
 */
public final class DiskWriter implements AutoCloseable {
    /** Begins every message about data that is not reaching the disk. */
    public static final String ALARM = "NOT SAVING";

    private static final double FLUSH_SECONDS = 0.2;
    private static final int FLUSHES_PER_SYNC = 5;
    private static final int MOST_WAITING_BYTES = 64 << 20;

    /** Opens the file. */
    public interface Opener {
        WritableByteChannel open() throws IOException;
    }

    private final Path file;
    private final Opener opener;
    private final Thread thread;
    private ByteBuffer filling = XdfEncoder.buffer(1 << 16);
    private ByteBuffer draining = XdfEncoder.buffer(1 << 16).flip();
    private @Nullable WritableByteChannel channel;
    private volatile boolean begun;
    private volatile boolean running = true;
    private volatile boolean triedAll;
    private volatile boolean givenUp;
    private volatile boolean overflowed;
    private volatile String failure = "";

    public DiskWriter(Path file) {
        this(file, () -> {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            return FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        });
    }

    public DiskWriter(Path file, Opener opener) {
        this.file = file;
        this.opener = opener;
        thread = Threads.start("recorder", this::work);
    }

    public Path file() {
        return file;
    }

    /** Until this is called, no file is made. */
    void begin() {
        begun = true;
    }

    /** Appends whole chunks. Those that a reader cannot do without are kept even past the limit. */
    synchronized void append(boolean essential, Consumer<ByteBuffer> chunks) {
        int start = filling.position();
        if (start > MOST_WAITING_BYTES && !essential) {
            overflowed = true;
            return;
        }
        while (true) {
            try {
                chunks.accept(filling);
                return;
            } catch (BufferOverflowException full) {
                filling = XdfEncoder.buffer(filling.capacity() * 3 / 2)
                        .put(filling.position(start).flip());
            }
        }
    }

    /** What is wrong with the recording, or nothing. */
    public String problem() {
        String now = failure;
        if (now.isEmpty()) {
            return overflowed
                    ? "A part of the session is missing from " + file + ", because the disk refused it for too long."
                    : "";
        }
        return ALARM + " THE RECORDING. " + now + ". Make room now: "
                + (overflowed ? "data is being lost." : "the data waits in memory for a while.");
    }

    private void work() {
        for (int flushes = 1; running; flushes++) {
            Threads.pause(FLUSH_SECONDS);
            flush(flushes % FLUSHES_PER_SYNC == 0);
        }
        flush(true);
        triedAll = true;
        while (!failure.isEmpty() && !givenUp) {
            Threads.pause(FLUSH_SECONDS);
            flush(true);
        }
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            failure = InputException.reason(InputException.of("write", file, e));
        }
    }

    private void flush(boolean sync) {
        if (!begun) {
            return;
        }
        try {
            WritableByteChannel out = channel == null ? opener.open() : channel;
            channel = out;
            drain(out);
            synchronized (this) {
                ByteBuffer empty = draining.clear();
                draining = filling.flip();
                filling = empty;
            }
            drain(out);
            if (sync && out instanceof FileChannel real) {
                real.force(false);
            }
            failure = "";
        } catch (IOException e) {
            failure = InputException.reason(InputException.of("write", file, e));
        }
    }

    private void drain(WritableByteChannel out) throws IOException {
        // In slices, because the JDK copies a heap buffer into a direct one of the same size and keeps that.
        while (draining.hasRemaining()) {
            int written = out.write(draining.slice(draining.position(), Math.min(draining.remaining(), 1 << 18)));
            draining.position(draining.position() + written);
        }
    }

    /** Writes all that waits. If the disk refuses, it returns, and tries on until {@link #giveUp}. */
    @Override
    public void close() {
        running = false;
        LockSupport.unpark(thread);
        while (!triedAll && thread.isAlive()) {
            Threads.pause(0.002);
        }
        if (failure.isEmpty()) {
            Threads.join(thread);
        }
    }

    public void giveUp() {
        givenUp = true;
        LockSupport.unpark(thread);
        Threads.join(thread);
    }
}
