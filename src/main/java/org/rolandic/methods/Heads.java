package org.rolandic.methods;

import java.util.stream.IntStream;

/** Two-class models for any number of classes: one for two, and else one for each class against the rest. */
final class Heads {
    /** No score is trusted beyond this many times a typical one. */
    static final double MOST_SCORE = 3;

    private Heads() {}

    /** The class that each head stands for. */
    static int[] labels(int classes) {
        return classes == 2 ? new int[] {1} : IntStream.range(0, classes).toArray();
    }

    static void put(double[] scores, int head, double output) {
        double score = bounded(output);
        if (scores.length == 2) {
            scores[0] = -score;
            scores[1] = score;
        } else {
            scores[head] = score;
        }
    }

    /** Nearly the score itself where it is small, and in the same order everywhere. */
    static double bounded(double score) {
        return score / Math.sqrt(1 + score * score / (MOST_SCORE * MOST_SCORE));
    }
}
