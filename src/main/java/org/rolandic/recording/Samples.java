package org.rolandic.recording;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * The samples of a recording and their times. It grows in blocks, with what a file holds and not what it claims, and
 * the blocks of a long recording lie outside the heap.
 */
public final class Samples {
    private static final int BLOCK_BYTES = 1 << 18;
    private static final int SCRATCH_BLOCKS = 128;

    private final int channels;
    private final int rowBytes;
    private final int blockShift;
    private final long heapBytes;
    private final List<ByteBuffer> blocks = new ArrayList<>();
    private ByteBuffer scratch = ByteBuffer.allocate(0);
    private int size;

    public Samples(int channels) {
        this(channels, Scratch.HEAP_BYTES);
    }

    Samples(int channels, long heapBytes) {
        this.channels = channels;
        this.rowBytes = Double.BYTES + channels * Float.BYTES;
        this.blockShift = Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(1, BLOCK_BYTES / rowBytes)));
        this.heapBytes = heapBytes;
    }

    public void add(double time, double[] sample) {
        if (size >> blockShift == blocks.size()) {
            blocks.add(newBlock().order(ByteOrder.nativeOrder()));
        }
        ByteBuffer block = block(size);
        int at = place(size, 0);
        block.putDouble(at - Double.BYTES, time);
        for (int c = 0; c < channels; c++) {
            block.putFloat(at + c * Float.BYTES, (float) sample[c]);
        }
        size++;
    }

    private ByteBuffer newBlock() {
        int bytes = rowBytes << blockShift;
        if ((long) blocks.size() * bytes < heapBytes) {
            return ByteBuffer.allocate(bytes);
        }
        if (!scratch.hasRemaining()) {
            scratch = Scratch.allocate(SCRATCH_BLOCKS * bytes);
        }
        ByteBuffer block = scratch.slice(scratch.position(), bytes);
        scratch.position(scratch.position() + bytes);
        return block;
    }

    private ByteBuffer block(int sample) {
        return blocks.get(sample >> blockShift);
    }

    /** A row holds its time and then its values. */
    private int place(int sample, int channel) {
        return (sample & ((1 << blockShift) - 1)) * rowBytes + Double.BYTES + channel * Float.BYTES;
    }

    public int size() {
        return size;
    }

    public double time(int sample) {
        return block(sample).getDouble(place(sample, 0) - Double.BYTES);
    }

    public double value(int sample, int channel) {
        return block(sample).getFloat(place(sample, channel));
    }

    public void get(int sample, double[] values) {
        ByteBuffer block = block(sample);
        int at = place(sample, 0);
        for (int c = 0; c < channels; c++) {
            values[c] = block.getFloat(at + c * Float.BYTES);
        }
    }

    void set(int sample, int channel, double value) {
        block(sample).putFloat(place(sample, channel), (float) value);
    }

    void setTime(int sample, double time) {
        block(sample).putDouble(place(sample, 0) - Double.BYTES, time);
    }
}
