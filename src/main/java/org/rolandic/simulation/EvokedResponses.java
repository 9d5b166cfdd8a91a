package org.rolandic.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Electrode;

/** Simulated responses to flashes: bell-shaped waves that overlap and add, and vary from flash to flash. They are unusually clear. */
final class EvokedResponses {
    private static final double LONGEST_SECONDS = 1;
    private static final double JITTER_SECONDS = 0.015;

    /** A wave, with the row of the midline at which it peaks, and its reach in electrode steps. */
    private record Wave(double seconds, double width, double microvolts, double row, double reach) {}

    private static final Wave VISUAL = new Wave(0.12, 0.025, 2, -4, 2);
    private static final Wave N200 = new Wave(0.21, 0.03, -11, -3.5, 2);
    private static final Wave P300 = new Wave(0.36, 0.06, 16, -1.5, 2.2);

    private record Evoked(Wave wave, double peak, double[] microvolts) {}

    private final List<Electrode> electrodes;
    private final double rate;
    private final SplittableRandom random;
    private final List<Evoked> ongoing = new ArrayList<>();
    private long count;

    EvokedResponses(List<Electrode> electrodes, double rate, long seed) {
        this.electrodes = electrodes;
        this.rate = rate;
        random = new SplittableRandom(~seed);
    }

    void flash(double secondsAgo, boolean attended) {
        if (!(Math.abs(secondsAgo) < LONGEST_SECONDS)) {
            return;
        }
        for (Wave wave : attended ? List.of(VISUAL, N200, P300) : List.of(VISUAL)) {
            Electrode centre = new Electrode("", 0, wave.row());
            double size = wave.microvolts() * random.nextDouble(0.7, 1.3);
            ongoing.add(new Evoked(
                    wave,
                    count / rate - secondsAgo + wave.seconds() + JITTER_SECONDS * random.nextGaussian(),
                    electrodes.stream()
                            .mapToDouble(electrode -> size * bell(electrode.distance(centre) / wave.reach()))
                            .toArray()));
        }
    }

    void addNext(double[] sample) {
        double now = count++ / rate;
        for (int i = ongoing.size() - 1; i >= 0; i--) {
            Evoked one = ongoing.get(i);
            double widths = (now - one.peak()) / one.wave().width();
            Rows.addScaled(sample, bell(widths), one.microvolts());
            if (widths > 4) {
                ongoing.remove(i);
            }
        }
    }

    private static double bell(double x) {
        return Math.exp(-x * x / 2);
    }
}
