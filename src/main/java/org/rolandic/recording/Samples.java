package org.rolandic.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The samples of a recording and their times. It grows in blocks, with what a file holds and not what it claims. */
public final class Samples {
    private static final int BLOCK_VALUES = 1 << 16;

    private final int channels;
    private final int perBlock;
    private final List<float[]> blocks = new ArrayList<>();
    private double[] times = new double[256];
    private int size;

    public Samples(int channels) {
        this.channels = channels;
        this.perBlock = Math.max(1, BLOCK_VALUES / channels);
    }

    public void add(double time, double[] sample) {
        if (size % perBlock == 0) {
            blocks.add(new float[perBlock * channels]);
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
        }
        float[] block = blocks.get(blocks.size() - 1);
        int at = size % perBlock * channels;
        for (int c = 0; c < channels; c++) {
            block[at + c] = (float) sample[c];
        }
        times[size++] = time;
    }

    public int size() {
        return size;
    }

    public double time(int sample) {
        return times[sample];
    }

    public double value(int sample, int channel) {
        return blocks.get(sample / perBlock)[sample % perBlock * channels + channel];
    }

    public void get(int sample, double[] values) {
        float[] block = blocks.get(sample / perBlock);
        int at = sample % perBlock * channels;
        for (int c = 0; c < channels; c++) {
            values[c] = block[at + c];
        }
    }

    void set(int sample, int channel, double value) {
        blocks.get(sample / perBlock)[sample % perBlock * channels + channel] = (float) value;
    }

    void setTime(int sample, double time) {
        times[sample] = time;
    }
}
