package org.rolandic.features;

import java.util.List;
import org.rolandic.signal.FilterBank;
import org.rolandic.signal.RowRing;
import org.rolandic.signal.Rows;
import org.rolandic.signal.SlidingVariance;

/** A block's referenced and filtered signals over the newest window. Lane {@code band * channels + c} is one signal. */
final class BandSignals {
    private static final int FILTER_ORDER = 4;

    final int channels;
    final int length;
    final double rate;
    final RowRing unfiltered;
    final RowRing lanes;
    final SlidingVariance variance;

    private final int[][] sources;
    private final double[][] weights;
    private final boolean average;
    private final FilterBank filters;

    BandSignals(FeatureSpec spec, Block block, List<Wiring.Lead> leads, List<String> used) {
        channels = leads.size();
        length = spec.windowLength();
        rate = spec.rate();
        sources = leads.stream()
                .map(lead ->
                        lead.weights().keySet().stream().mapToInt(used::indexOf).toArray())
                .toArray(int[][]::new);
        weights = leads.stream()
                .map(lead -> lead.weights().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .toArray(double[][]::new);
        average = block.reference() == Reference.AVERAGE;
        filters = FilterBank.bandPass(block.bands(), FILTER_ORDER, rate, channels);
        unfiltered = new RowRing(length, channels);
        lanes = new RowRing(length + 1, channels * block.bands().size());
        variance = new SlidingVariance(length, channels * block.bands().size());
    }

    void push(double[] sample) {
        double[] row = unfiltered.claim();
        for (int c = 0; c < channels; c++) {
            double sum = 0;
            for (int s = 0; s < sources[c].length; s++) {
                sum += weights[c][s] * sample[sources[c][s]];
            }
            row[c] = sum;
        }
        if (average) {
            double mean = Rows.mean(row);
            for (int c = 0; c < channels; c++) {
                row[c] -= mean;
            }
        }
        filters.apply(row, lanes.claim());
        variance.slide(lanes);
    }

    /** The filtered row at step {@code t} of the window. */
    double[] at(int t) {
        return lanes.row(lanes.end() - length + t);
    }
}
