package org.rolandic.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import uk.me.berndporr.iirj.Biquad;
import uk.me.berndporr.iirj.Butterworth;
import uk.me.berndporr.iirj.Cascade;
import uk.me.berndporr.iirj.ChebyshevII;

/**
 * Causal IIR filters on many lanes at once, as second-order sections in transposed direct form II. Lane {@code f *
 * channels + c} is filter f on channel c.
 */
public final class FilterBank {
    private final Kernels.Section[] sections;

    private FilterBank(List<? extends Cascade> filters, int channels) {
        sections = new Kernels.Section[filters.get(0).getNumBiquads()];
        Arrays.setAll(sections, s -> section(filters, s, channels));
    }

    /** The filters of SciPy's {@code butter(order, band, "bandpass", fs=rate)}. */
    public static FilterBank bandPass(List<Band> bands, int order, double rate, int channels) {
        List<Butterworth> filters = new ArrayList<>();
        for (Band band : bands) {
            Butterworth filter = new Butterworth();
            filter.bandPass(order, rate, (band.low() + band.high()) / 2, band.high() - band.low());
            filters.add(filter);
        }
        return new FilterBank(filters, channels);
    }

    /** SciPy's {@code cheby2(8, 60, stop, fs=rate)}: 60 dB down from {@code stop} on, with little delay. */
    static FilterBank antiAlias(double stop, double rate, int channels) {
        ChebyshevII filter = new ChebyshevII();
        filter.lowPass(8, rate, stop, 60);
        return new FilterBank(List.of(filter), channels);
    }

    /** Filters one row in place. */
    public void apply(double[] row) {
        for (Kernels.Section section : sections) {
            Kernels.FASTEST.filter(section, row, 0);
        }
    }

    /** Gives one sample of the channels to every filter, and writes all lanes. */
    public void apply(double[] channels, double[] lanes) {
        for (int at = 0; at < lanes.length; at += channels.length) {
            System.arraycopy(channels, 0, lanes, at, channels.length);
        }
        apply(lanes);
    }

    private static Kernels.Section section(List<? extends Cascade> filters, int index, int channels) {
        int lanes = filters.size() * channels;
        Function<ToDoubleFunction<Biquad>, double[]> perLane = coefficient -> IntStream.range(0, lanes)
                .mapToObj(lane -> filters.get(lane / channels).getBiquad(index))
                .mapToDouble(biquad -> coefficient.applyAsDouble(biquad) / biquad.getA0())
                .toArray();
        return new Kernels.Section(
                perLane.apply(Biquad::getB0),
                perLane.apply(Biquad::getB1),
                perLane.apply(Biquad::getB2),
                perLane.apply(Biquad::getA1),
                perLane.apply(Biquad::getA2),
                new double[lanes],
                new double[lanes]);
    }
}
