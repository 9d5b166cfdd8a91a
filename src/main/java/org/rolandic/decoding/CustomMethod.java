package org.rolandic.decoding;

import org.rolandic.support.Stable;

/**
 * A method of your own. Name its class in {@code META-INF/services/org.rolandic.decoding.CustomMethod}. It reads the
 * recentred and standardised features of a pipeline, by default AM and FM, and is refitted as trials come in. Its
 * methods are called from several threads.
 */
@Stable
public interface CustomMethod {
    /** The name for {@code --method}. */
    String name();

    /** Learns from one vector and one label, from 0 to {@code classes - 1}, per trial. The result is stored as it is. */
    double[] fit(double[][] trials, int[] labels, int classes);

    /** One score per class for a window or a trial; the highest wins. Rolandic turns the scores into probabilities. */
    double[] scores(double[] fitted, double[] features);
}
