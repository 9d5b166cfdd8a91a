package org.rolandic.erp;

import org.rolandic.signal.Band;

/**
 * The band-passed EEG at one instant. Bit c of a mask stands for channel c.
 *
 * @param dead the channels that are flat, invalid or inside a gap
 * @param dropped the channels that have been faulty for a while
 * @param disturbed the channels that show a blink or a movement
 */
public record Frame(double[] values, int dead, int dropped, int disturbed) {
    public static final double RATE = 25;
    public static final Band BAND = new Band(0.3, 12);

    /** An instant for which there is no EEG. */
    public static Frame missing(int channels) {
        return new Frame(new double[channels], -1, 0, 0);
    }

    /** The EEG of one stream at any instant of the recent past. */
    public interface Source {
        Frame at(double time);
    }
}
