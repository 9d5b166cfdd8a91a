package org.rolandic.features;

import java.util.Arrays;
import java.util.List;
import org.rolandic.signal.Band;
import org.rolandic.signal.Rounding;
import org.rolandic.signal.SlidingFrequency;

/** The kinds of feature that look at each channel by itself. */
final class ChannelFeatures {
    private ChannelFeatures() {}

    static Feature amplitude(BandSignals signals) {
        return values -> {
            for (int lane = 0; lane < values.length; lane++) {
                values[lane] = Math.log(signals.variance.get(lane));
            }
        };
    }

    static Feature frequency(BandSignals signals, int bands, Rounding rounding) {
        SlidingFrequency sliding =
                new SlidingFrequency(signals.length, bands * signals.channels, signals.rate, rounding);
        return new Feature() {
            @Override
            public void slide() {
                sliding.push(signals.at(signals.length - 1));
            }

            @Override
            public void compute(double[] values) {
                sliding.medians(values);
            }
        };
    }

    static Feature logPower(BandSignals signals, List<Band> bins) {
        BinnedPower power = new BinnedPower(signals.length, signals.rate, bins);
        return values -> {
            power.compute(signals.unfiltered, values);
            for (int i = 0; i < values.length; i++) {
                values[i] = Math.log(values[i]);
            }
        };
    }

    /** The window's mean, then the mean of its second half less that of its first. */
    static Feature slow(BandSignals signals) {
        return values -> {
            Arrays.fill(values, 0);
            for (int t = 0; t < signals.length; t++) {
                double[] row = signals.at(t);
                double side = 2 * t < signals.length ? -2 : 2;
                for (int c = 0; c < signals.channels; c++) {
                    values[c] += row[c] / signals.length;
                    values[signals.channels + c] += side * row[c] / signals.length;
                }
            }
        };
    }

    static Feature signal(BandSignals signals) {
        return values -> {
            for (int t = 0; t < signals.length; t++) {
                double[] row = signals.at(t);
                System.arraycopy(row, 0, values, t * row.length, row.length);
            }
        };
    }
}
