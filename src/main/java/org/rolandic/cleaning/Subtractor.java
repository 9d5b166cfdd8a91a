package org.rolandic.cleaning;

import java.util.List;
import org.rolandic.signal.Band;
import org.rolandic.signal.FilterBank;
import org.rolandic.signal.Rows;

/**
 * Subtracts components from each sample. It sums their steps with a slow leak, so that a change of the components
 * makes no jump in the signal.
 */
final class Subtractor {
    /** An eye component's filter also picks up rhythms. Behind the frontal rows, this band of it stays in. */
    private static final Band SPARED = new Band(8, 30);

    private final boolean[] frontal;
    private final double kept;
    private final FilterBank sparing;
    private final double[] previous;
    private final double[] step;
    private final double[] eyes;
    private final double[] muscles;
    private final double[] spared;

    /** The signal keeps the share {@code kept} of its level from one sample to the next. */
    Subtractor(List<Site> sites, double rate, double kept) {
        int channels = sites.size();
        this.kept = kept;
        frontal = new boolean[channels];
        for (int c = 0; c < channels; c++) {
            frontal[c] = sites.get(c).frontal();
        }
        sparing = FilterBank.bandPass(List.of(SPARED), 2, rate, channels);
        previous = new double[channels];
        step = new double[channels];
        eyes = new double[channels];
        muscles = new double[channels];
        spared = new double[channels];
    }

    /** Finds the components in {@code read}, and takes them out of {@code row}, which holds the first channels. */
    void apply(List<Component> components, double[] read, double[] row) {
        for (int c = 0; c < step.length; c++) {
            step[c] = read[c] - kept * previous[c];
            previous[c] = read[c];
        }
        Rows.scale(eyes, kept);
        Rows.scale(muscles, kept);
        for (int k = 0; k < components.size(); k++) {
            Component component = components.get(k);
            Rows.addScaled(
                    component.origin() == Component.Origin.EYE ? eyes : muscles,
                    Rows.dot(component.filter(), step),
                    component.pattern());
        }
        sparing.apply(eyes, spared);
        for (int c = 0; c < row.length; c++) {
            row[c] -= muscles[c] + eyes[c] - (frontal[c] ? 0 : spared[c]);
        }
    }
}
