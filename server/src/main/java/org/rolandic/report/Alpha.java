package org.rolandic.report;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.rolandic.signal.Rows;

/** The spectrum of the ongoing EEG at the back of the head, and its peak. It is a mean of logs, which artefacts sway little. */
final class Alpha {
    static final double SEGMENT_SECONDS = 4;
    static final double HIGHEST_HERTZ = 30;
    static final double[] FREQUENCIES = IntStream.rangeClosed(1, (int) (HIGHEST_HERTZ * SEGMENT_SECONDS))
            .mapToDouble(bin -> bin / SEGMENT_SECONDS)
            .toArray();

    private static final double FILTERED_DECIBELS = 10;

    private final Moments levels = new Moments(FREQUENCIES.length);
    private final Set<String> channels = new LinkedHashSet<>();

    /** The parieto-occipital channels, or else the parietal ones, or else those over the motor cortex. */
    static int[] channelsOf(Cap cap) {
        int[] occipital = cap.where(place -> place.row() <= -3);
        int[] parietal = cap.where(place -> place.row() <= -2);
        return occipital.length > 0 ? occipital : parietal.length > 0 ? parietal : cap.motor();
    }

    /** Adds one segment's densities, one for each of these channels. */
    void add(List<String> names, List<double[]> densities) {
        if (!densities.isEmpty() && densities.get(0).length == FREQUENCIES.length) {
            levels.add(Rows.mean(densities.stream().map(Welch::decibels).toList()));
            channels.addAll(names);
        }
    }

    void add(Alpha other) {
        levels.add(other.levels);
        channels.addAll(other.channels);
    }

    Set<String> channels() {
        return channels;
    }

    /** In dB of 1 µV²/Hz. */
    double[] spectrum() {
        return levels.mean();
    }

    /** The power law that fits the spectrum on both sides of the alpha band; a level line if the slow side is filtered out. */
    double[] background() {
        double[] spectrum = spectrum();
        double above = level(spectrum, 15, 20);
        if (level(spectrum, 3, 6) < above - FILTERED_DECIBELS) {
            return Rows.filled(spectrum.length, above);
        }
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < spectrum.length; i++) {
            if ((FREQUENCIES[i] >= 3 && FREQUENCIES[i] <= 6) || FREQUENCIES[i] >= 15) {
                line.addData(Math.log(FREQUENCIES[i]), spectrum[i]);
            }
        }
        return Arrays.stream(FREQUENCIES).map(f -> line.predict(Math.log(f))).toArray();
    }

    private static double level(double[] spectrum, int fromHertz, int toHertz) {
        return Rows.mean(Arrays.copyOfRange(
                spectrum, (int) (fromHertz * SEGMENT_SECONDS) - 1, (int) (toHertz * SEGMENT_SECONDS)));
    }

    /** The highest summit above the background from 7 to 13 Hz, if it is higher than so few segments give by luck. */
    OptionalDouble peak() {
        double[] excess = Rows.minus(spectrum(), background());
        double[] smooth = new double[excess.length];
        for (int i = 1; i + 1 < excess.length; i++) {
            smooth[i] = (excess[i - 1] + 2 * excess[i] + excess[i + 1]) / 4;
        }
        double height = 1 + 12 / Math.sqrt(levels.count());
        OptionalDouble peak = OptionalDouble.empty();
        for (int i = 1; FREQUENCIES[i] <= 13; i++) {
            if (FREQUENCIES[i] >= 7 && smooth[i] > height && smooth[i] >= Math.max(smooth[i - 1], smooth[i + 1])) {
                height = smooth[i];
                peak = OptionalDouble.of(FREQUENCIES[i]);
            }
        }
        return peak;
    }
}
