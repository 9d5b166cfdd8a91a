package org.rolandic.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Gathers the records of an EDF, BDF or GDF file into one recording, at the rate of the fastest signal. */
final class RecordAssembler {
    private static final int MOST_EXPANSION = 64;

    private final FileInput in;
    private final List<Signal> signals;
    private final int perRecord;
    private final Layout layout;
    private final Samples samples;
    private final List<DoubleStream.Builder> slower;
    private long records;

    RecordAssembler(FileInput in, List<Signal> signals, double recordSeconds) {
        this.in = in;
        this.signals = signals.stream().filter(signal -> signal.count() > 0).toList();
        InputException.require(!this.signals.isEmpty(), "it holds annotations only, and no EEG");
        InputException.require(recordSeconds > 0, "its header claims records of " + recordSeconds + " s");
        IntSummaryStatistics counts =
                this.signals.stream().mapToInt(Signal::count).summaryStatistics();
        perRecord = counts.getMax();
        InputException.require(
                perRecord <= MOST_EXPANSION * counts.getAverage(),
                "its header claims from " + counts.getMin() + " to " + perRecord + " samples a record");
        layout = new Layout(
                in.name(),
                perRecord / recordSeconds,
                this.signals.stream().map(Signal::channel).toList());
        samples = new Samples(this.signals.size());
        slower = this.signals.stream().map(signal -> DoubleStream.builder()).toList();
    }

    double rate() {
        return layout.rate();
    }

    long records() {
        return records;
    }

    /** The next whole record, or null at the end of the file. */
    @Nullable
    ByteBuffer next(int recordBytes) throws IOException {
        ByteBuffer record = in.upTo(recordBytes);
        if (record.hasRemaining() && record.remaining() < recordBytes) {
            in.warn("the file is cut off inside a record of " + recordBytes + " bytes");
        }
        return record.remaining() == recordBytes ? record : null;
    }

    /** Adds a record where the last one ended. */
    void add(ByteBuffer record) {
        double[] sample = new double[signals.size()];
        for (int i = 0; i < perRecord; i++) {
            for (int c = 0; c < sample.length; c++) {
                Signal signal = signals.get(c);
                int count = signal.count();
                sample[c] = signal.value(record, count == perRecord ? i : (int) ((long) i * count / perRecord));
                if (count < perRecord && i < count) {
                    slower.get(c).add(signal.value(record, i));
                }
            }
            samples.add(samples.size() / rate(), sample);
        }
        records++;
    }

    /** Moves each record to its onset in seconds. One whose onset is NaN follows the record before it. */
    void startRecordsAt(double[] onsets) {
        double onset = 0;
        for (int r = 0; r < onsets.length; r++) {
            onset = Double.isNaN(onsets[r]) ? onset : onsets[r];
            for (int i = 0; i < perRecord; i++) {
                samples.setTime(r * perRecord + i, onset + i / rate());
            }
            onset += perRecord / rate();
        }
    }

    Recording finish(long declaredRecords, List<Marker> markers, Mapping mapping) {
        if (declaredRecords >= 0 && declaredRecords != records) {
            in.warn("the header claims " + declaredRecords + " records, but the file has " + records
                    + (records < declaredRecords ? ": it is cut off" : ""));
        }
        List<String> interpolated = new ArrayList<>();
        for (int c = 0; c < signals.size() && records > 0; c++) {
            Signal signal = signals.get(c);
            if (signal.count() < perRecord && !signal.channel().label().matches("(?i)status|trigger")) {
                interpolate(slower.get(c).build().toArray(), c);
                interpolated.add(signal.channel().label());
            }
        }
        if (!interpolated.isEmpty()) {
            in.warn("slower channels were interpolated to " + Text.number(rate()) + " Hz, which is not causal: "
                    + Text.list(interpolated));
        }
        return Runs.of(in, layout, samples, markers.isEmpty() ? statusMarkers(mapping) : markers);
    }

    /** Fourier interpolation of the whole signal, as MNE does it. */
    private void interpolate(double[] values, int channel) {
        int known = values.length;
        int wanted = samples.size();
        double[] spectrum = Arrays.copyOf(values, 2 * known);
        new DoubleFFT_1D(known).realForwardFull(spectrum);
        double[] padded = new double[2 * wanted];
        for (int k = 0; 2 * k <= known; k++) {
            double gain = (k == 0 || 2 * k == known ? 1.0 : 2.0) / known;
            padded[2 * k] = gain * spectrum[2 * k];
            padded[2 * k + 1] = gain * spectrum[2 * k + 1];
        }
        new DoubleFFT_1D(wanted).complexInverse(padded, false);
        for (int i = 0; i < wanted; i++) {
            samples.set(i, channel, padded[2 * i]);
        }
    }

    private List<Marker> statusMarkers(Mapping mapping) {
        List<Marker> markers = new ArrayList<>();
        for (int c = 0; c < signals.size(); c++) {
            if (signals.get(c).channel().label().matches("(?i)status|trigger")) {
                markers.addAll(Triggers.of(samples, c, rate(), mapping));
            }
        }
        return markers;
    }
}
