package org.rolandic.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rolandic.signal.Rows;

/** Some seconds of every EEG channel. A channel is sound unless it is invalid, flat, or far rougher than the others. */
final class Segment {
    private static final double NOISY_RATIO = 100;

    private final double[][] channels;
    private final boolean[] sound;

    Segment(Cap cap, Tape.Stretch stretch, int from, int length) {
        channels = new double[cap.eeg().size()][];
        Arrays.setAll(channels, c -> stretch.read(c, from, length));
        double[] roughness =
                Arrays.stream(channels).mapToDouble(Segment::roughness).toArray();
        double[] alive = Arrays.stream(roughness)
                .filter(r -> r > 0 && Double.isFinite(r))
                .sorted()
                .toArray();
        double most = alive.length < 3 ? Double.MAX_VALUE : NOISY_RATIO * alive[alive.length / 2];
        sound = new boolean[channels.length];
        for (int c = 0; c < channels.length; c++) {
            sound[c] = roughness[c] > 0 && roughness[c] <= most;
        }
    }

    private static double roughness(double[] values) {
        double sum = 0;
        for (int i = 1; i < values.length; i++) {
            double step = values[i] - values[i - 1];
            sum += step * step;
        }
        return sum;
    }

    boolean sound(int channel) {
        return sound[channel];
    }

    double[] channel(int channel) {
        return channels[channel];
    }

    /** Takes the mean of the sound channels from each of them. */
    void referToAverage() {
        int[] kept = IntStream.range(0, channels.length).filter(this::sound).toArray();
        if (kept.length > 1) {
            double[] mean = Rows.mean(IntStream.of(kept).mapToObj(this::channel).toList());
            IntStream.of(kept).forEach(c -> Rows.addScaled(channels[c], -1, mean));
        }
    }
}
