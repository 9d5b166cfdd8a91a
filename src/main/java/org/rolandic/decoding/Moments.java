package org.rolandic.decoding;

import java.util.List;
import org.rolandic.learning.Calibration;

/** A running mean and variance in which old values count less. A prior is a few imagined values. */
record Moments(double count, double sum, double squares) {
    static final Moments NONE = new Moments(0, 0, 0);

    private static final double PRIOR_COUNT = 6;

    static Moments prior(double mean, double variance) {
        return new Moments(PRIOR_COUNT, PRIOR_COUNT * mean, PRIOR_COUNT * (variance + mean * mean));
    }

    /** The prior of a new person: the mean and the variance that people have had, with this prior as one of them. */
    Moments informedBy(List<Moments> people) {
        List<Moments> known = people.stream().filter(one -> one.count > 1).toList();
        return prior(
                (mean() + known.stream().mapToDouble(Moments::mean).sum()) / (known.size() + 1),
                (variance() + known.stream().mapToDouble(Moments::variance).sum()) / (known.size() + 1));
    }

    Moments plus(double value) {
        double kept = Calibration.KEPT_PER_LABEL;
        return new Moments(kept * count + 1, kept * sum + value, kept * squares + value * value);
    }

    double mean() {
        return sum / count;
    }

    double variance() {
        return squares / count - mean() * mean();
    }
}
