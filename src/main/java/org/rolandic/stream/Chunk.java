package org.rolandic.stream;

import org.rolandic.support.Internal;
import org.rolandic.support.Stable;

/** A reusable block of samples. The samples lie one after another, each with all its channels. */
@Stable
public final class Chunk {
    private final int channels;
    private final double[] values;
    private final double[] times;
    private int size;

    public Chunk(int channels, int capacity) {
        this.channels = channels;
        this.values = new double[channels * capacity];
        this.times = new double[capacity];
    }

    /** Appends a sample with its time stamp in seconds. */
    public void add(double time, double[] sample) {
        System.arraycopy(sample, 0, values, size * channels, channels);
        times[size++] = time;
    }

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    public boolean full() {
        return size == times.length;
    }

    public int channels() {
        return channels;
    }

    public double time(int sample) {
        return times[sample];
    }

    public double value(int sample, int channel) {
        return values[sample * channels + channel];
    }

    /** Moves a time stamp into another clock. */
    @Internal
    public void shift(int sample, double seconds) {
        times[sample] += seconds;
    }
}
