package org.rolandic.signal;

import java.util.ArrayList;
import java.util.List;
import uk.me.berndporr.iirj.Biquad;
import uk.me.berndporr.iirj.Butterworth;
import uk.me.berndporr.iirj.Cascade;
import uk.me.berndporr.iirj.ChebyshevII;

/**
 * Causal IIR filters on many lanes at once, as second-order sections in transposed direct form II. Lane {@code f *
 * channels + c} is filter f on channel c.
 */
public final class FilterBank {
    private final double[] sections;
    private final double[] states;

    /** The channels, filled up to a multiple of four. */
    private final int width;

    private final double[] padded;

    private FilterBank(List<? extends Cascade> filters, int channels) {
        int count = filters.get(0).getNumBiquads() * filters.size();
        width = (channels + 3) / 4 * 4;
        padded = new double[filters.size() * width];
        states = new double[2 * count * width];
        sections = new double[count * Kernels.SECTION];
        for (int section = 0; section < count; section++) {
            Biquad biquad = filters.get(section % filters.size()).getBiquad(section / filters.size());
            int at = section * Kernels.SECTION;
            sections[at + Kernels.B0] = biquad.getB0() / biquad.getA0();
            sections[at + Kernels.B1] = biquad.getB1() / biquad.getA0();
            sections[at + Kernels.B2] = biquad.getB2() / biquad.getA0();
            sections[at + Kernels.A1] = biquad.getA1() / biquad.getA0();
            sections[at + Kernels.A2] = biquad.getA2() / biquad.getA0();
        }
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
        apply(row, row);
    }

    /** Gives one sample of the channels to every filter, and writes all lanes. */
    public void apply(double[] channels, double[] lanes) {
        for (int at = 0; at < padded.length; at += width) {
            System.arraycopy(channels, 0, padded, at, channels.length);
        }
        Kernels.FASTEST.filter(sections, states, padded, width);
        for (int filter = 0; filter < padded.length / width; filter++) {
            System.arraycopy(padded, filter * width, lanes, filter * channels.length, channels.length);
        }
    }
}
