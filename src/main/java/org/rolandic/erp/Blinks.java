package org.rolandic.erp;

import java.util.Arrays;
import java.util.List;
import org.rolandic.signal.Rows;

/**
 * Tells a blink from a response. Blinks at random times are only noise, but one that follows each flash of a symbol
 * would be learned like a P300. It is larger than the EEG, and unlike a P300 it is far weaker at Cz than at Fz.
 */
final class Blinks {
    /** In median sizes of the EEG at the centre. */
    private static final double LEAST_SIZE = 2;

    private static final double LEAST_FADING = 1.5;
    private static final int LEAST_FLASHES = 2;

    private static final List<String> CENTRE = List.of("Cz", "CPz", "C3", "C4", "Pz", "P3", "P4");

    private Blinks() {}

    /**
     * Whether three in four of these flashes are followed by a blink. It needs a frontal and a central or parietal channel, and reads them even if they are left out, as frequent blinks bring about.
     *
     * @param frames from the first flash on, with a channel for each site
     * @param onsets the frames at which the flashes came
     */
    static boolean follow(List<Frame> frames, List<String> sites, int[] onsets) {
        int front = sites.indexOf("Fz");
        int centre = CENTRE.stream()
                .mapToInt(sites::indexOf)
                .filter(c -> c >= 0)
                .findFirst()
                .orElse(-1);
        if (front < 0 || centre < 0) {
            return false;
        }
        double least = Math.max(LEAST_SIZE * medianSize(frames, centre), medianSize(frames, front));
        for (int lag = 0; lag < Waveforms.SECONDS * Frame.RATE; lag++) {
            double[] atFront = after(frames, onsets, lag, front);
            if (atFront.length >= LEAST_FLASHES
                    && Math.max(quantile(atFront, 0.25), quantile(Rows.times(atFront, -1), 0.25)) > least
                    && Math.abs(Rows.mean(atFront))
                            > LEAST_FADING * Math.abs(Rows.mean(after(frames, onsets, lag, centre)))) {
                return true;
            }
        }
        return false;
    }

    private static double medianSize(List<Frame> frames, int channel) {
        return quantile(
                frames.stream()
                        .mapToDouble(frame -> Math.abs(frame.values()[channel]))
                        .toArray(),
                0.5);
    }

    private static double[] after(List<Frame> frames, int[] onsets, int lag, int channel) {
        return Arrays.stream(onsets)
                .filter(onset -> onset + lag < frames.size())
                .mapToDouble(onset -> frames.get(onset + lag).values()[channel])
                .toArray();
    }

    private static double quantile(double[] values, double share) {
        Arrays.sort(values);
        return values[(int) (share * values.length)];
    }
}
