package org.rolandic.paradigm.writing;

import org.rolandic.signal.Rows;

/**
 * How far the decoder's probabilities can be believed. Each level scales their log odds, and the levels under which the
 * person's answers agree with one another gain weight. It needs no labels, and changes nothing in the decoder.
 */
final class Trust {
    static final int LEVELS = 8;

    private static final double[] SCALES = {0.15, 0.3, 0.45, 0.65, 1, 1.5, 2.2, 3.5};
    private static final double[] AT_FIRST = {0.04, 0.1, 0.16, 0.2, 0.2, 0.15, 0.1, 0.05};

    /** The share of the first weights that comes back with each symbol, since people tire and recover. */
    private static final double DRIFT = 0.02;

    private static final double MOST_LOG_ODDS = 3;

    /** No answer counts for more than this, since a person can slip whatever the decoder says. */
    private static final double SLIP = 0.01;

    private double[] weights = AT_FIRST.clone();

    /** The probability, at one level, that an answer was yes when the decoder gave that the probability {@code p}. */
    static double yes(int level, double p) {
        double logOdds = Math.max(-MOST_LOG_ODDS, Math.min(MOST_LOG_ODDS, Math.log(p / (1 - p))));
        return SLIP + (1 - 2 * SLIP) / (1 + Math.exp(-SCALES[level] * logOdds));
    }

    /** The same over all levels. */
    double yes(double p) {
        double sum = 0;
        for (int level = 0; level < LEVELS; level++) {
            sum += weights[level] * yes(level, p);
        }
        return sum;
    }

    double weight(int level) {
        return weights[level];
    }

    void adopt(double[] posterior) {
        weights = Rows.times(posterior, 1 - DRIFT);
        Rows.addScaled(weights, DRIFT, AT_FIRST);
    }
}
