package org.rolandic.erp;

import java.util.Arrays;
import java.util.List;
import org.rolandic.signal.Rows;

/**
 * Tells a blink from a response. Blinks at random times are only noise, but one that follows each flash of a symbol
 * would be learned like a P300. It is larger than the EEG, and unlike a P300 it is far weaker at Cz than at Fz.
 */
final class Blinks {
    /** At Fz, in median sizes of the EEG at the centre. */
    private static final double LEAST_SIZE = 2;

    private static final double LEAST_FADING = 1.5;
    private static final int LEAST_FLASHES = 2;

    private Blinks() {}

    /**
     * Whether three in four of these flashes are followed by a blink. It needs a frontal and a central or parietal channel.
     *
     * @param frames from the first flash on, with a channel for each site
     * @param channels those in use, as a mask
     * @param onsets the frames at which the flashes came
     */
    static boolean follow(List<Frame> frames, List<String> sites, int channels, int[] onsets) {
        int front = first(List.of("Fz"), sites, channels);
        int centre = first(List.of("Cz", "CPz", "C3", "C4", "Pz", "P3", "P4"), sites, channels);
        if (front < 0 || centre < 0) {
            return false;
        }
        double usual = quantile(
                frames.stream()
                        .mapToDouble(frame -> Math.abs(frame.values()[centre]))
                        .toArray(),
                0.5);
        for (int lag = 0; lag < Waveforms.SECONDS * Frame.RATE; lag++) {
            double[] atFront = after(frames, onsets, lag, front);
            if (atFront.length >= LEAST_FLASHES
                    && Math.max(quantile(atFront, 0.25), -quantile(atFront, 0.75)) > LEAST_SIZE * usual
                    && Math.abs(Rows.mean(atFront))
                            > LEAST_FADING * Math.abs(Rows.mean(after(frames, onsets, lag, centre)))) {
                return true;
            }
        }
        return false;
    }

    private static int first(List<String> wanted, List<String> sites, int channels) {
        return wanted.stream()
                .mapToInt(sites::indexOf)
                .filter(c -> c >= 0 && ((channels >> c) & 1) != 0)
                .findFirst()
                .orElse(-1);
    }

    private static double[] after(List<Frame> frames, int[] onsets, int lag, int channel) {
        return Arrays.stream(onsets)
                .filter(onset -> onset + lag < frames.size())
                .mapToDouble(onset -> frames.get(onset + lag).values()[channel])
                .toArray();
    }

    private static double quantile(double[] values, double share) {
        Arrays.sort(values);
        return values[(int) Math.round(share * (values.length - 1))];
    }
}
