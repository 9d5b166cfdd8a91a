package org.rolandic.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rolandic.signal.Rounding;
import org.rolandic.signal.Rows;

/**
 * Turns the scores of some members into honest probabilities. Each hypothesis is a blend of the members and a gain,
 * with p = softmax(gain * blended scores / 2), and is weighted by how well it predicted the labels so far. A gain of
 * zero is the hypothesis that the person has no control.
 *
 * @param prior the log weight of each blend before any label
 * @param evidence the log likelihood of each hypothesis, in which old labels count less
 */
public record Calibration(int members, double[] prior, double[] evidence) {
    private static final double[] GAINS = {0, 1, 2, 3, 4.5, 6.5, 9};
    private static final double[] GAIN_PRIOR = {0.2, 0.25, 0.2, 0.15, 0.1, 0.06, 0.04};
    private static final int BLEND_STEPS = 3;

    /** What each new label leaves of the old evidence. */
    public static final double KEPT_PER_LABEL = 0.99;

    /** The share of the training tasks' log evidence that carries over to a new person. */
    private static final double CARRIED_OVER = 0.1;

    /** No label is impossible, so one wrong cue cannot wipe out a hypothesis. */
    static final double LAPSE = 0.005;

    public static Calibration of(int members) {
        int blends = blends(members).size();
        return new Calibration(members, new double[blends], new double[blends * GAINS.length]);
    }

    /** Every way to share a whole among the members in thirds. */
    private static List<double[]> blends(int members) {
        List<double[]> blends = new ArrayList<>();
        share(new double[members], 0, BLEND_STEPS, blends);
        return blends;
    }

    private static void share(double[] blend, int member, int left, List<double[]> blends) {
        boolean last = member == blend.length - 1;
        for (int steps = last ? left : 0; steps <= left; steps++) {
            blend[member] = (double) steps / BLEND_STEPS;
            if (last) {
                blends.add(blend.clone());
            } else {
                share(blend, member + 1, left - steps, blends);
            }
        }
    }

    /**
     * Favours the blends that did well on tasks that were left out in turn, each with a gain of its own, and doubts
     * control as far as they showed none.
     */
    public Calibration informedBy(List<Calibration> tasks) {
        double[] informed = prior.clone();
        for (Calibration task : tasks) {
            for (int b = 0; b < informed.length; b++) {
                int first = b * GAINS.length;
                double best = Arrays.stream(task.evidence, first, first + GAINS.length)
                        .max()
                        .orElseThrow();
                informed[b] += CARRIED_OVER
                        * (best
                                + Math.log(IntStream.range(0, GAINS.length)
                                        .mapToDouble(g -> GAIN_PRIOR[g] * Math.exp(task.evidence[first + g] - best))
                                        .sum()));
            }
        }
        double doubt = doubt(tasks);
        double[] start = new double[evidence.length];
        Arrays.setAll(start, h -> h % GAINS.length == 0 ? doubt : 0);
        return new Calibration(members, informed, start);
    }

    /** The log odds to add to no control, where more of the tasks seem to have none than the prior expects. */
    private static double doubt(List<Calibration> tasks) {
        double none = GAIN_PRIOR[0];
        for (Calibration task : tasks) {
            double[] weights = task.weights();
            none += IntStream.range(0, task.prior.length)
                    .mapToDouble(b -> weights[b * GAINS.length])
                    .sum();
        }
        double odds = none / (tasks.size() + 1 - none);
        return Math.max(0, Math.log(odds / (GAIN_PRIOR[0] / (1 - GAIN_PRIOR[0]))));
    }

    /** Learns one label from scores that all had it, such as the windows of a trial. Together they count once. */
    public Calibration learn(List<double[][]> scores, int label) {
        double[] next = Rows.times(evidence, KEPT_PER_LABEL);
        List<double[]> blends = blends(members);
        for (double[][] z : scores) {
            double[] blended = new double[z[0].length];
            double[] p = new double[blended.length];
            for (int h = 0; h < next.length; h++) {
                predict(h, blends.get(h / GAINS.length), z, blended, p);
                next[h] += Math.log(p[label]) / scores.size();
            }
        }
        return new Calibration(members, prior, next);
    }

    /** For the hypotheses in their order: the first of each blend leaves the blended scores for the others. */
    private static void predict(int hypothesis, double[] blend, double[][] scores, double[] blended, double[] p) {
        for (int k = 0; k < p.length && hypothesis % GAINS.length == 0; k++) {
            blended[k] = 0;
            for (int m = 0; m < blend.length; m++) {
                blended[k] += blend[m] * scores[m][k];
            }
        }
        predict(GAINS[hypothesis % GAINS.length], blended, p);
    }

    /** Writes softmax(gain * scores / 2), with no class quite impossible. */
    public static void predict(double gain, double[] scores, double[] p) {
        for (int k = 0; k < p.length; k++) {
            p[k] = gain * scores[k] / 2;
        }
        Rows.softmax(p);
        for (int k = 0; k < p.length; k++) {
            p[k] += LAPSE * (1.0 / p.length - p[k]);
        }
    }

    /** The log likelihood of the gain that is nearest to this one, with the blend that suits it best. */
    public double evidenceOfGain(double gain) {
        double[] nearness = Arrays.stream(GAINS).map(g -> -Math.abs(g - gain)).toArray();
        int nearest = Rows.argmax(nearness);
        return IntStream.range(0, prior.length)
                .mapToDouble(b -> evidence[b * GAINS.length + nearest])
                .max()
                .orElseThrow();
    }

    /**
     * This evidence under the prior of a calibration with more members after these. A blend keeps the evidence of its
     * old members as far as it consists of them; for the rest, it has so far done no better than chance.
     */
    public Calibration widened(Calibration wider) {
        List<double[]> old = blends(members);
        List<double[]> all = blends(wider.members);
        double[] carried = new double[wider.evidence.length];
        Arrays.setAll(carried, h -> {
            double[] part = Arrays.copyOf(all.get(h / GAINS.length), members);
            double share = Arrays.stream(part).sum();
            int nearest = Rows.argmax(old.stream()
                    .map(blend -> Rows.minus(Rows.times(blend, share), part))
                    .mapToDouble(apart -> -Rows.dot(apart, apart))
                    .toArray());
            return share * evidence[nearest * GAINS.length + h % GAINS.length] + (1 - share) * evidence[0];
        });
        return new Calibration(wider.members, wider.prior, carried);
    }

    private double[] weights() {
        double[] weights = new double[evidence.length];
        Arrays.setAll(weights, h -> prior[h / GAINS.length] + Math.log(GAIN_PRIOR[h % GAINS.length]) + evidence[h]);
        Rows.softmax(weights);
        return weights;
    }

    /** Each member's share in the result. */
    public double[] shares() {
        double[] weights = weights();
        List<double[]> blends = blends(members);
        return Rows.combine(
                IntStream.range(0, weights.length)
                        .mapToObj(h -> blends.get(h / GAINS.length))
                        .toList(),
                weights);
    }

    /** Writes the probabilities for the members' scores. It allocates nothing per call. */
    public interface Mixer {
        void accept(double[][] scores, double[] probabilities);
    }

    public Mixer mixer(int classes, Rounding rounding) {
        double[] weights = weights();
        double[][] blends = blends(members).toArray(double[][]::new);
        if (rounding == Rounding.FAST) {
            return new PowerMixer(blends, GAINS, weights, classes);
        }
        double[] blended = new double[classes];
        double[] one = new double[classes];
        return (scores, p) -> {
            Arrays.fill(p, 0);
            for (int h = 0; h < weights.length; h++) {
                predict(h, blends[h / GAINS.length], scores, blended, one);
                Rows.addScaled(p, weights[h], one);
            }
        };
    }
}
