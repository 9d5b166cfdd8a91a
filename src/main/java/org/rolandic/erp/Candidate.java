package org.rolandic.erp;

import java.util.Arrays;
import java.util.List;
import org.rolandic.support.InputException;

/**
 * A symbol that may have been the attended one.
 *
 * @param chance its probability before any flash
 * @param vague the log Bayes factor of its sums under a response of any shape, which needs nothing that was learned
 */
record Candidate(double chance, double vague, Sums sums) {
    /** The prior probability that the person attends to no symbol. */
    private static final double AWAY = 0.2;

    /** The prior probability that the learned response is not the true one. It is the way out of a wrong template. */
    private static final double CHANGED = 0.1;

    static final double VAGUE_VARIANCE = 0.04;

    Candidate {
        InputException.require(
                chance > 0 && chance <= 1 && Double.isFinite(vague), "a past selection's scores are out of range");
    }

    /** Each candidate's probability. What they leave of 1 is the probability that the person attends to none. */
    static double[] beliefs(List<Candidate> candidates, Template learned, List<String> sites) {
        double[] scores = new double[candidates.size() + 1];
        for (int s = 0; s < candidates.size(); s++) {
            Candidate candidate = candidates.get(s);
            scores[s] = StrictMath.log((1 - AWAY) * candidate.chance)
                    + logSum(
                            StrictMath.log(1 - CHANGED) + learned.logBayesFactor(candidate.sums.on(sites)),
                            StrictMath.log(CHANGED) + candidate.vague);
        }
        return normalised(scores);
    }

    /** The same without any template. */
    static double[] vagueBeliefs(List<Candidate> candidates) {
        double[] scores = new double[candidates.size() + 1];
        for (int s = 0; s < candidates.size(); s++) {
            scores[s] = StrictMath.log((1 - AWAY) * candidates.get(s).chance) + candidates.get(s).vague;
        }
        return normalised(scores);
    }

    static double[] beforeAnyFlash(double[] chances) {
        return Arrays.stream(chances).map(chance -> (1 - AWAY) * chance).toArray();
    }

    private static double[] normalised(double[] scores) {
        scores[scores.length - 1] = StrictMath.log(AWAY);
        double total = Arrays.stream(scores).reduce(Candidate::logSum).orElseThrow();
        return Arrays.stream(scores, 0, scores.length - 1)
                .map(score -> StrictMath.exp(score - total))
                .toArray();
    }

    private static double logSum(double a, double b) {
        return Math.max(a, b) + StrictMath.log1p(StrictMath.exp(-Math.abs(a - b)));
    }
}
