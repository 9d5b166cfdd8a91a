package org.rolandic.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Electrode;
import org.rolandic.stream.Layout;

/**
 * Simulated EEG: sources of 1/f noise and three sensorimotor rhythms, mixed by their distance from each electrode.
 * Imagining a movement weakens the mu and beta rhythm of the cortex that would make it, and raises its frequency. A
 * flash evokes a response, and a P300 if the subject attends to it.
 */
public final class SimulatedSubject {
    /** The FC, C and CP rows, and enough others to fill a head map. */
    public static final List<String> CAP = List.of(("Fp1 Fp2 F3 Fz F4 FC5 FC3 FC1 FCz FC2 FC4 FC6 T7 C5 C3 C1 Cz C2 C4"
                    + " C6 T8 CP5 CP3 CP1 CPz CP2 CP4 CP6 P3 Pz P4 Oz")
            .split(" "));

    private static final int BACKGROUND_SOURCES = 16;
    private static final double BACKGROUND_MICROVOLTS = 6;
    private static final double SENSOR_MICROVOLTS = 2;
    private static final double MU_MICROVOLTS = 11;
    private static final double MU_SHIFT_HERTZ = 1;
    private static final double REACTION_SECONDS = 0.25;

    /** Equal power from corner frequencies that are evenly spaced in log gives a 1/f spectrum. */
    private static final double[] CORNERS_HERTZ = {0.3, 1.2, 5, 20};

    /** Left cortex, midline, right cortex. */
    private static final double[] RHYTHM_COLUMNS = {-2, 0, 2};

    private final Layout layout;
    private final SplittableRandom random;
    private final double control;
    private final double muHertz;
    private final double[][] mixing;
    private final EvokedResponses evoked;
    private final double[][] background = new double[BACKGROUND_SOURCES][CORNERS_HERTZ.length];
    private final double[] memory;
    private final double[] target = new double[RHYTHM_COLUMNS.length];
    private final double[] engagement = new double[RHYTHM_COLUMNS.length];
    private final double[] phase = new double[RHYTHM_COLUMNS.length];
    private final double[] waxing = new double[RHYTHM_COLUMNS.length];

    /** A person whose {@code control}, from 0 to 1, is the share of the rhythm's amplitude that imagery removes. */
    public SimulatedSubject(List<String> labels, double rate, double control, long seed) {
        this.layout = Layout.of("Simulated", rate, labels);
        this.random = new SplittableRandom(seed);
        this.control = control;
        muHertz = random.nextDouble(9.5, 11);
        memory = Arrays.stream(CORNERS_HERTZ)
                .map(corner -> Math.exp(-2 * Math.PI * corner / rate))
                .toArray();
        List<Electrode> electrodes = labels.stream()
                .map(label -> Electrode.of(label).orElseGet(this::anywhere))
                .toList();
        evoked = new EvokedResponses(electrodes, rate, seed);
        mixing = new double[RHYTHM_COLUMNS.length + BACKGROUND_SOURCES][];
        for (int s = 0; s < mixing.length; s++) {
            boolean rhythm = s < RHYTHM_COLUMNS.length;
            Electrode source = rhythm
                    ? new Electrode("", RHYTHM_COLUMNS[s] + 0.2 * random.nextGaussian(), 0.2 * random.nextGaussian())
                    : anywhere();
            double reach = rhythm ? 1.3 : 2;
            mixing[s] = electrodes.stream()
                    .mapToDouble(electrode -> Math.exp(-Math.pow(electrode.distance(source) / reach, 2) / 2))
                    .toArray();
        }
    }

    private Electrode anywhere() {
        return new Electrode("", random.nextDouble(-4, 4), random.nextDouble(-4, 4));
    }

    public Layout layout() {
        return layout;
    }

    /** Imagines {@code left}, {@code right}, {@code feet}, or both hands as {@code fists} or {@code move}. Anything else is rest. */
    public void imagine(String movement) {
        boolean both = movement.equals("fists") || movement.equals("move");
        target[0] = movement.equals("right") || both ? 1 : 0;
        target[1] = movement.equals("feet") ? 1 : 0;
        target[2] = movement.equals("left") || both ? 1 : 0;
    }

    /** Sees a flash that began this long before the next sample. */
    public void flash(double secondsAgo, boolean attended) {
        evoked.flash(secondsAgo, attended);
    }

    /** Writes the next sample, in microvolts, with the precision of a float32 stream. */
    public void next(double[] sample) {
        for (int c = 0; c < sample.length; c++) {
            sample[c] = SENSOR_MICROVOLTS * random.nextGaussian();
        }
        for (int s = 0; s < mixing.length; s++) {
            double value = s < RHYTHM_COLUMNS.length ? rhythm(s) : noise(background[s - RHYTHM_COLUMNS.length]);
            Rows.addScaled(sample, value, mixing[s]);
        }
        evoked.addNext(sample);
        for (int c = 0; c < sample.length; c++) {
            sample[c] = (float) sample[c];
        }
    }

    private double rhythm(int s) {
        double step = 1 / layout.rate();
        engagement[s] += (target[s] - engagement[s]) * step / REACTION_SECONDS;
        waxing[s] = drift(waxing[s], memory[0]);
        phase[s] += 2 * Math.PI * step * (muHertz + MU_SHIFT_HERTZ * control * engagement[s])
                + 2 * Math.sqrt(step) * random.nextGaussian();
        double amplitude = MU_MICROVOLTS * (1 - control * engagement[s]) * Math.exp(0.3 * waxing[s]);
        return amplitude * (Math.sin(phase[s]) + 0.35 * Math.sin(2 * phase[s]));
    }

    private double noise(double[] parts) {
        double sum = 0;
        for (int i = 0; i < parts.length; i++) {
            parts[i] = drift(parts[i], memory[i]);
            sum += parts[i];
        }
        return BACKGROUND_MICROVOLTS * sum / 2;
    }

    /** One step of a random drift with unit variance. */
    private double drift(double value, double kept) {
        return kept * value + Math.sqrt(1 - kept * kept) * random.nextGaussian();
    }
}
