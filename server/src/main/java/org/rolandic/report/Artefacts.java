package org.rolandic.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rolandic.signal.Rows;

/** Measures what the eyes and the muscles did in a trial, where and at frequencies at which the brain gives least. */
final class Artefacts {
    /** Over a trial of 4 s, the mean of each part passes little above 2 Hz. */
    private static final int PARTS = 8;

    private static final double BASELINE_SECONDS = 0.5;
    private static final int LOWEST_MUSCLE_HERTZ = 36;
    private static final int HIGHEST_MUSCLE_HERTZ = 95;
    private static final int FEWEST_MUSCLE_BINS = 5;

    /** Either is empty where the cap cannot measure it. */
    record Measures(double[] eyes, double[] muscle) {}

    private final Cap cap;
    private final int[] frontal;
    private final int[] outer;
    private final int[] muscleBins;
    private final Welch welch;

    Artefacts(Cap cap) {
        this.cap = cap;
        int[] nearest = cap.where(place -> place.row() >= 3 || (place.nearEyes() && Math.abs(place.column()) >= 4));
        int[] all = cap.where(place -> place.nearEyes());
        frontal = bothSides(nearest) ? nearest : bothSides(all) ? all : new int[0];
        welch = new Welch(cap.rate(), 1, Math.min(HIGHEST_MUSCLE_HERTZ, 0.45 * cap.rate()));
        muscleBins = IntStream.rangeClosed(LOWEST_MUSCLE_HERTZ, welch.bins)
                .filter(hertz -> Math.abs(hertz - 50) > 2 && Math.abs(hertz - 60) > 2)
                .map(hertz -> hertz - 1)
                .toArray();
        int[] rim = cap.where(place -> Math.abs(place.column()) >= 4 || Math.abs(place.row()) >= 4);
        outer = muscleBins.length >= FEWEST_MUSCLE_BINS && bothSides(rim) ? rim : new int[0];
    }

    private boolean bothSides(int[] channels) {
        return IntStream.of(channels).anyMatch(c -> cap.electrode(c).column() < 0)
                && IntStream.of(channels).anyMatch(c -> cap.electrode(c).column() > 0);
    }

    List<String> eyeChannels() {
        List<String> names = new ArrayList<>(cap.names(frontal));
        names.addAll(cap.eog());
        return names;
    }

    List<String> muscleChannels() {
        return cap.names(outer);
    }

    /** Nothing if too little of the trial is on the tape. */
    Optional<Measures> of(Tape.Stretch stretch, double seconds) {
        int lead = cap.samples(BASELINE_SECONDS);
        int start = cap.samples(Rhythms.START_SECONDS);
        int end = cap.samples(seconds);
        if (end - start < Math.max(PARTS, welch.length) || !stretch.holds(-lead, lead + end)) {
            return Optional.empty();
        }
        double[] muscle = IntStream.of(outer)
                .mapToObj(c -> welch.over(stretch.read(c, start, end - start), 0, end - start))
                .mapToDouble(density -> Math.log(Rows.mean(Rows.pick(density, muscleBins))))
                .toArray();
        return Optional.of(new Measures(gaze(stretch, lead, end), muscle));
    }

    /** The course of the gaze to the side and upward, and of each EOG channel. */
    private double[] gaze(Tape.Stretch stretch, int lead, int end) {
        List<double[]> courses = new ArrayList<>();
        if (frontal.length > 0) {
            List<double[]> each = IntStream.of(frontal)
                    .mapToObj(c -> course(stretch, c, lead, end))
                    .toList();
            double[] columns = IntStream.of(frontal)
                    .mapToDouble(c -> cap.electrode(c).column())
                    .toArray();
            courses.add(Rows.combine(each, Rows.minus(columns, Rows.filled(columns.length, Rows.mean(columns)))));
            courses.add(Rows.mean(each));
        }
        for (int c = 0; c < cap.eog().size(); c++) {
            courses.add(course(stretch, cap.eeg().size() + c, lead, end));
        }
        return Rows.concat(courses.toArray(double[][]::new));
    }

    private static double[] course(Tape.Stretch stretch, int channel, int lead, int end) {
        double before = Rows.mean(stretch.read(channel, -lead, lead));
        double[] course = new double[PARTS];
        Arrays.setAll(course, part -> Rows.mean(stretch.read(channel, part * end / PARTS, end / PARTS)) - before);
        // An invalid channel must not blind the others.
        return Rows.finite(course) ? course : new double[PARTS];
    }
}
