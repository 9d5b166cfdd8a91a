package org.rolandic.features;

import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.rolandic.signal.Band;
import org.rolandic.signal.Periodogram;
import org.rolandic.signal.RowRing;

/** Each channel's mean power density in frequency bins, from a Hann-windowed DFT. A bin includes its lower edge. */
final class BinnedPower {
    private final Periodogram periodogram;
    private final double[] column;
    private final int[] first;
    private final int[] end;

    BinnedPower(int length, double rate, List<Band> bins) {
        periodogram = new Periodogram(length, rate);
        column = new double[length];
        DoubleToIntFunction line = hertz -> (int) Math.ceil(hertz * length / rate - 1e-9);
        first = bins.stream().mapToInt(bin -> line.applyAsInt(bin.low())).toArray();
        // A short window has no line in some bins; the next line above serves.
        end = IntStream.range(0, first.length)
                .map(b -> Math.max(first[b] + 1, line.applyAsInt(bins.get(b).high())))
                .toArray();
    }

    void compute(RowRing window, double[] values) {
        int channels = values.length / first.length;
        for (int c = 0; c < channels; c++) {
            for (int t = 0; t < column.length; t++) {
                column[t] = window.row(window.end() - column.length + t)[c];
            }
            periodogram.transform(column);
            for (int b = 0; b < first.length; b++) {
                double sum = 0;
                for (int line = first[b]; line < end[b]; line++) {
                    sum += periodogram.density(line);
                }
                values[b * channels + c] = sum / (end[b] - first[b]);
            }
        }
    }
}
