package org.rolandic.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Steps through the rest of a file in frames of one size, such as a sample of all channels. */
final class Frames {
    private static final int READ_BYTES = 1 << 16;

    private final FileInput in;
    private final int frameBytes;
    private final ByteOrder order;
    private ByteBuffer block = ByteBuffer.allocate(0);
    private int next;

    Frames(FileInput in, int frameBytes, ByteOrder order) {
        this.in = in;
        this.frameBytes = frameBytes;
        this.order = order;
    }

    /** Moves to the next frame, if there is a whole one. */
    boolean advance() throws IOException {
        if (next == block.limit()) {
            block = in.upTo(Math.max(1, READ_BYTES / frameBytes) * frameBytes).order(order);
            next = 0;
        }
        if (block.limit() - next < frameBytes) {
            return false;
        }
        next += frameBytes;
        return true;
    }

    /** The number that starts at a byte of this frame. */
    double read(ValueType type, int at) {
        return type.read(block, next - frameBytes + at);
    }

    /** Whether the file ended inside a frame. */
    boolean cut() {
        return next < block.limit();
    }
}
