package org.rolandic.paradigm.writing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rolandic.signal.Rows;

class FlashPlannerTest {
    private static final double[] PRIOR =
            Board.after("I WANT ", 0.02, Language.english(), Board.MOST_WORDS).prior();
    private static final int LAG = 7;
    private static final double RESPONSE = 1.5;

    @Test
    void flashesAreOfOneSizeAndNoSymbolIsLitTooOftenOrForgotten() {
        double[] lopsided = Rows.filled(PRIOR.length, 0.1 / (PRIOR.length - 1));
        lopsided[3] = 0.9;
        for (double[] p : List.of(PRIOR, lopsided, Rows.filled(8, 0.125))) {
            FlashPlanner planner = new FlashPlanner(p.length, new Random(1));
            int[] last = new int[p.length];
            Arrays.fill(last, -FlashPlanner.REST - 1);
            for (int flash = 0; flash < 300; flash++) {
                List<Integer> lit = planner.next(p);
                assertThat(lit).hasSize(p.length / 7).doesNotHaveDuplicates();
                for (int symbol : lit) {
                    assertThat(flash - last[symbol]).isGreaterThan(FlashPlanner.REST);
                    last[symbol] = flash;
                }
                assertThat(flash - Arrays.stream(last).min().orElseThrow()).isLessThan(30);
            }
        }
    }

    @Test
    void followingTheBeliefsNeedsFewerFlashesThanLightingAllAlike() {
        double followed = flashesUntilSure(true);
        double alike = flashesUntilSure(false);
        assertThat(followed).isLessThan(0.8 * alike);
    }

    /** An ideal decoder of Gaussian scores, which hears of each flash late. */
    private static double flashesUntilSure(boolean following) {
        Random random = new Random(2);
        int flashes = 0;
        for (int run = 0; run < 100; run++) {
            int wanted = 0;
            for (double left = random.nextDouble(); (left -= PRIOR[wanted]) > 0; ) {
                wanted++;
            }
            FlashPlanner planner = new FlashPlanner(PRIOR.length, random);
            Deque<List<Integer>> unheard = new ArrayDeque<>();
            for (double[] p = PRIOR.clone(); p[Rows.argmax(p)] < 0.95; flashes++) {
                unheard.add(planner.next(following ? p : Rows.filled(p.length, 1.0 / p.length)));
                if (unheard.size() > LAG) {
                    List<Integer> lit = unheard.remove();
                    double score = random.nextGaussian() + (lit.contains(wanted) ? RESPONSE : 0);
                    for (int symbol : lit) {
                        p[symbol] *= Math.exp(RESPONSE * (score - RESPONSE / 2));
                    }
                    p = Board.normalised(p);
                }
            }
        }
        return flashes / 100.0;
    }
}
