package org.rolandic.features;

import java.util.Arrays;
import org.rolandic.signal.Rows;

/** A feature with one value per channel and group, less its running mean. */
final class Centred implements Feature {
    private final Feature plain;
    private final int channels;
    private final double[] centre;

    Centred(Feature plain, int groups, int channels) {
        this.plain = plain;
        this.channels = channels;
        centre = new double[groups * channels];
    }

    @Override
    public void slide() {
        plain.slide();
    }

    @Override
    public void compute(double[] values) {
        plain.compute(values);
        Rows.addScaled(values, -1, centre);
    }

    @Override
    public void restart() {
        plain.compute(centre);
    }

    @Override
    public void move(double[] mean, double share) {
        Rows.addScaled(centre, share, mean);
    }

    @Override
    public void inherit(Feature earlier, int[] kept) {
        Centred other = (Centred) earlier;
        Arrays.setAll(centre, i -> other.centre[i / channels * other.channels + kept[i % channels]]);
    }
}
