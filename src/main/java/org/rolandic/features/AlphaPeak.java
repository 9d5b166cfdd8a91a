package org.rolandic.features;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.rolandic.recording.Recording;
import org.rolandic.signal.Band;
import org.rolandic.signal.Periodogram;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Electrode;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Montage;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** A person's own alpha frequency: where power at rest rises most when they close their eyes. */
public record AlphaPeak(double hertz) {
    /** Alpha can slow far into the theta range in late ALS. */
    private static final int LOWEST = 4;

    private static final int HIGHEST = 14;
    private static final int LINES_PER_HERTZ = 4;
    private static final int SPECTRUM_HERTZ = 20;
    private static final int FEWEST_SECONDS = 20;
    private static final double LEAST_RISE = 1.5;
    private static final double HALF_WIDTH = 2;

    public AlphaPeak {
        InputException.require(
                hertz >= LOWEST && hertz <= HIGHEST,
                "An alpha peak lies from " + LOWEST + " to " + HIGHEST + " Hz, not at " + Text.number(hertz));
    }

    public Band band() {
        return new Band(hertz - HALF_WIDTH, hertz + HALF_WIDTH);
    }

    /** Without a recording with open eyes, the rise is measured from the 1/f line of the spectrum. */
    public static AlphaPeak of(Recording closed, @Nullable Recording open) {
        double[] spectrum = logSpectrum(closed);
        double[] rise = Rows.minus(spectrum, open == null ? background(spectrum) : logSpectrum(open));
        // Two recordings may differ in gain.
        double level = new Median().evaluate(rise, LINES_PER_HERTZ, rise.length - LINES_PER_HERTZ);
        int half = LINES_PER_HERTZ / 2;
        double[] smooth = IntStream.rangeClosed(LOWEST * LINES_PER_HERTZ, HIGHEST * LINES_PER_HERTZ)
                .mapToDouble(line -> IntStream.rangeClosed(line - half, line + half)
                        .mapToDouble(near -> rise[near] - level)
                        .average()
                        .orElseThrow())
                .toArray();
        int best = Rows.argmax(smooth);
        InputException.require(
                smooth[best] >= Math.log(LEAST_RISE) && best > 0 && best < smooth.length - 1,
                "The recording with closed eyes shows no alpha peak from " + LOWEST + " to " + HIGHEST
                        + " Hz. Check the files, or give `alphaPeak` in Hz");
        return new AlphaPeak(LOWEST + (double) best / LINES_PER_HERTZ);
    }

    private static double[] background(double[] spectrum) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(2 * LINES_PER_HERTZ, spectrum.length).forEach(i -> line.addData(Math.log(i), spectrum[i]));
        return IntStream.range(0, spectrum.length)
                .mapToDouble(i -> line.predict(Math.log(Math.max(1, i))))
                .toArray();
    }

    /** The mean log density over half-overlapping segments of the P row and those behind it, or else of all channels. */
    private static double[] logSpectrum(Recording run) {
        Montage montage = Montage.of(run.layout(), Mapping.NONE);
        InputException.require(
                montage.rate() > 2 * SPECTRUM_HERTZ + 1 && run.samples().size() >= FEWEST_SECONDS * montage.rate(),
                "An alpha peak needs " + FEWEST_SECONDS + " s of EEG or more at rest");
        int[] posterior = IntStream.range(0, montage.names().size())
                .filter(c -> Electrode.of(montage.names().get(c))
                        .filter(place -> place.row() <= -2)
                        .isPresent())
                .map(c -> montage.sources()[c])
                .toArray();
        int[] channels = posterior.length > 0 ? posterior : montage.sources();
        int length = (int) Math.round(LINES_PER_HERTZ * montage.rate());
        Periodogram periodogram = new Periodogram(length, montage.rate());
        double[] sample = new double[run.layout().channels().size()];
        double[][] segments = new double[channels.length][length];
        List<double[]> spectra = new ArrayList<>();
        for (int start = 0; start + length <= run.samples().size(); start += length / 2) {
            for (int t = 0; t < length; t++) {
                run.samples().get(start + t, sample);
                for (int c = 0; c < channels.length; c++) {
                    segments[c][t] = sample[channels[c]];
                }
            }
            for (double[] segment : segments) {
                periodogram.transform(segment);
                spectra.add(IntStream.rangeClosed(0, SPECTRUM_HERTZ * LINES_PER_HERTZ)
                        .mapToDouble(line -> Math.log(periodogram.density(Math.max(1, line))))
                        .toArray());
            }
        }
        spectra.removeIf(spectrum -> !Rows.finite(spectrum));
        InputException.require(
                !spectra.isEmpty(),
                "The recording at rest has no sound, labelled EEG channel. Give `alphaPeak` in Hz instead");
        return Rows.mean(spectra);
    }
}
