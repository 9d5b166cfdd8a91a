package org.rolandic.decoding;

import java.util.Arrays;
import java.util.List;
import org.rolandic.learning.Calibration;
import org.rolandic.signal.Rows;

/**
 * How evidence grows in a trial. Each hypothesis is a delay, after which the person's signal sets in, and a gain:
 * p = softmax(gain * the scores' integral over the seconds since / 2). It is weighted by how well it predicted the
 * labels all through the trials so far. A gain of zero is the hypothesis that the person has no control.
 *
 * @param prior the probability of each hypothesis before any label
 * @param evidence the log likelihood of each, in which old labels count less
 * @param boldness the power to which the mixture is raised. A mixture that is honest at each moment is too timid at
 *     the first moment that it is sure, so this rises while a person's decisions are right more often than they claim
 */
public record Accrual(double[] prior, double[] evidence, double boldness) {
    /** The evidence at which it keeps decisions honest. */
    public static final double SURE = 0.9;

    /** Boldness settles where this share of the decisions is wrong, a little under what they admit to. */
    private static final double WRONG_SHARE = 0.08;

    private static final double BOLDNESS_STEP = 0.1;
    private static final double MOST_BOLDNESS = 1.5;

    /** Seconds after the pipeline's {@code trialStart}. */
    private static final double[] DELAYS = {0, 0.5, 1};

    private static final double[] GAINS = {0, 0.7, 1, 1.5, 2.2, 3.2, 4.7, 7, 10};
    private static final int HYPOTHESES = DELAYS.length * GAINS.length;
    private static final double NO_CONTROL = 0.2;

    /** The number of people that the flat prior is worth beside the training people. */
    private static final double FLAT_PEOPLE = 4;

    private static final int PRIOR_ROUNDS = 10;

    /** Errors that last a whole trial do not average out, so beyond this an integral grows with the root of time. */
    private static final double LINEAR_SECONDS = 3;

    /** The integral of a trial's window scores is about this many times the trial's own score. */
    private static final double TRIAL_SECONDS = 2;

    static Accrual flat() {
        double[] prior = new double[HYPOTHESES];
        Arrays.setAll(
                prior,
                h -> (h % GAINS.length == 0 ? NO_CONTROL : (1 - NO_CONTROL) / (GAINS.length - 1)) / DELAYS.length);
        return new Accrual(prior, new double[HYPOTHESES], 1);
    }

    /** The prior under which some people's trials are most likely, by expectation maximisation. */
    Accrual informedBy(List<Accrual> people) {
        double[] informed = prior;
        for (int round = 0; round < PRIOR_ROUNDS; round++) {
            double[] next = Rows.times(prior, FLAT_PEOPLE);
            for (Accrual person : people) {
                Rows.addScaled(next, 1, new Accrual(informed, person.evidence, 1).weights());
            }
            informed = Rows.times(next, 1 / (people.size() + FLAT_PEOPLE));
        }
        return new Accrual(informed, new double[HYPOTHESES], 1);
    }

    /** With what a person's whole trials have shown of the gain, for a profile that knows no more. */
    Accrual knowing(Calibration trials) {
        double[] known = new double[HYPOTHESES];
        Arrays.setAll(known, h -> trials.evidenceOfGain(TRIAL_SECONDS * GAINS[h % GAINS.length]));
        return new Accrual(prior, known, 1);
    }

    /** Learns one label from the scores of each of a trial's glimpses. Together they count once. */
    Accrual learn(Pipeline pipeline, Trial trial, List<double[]> scores) {
        Course course = trial.course();
        int moments = course.whole(pipeline).size();
        if (moments == 0) {
            return this;
        }
        double[] weights = weights();
        double[] next = Rows.times(evidence, Calibration.KEPT_PER_LABEL);
        double[] p = new double[scores.get(0).length];
        Integrals integrals = new Integrals(pipeline, p.length);
        int decided = -1;
        for (int i = 0; i < scores.size(); i++) {
            Course.Glimpse glimpse = course.glimpses().get(i);
            integrals.add(glimpse.seconds(), course.spacing(), scores.get(i));
            if (!Course.isWhole(glimpse, pipeline)) {
                continue;
            }
            if (decided < 0) {
                integrals.mix(weights, boldness, p);
                decided = p[Rows.argmax(p)] >= SURE ? Rows.argmax(p) : -1;
            }
            for (int h = 0; h < HYPOTHESES; h++) {
                integrals.predict(h, p);
                next[h] += Math.log(p[trial.label()]) / moments;
            }
        }
        double surprise = decided < 0 ? 0 : WRONG_SHARE - (decided == trial.label() ? 0 : 1);
        double bolder = Math.min(MOST_BOLDNESS, Math.max(1, boldness * Math.exp(BOLDNESS_STEP * surprise)));
        return Rows.finite(next) ? new Accrual(prior, next, bolder) : this;
    }

    double[] weights() {
        double[] weights = new double[HYPOTHESES];
        Arrays.setAll(weights, h -> Math.log(prior[h]) + evidence[h]);
        Rows.softmax(weights);
        return weights;
    }

    double meanGain() {
        double[] gains = new double[HYPOTHESES];
        Arrays.setAll(gains, h -> GAINS[h % GAINS.length]);
        return Rows.dot(weights(), gains);
    }

    /** One trial's scores so far, summed from each delay on. It allocates nothing per window. */
    public static final class Integrals {
        private final Pipeline pipeline;
        private final double[][] sums;
        private final double[] seconds = new double[DELAYS.length];
        private final double[] one;

        public Integrals(Pipeline pipeline, int classes) {
            this.pipeline = pipeline;
            sums = new double[DELAYS.length][classes];
            one = new double[classes];
        }

        public void clear() {
            Arrays.fill(seconds, 0);
            for (double[] sum : sums) {
                Arrays.fill(sum, 0);
            }
        }

        /** Adds a window that stands for the {@code step} seconds before its end, by its share after each delay. */
        public void add(double sinceCue, double step, double[] scores) {
            for (int d = 0; d < DELAYS.length; d++) {
                double after = sinceCue - step / 2 - pipeline.trialStart() - DELAYS[d];
                double weight = step
                        * Math.min(1, Math.max(0, after / pipeline.features().window()));
                Rows.addScaled(sums[d], weight, scores);
                seconds[d] += weight;
            }
        }

        /** Writes each class's probability under these weights of the hypotheses. */
        public void mix(double[] weights, double boldness, double[] p) {
            Arrays.fill(p, 0);
            for (int h = 0; h < HYPOTHESES; h++) {
                predict(h, one);
                Rows.addScaled(p, weights[h], one);
            }
            for (int k = 0; k < p.length; k++) {
                p[k] = boldness * Math.log(p[k]);
            }
            Rows.softmax(p);
        }

        private void predict(int hypothesis, double[] p) {
            int delay = hypothesis / GAINS.length;
            double damping = Math.sqrt(Math.min(1, LINEAR_SECONDS / seconds[delay]));
            Calibration.predict(GAINS[hypothesis % GAINS.length] * damping, sums[delay], p);
        }
    }
}
