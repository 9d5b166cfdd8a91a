package org.rolandic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

class IntentTest {
    private static final double STEP = 0.04;

    @Test
    void itIsTheForwardFilterOfItsTransitionMatrix() {
        double stop = STEP / (STEP + 8);
        double start = STEP / (STEP + 5);
        double drift = (1 - start) * STEP / (STEP + 15);
        double back = STEP / (STEP + 120);
        // From each of: the first class, the second, pause, away.
        RealMatrix transitions = MatrixUtils.createRealMatrix(new double[][] {
            {1 - stop, 0, stop, 0},
            {0, 1 - stop, stop, 0},
            {start / 2, start / 2, 1 - start - drift, drift},
            {back / 2, back / 2, 0, 1 - back}
        });
        RealVector belief = MatrixUtils.createRealVector(new double[] {0.15, 0.15, 0.7, 0});
        Intent intent = new Intent(new int[] {0, 2}, STEP);
        Random random = new Random(1);
        double[] evidence = new double[3];
        for (int i = 0; i < 500; i++) {
            double[] likelihoods = {Math.exp(random.nextGaussian() / 3), Math.exp(random.nextGaussian() / 3)};
            belief = transitions
                    .preMultiply(belief)
                    .ebeMultiply(MatrixUtils.createRealVector(new double[] {likelihoods[0], likelihoods[1], 1, 1}));
            belief = belief.mapDivide(belief.getL1Norm());
            intent.add(likelihoods);
            intent.evidence(evidence);
            assertThat(evidence)
                    .containsExactly(
                            new double[] {
                                belief.getEntry(0), belief.getEntry(2) + belief.getEntry(3), belief.getEntry(1)
                            },
                            within(1e-12));
        }
    }

    @Test
    void theLongerTheRestTheMoreEvidenceACommandNeeds() {
        assertThat(windowsToBeSure(100)).isLessThan(windowsToBeSure(2000));
    }

    private static int windowsToBeSure(int resting) {
        Intent intent = new Intent(new int[] {0}, STEP);
        for (int i = 0; i < resting; i++) {
            intent.add(new double[] {0.95});
        }
        int windows = 0;
        for (; intent.control() < 0.9; windows++) {
            intent.add(new double[] {1.1});
        }
        return windows;
    }
}
