package org.rolandic.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rolandic.signal.Band;
import org.rolandic.signal.Rows;

/** How the power of each class's trials differs, by channel, frequency and time. Its size does not grow with them. */
final class Rhythms {
    static final List<Band> BANDS = List.of(new Band(8, 13), new Band(14, 30));

    /** The answer to the cue itself is over by then. */
    static final double START_SECONDS = 0.5;

    /** The centres of the one-second windows of the time-frequency maps, from the cue. */
    static final double[] TIMES =
            IntStream.rangeClosed(-6, 14).mapToDouble(i -> i / 4.0).toArray();

    private static final double HIGHEST_HERTZ = 40;
    private static final int FEWEST_TO_AVERAGE = 8;
    private static final double LEAD_SECONDS = 2;

    final Cap cap;
    final List<String> classes;
    private final Welch welch;
    private final int[] motor;
    private final int[] trials;

    // By class and channel.
    private final Moments[][] power;
    private final Moments[][] levels;
    private final Moments[][] bandLevels;

    // By class, motor channel and time.
    private final Moments[][][] course;

    Rhythms(Cap cap, List<String> classes) {
        this.cap = cap;
        this.classes = classes;
        welch = new Welch(cap.rate(), 1, HIGHEST_HERTZ);
        motor = cap.motor();
        trials = new int[classes.size()];
        power = table(classes.size(), cap.eeg().size(), welch.bins);
        levels = table(classes.size(), cap.eeg().size(), welch.bins);
        bandLevels = table(classes.size(), cap.eeg().size(), BANDS.size());
        course = new Moments[classes.size()][][];
        Arrays.setAll(course, k -> table(motor.length, TIMES.length, welch.bins));
    }

    private static Moments[][] table(int rows, int columns, int length) {
        Moments[][] table = new Moments[rows][columns];
        for (Moments[] row : table) {
            Arrays.setAll(row, column -> new Moments(length));
        }
        return table;
    }

    /** A few channels are kept as recorded, since their average is much of each one's own signal. */
    boolean averageReference() {
        return cap.eeg().size() >= FEWEST_TO_AVERAGE;
    }

    /** Adds a trial, unless too little of it is on the tape. */
    void add(int label, Tape.Stretch stretch, double seconds) {
        int start = cap.samples(START_SECONDS);
        int end = cap.samples(seconds);
        if (end - start < welch.length || !stretch.holds(0, end)) {
            return;
        }
        int wanted = cap.samples(LEAD_SECONDS);
        int lead = stretch.holds(-wanted, wanted + end) ? wanted : 0;
        Segment segment = new Segment(cap, stretch, -lead, lead + end);
        if (averageReference()) {
            segment.referToAverage();
        }
        trials[label]++;
        for (int c = 0; c < cap.eeg().size(); c++) {
            if (segment.sound(c)) {
                double[] density = welch.over(segment.channel(c), lead + start, lead + end);
                power[label][c].add(density);
                levels[label][c].add(Welch.decibels(density));
                bandLevels[label][c].add(Welch.decibels(inBands(density)));
            }
        }
        for (int m = 0; m < motor.length; m++) {
            for (int t = 0; t < TIMES.length && lead > 0 && segment.sound(motor[m]); t++) {
                int from = Math.max(0, lead + cap.samples(TIMES[t] - 0.5));
                if (from + welch.length <= lead + end) {
                    course[label][m][t].add(welch.at(segment.channel(motor[m]), from));
                }
            }
        }
    }

    private static double[] inBands(double[] density) {
        return BANDS.stream()
                .mapToDouble(band -> Arrays.stream(density)
                        .limit((int) band.high())
                        .skip((int) band.low() - 1)
                        .sum())
                .toArray();
    }

    int trials(int label) {
        return trials[label];
    }

    /** 1 Hz, 2 Hz and so on. */
    double[] frequencies() {
        return IntStream.rangeClosed(1, welch.bins).asDoubleStream().toArray();
    }

    /** The mean density, in dB of 1 µV²/Hz. */
    double[] spectrum(int label, int channel) {
        return Welch.decibels(power[label][channel].mean());
    }

    /** For each time, each frequency's change of power in percent of that in the windows before the cue. */
    List<double[]> change(int label, int motorChannel) {
        Moments[] windows = course[label][motorChannel];
        Moments before = new Moments(welch.bins);
        IntStream.range(0, TIMES.length).filter(t -> TIMES[t] <= -0.5).forEach(t -> before.add(windows[t]));
        double[] baseline = before.mean();
        return Arrays.stream(windows)
                .map(window -> {
                    double[] change = Rows.minus(window.mean(), baseline);
                    Arrays.setAll(change, i -> 100 * change[i] / baseline[i]);
                    return change;
                })
                .toList();
    }

    /** Signed r² of log power at each frequency, for one class against all others. */
    double[] contrast(int label, int channel) {
        return contrast(levels, welch.bins, label, channel);
    }

    /** The same for each of the {@link #BANDS}. */
    double[] bandContrast(int label, int channel) {
        return contrast(bandLevels, BANDS.size(), label, channel);
    }

    private double[] contrast(Moments[][] table, int length, int label, int channel) {
        Moments others = new Moments(length);
        IntStream.range(0, classes.size()).filter(k -> k != label).forEach(k -> others.add(table[k][channel]));
        return table[label][channel].signedRSquared(others);
    }
}
