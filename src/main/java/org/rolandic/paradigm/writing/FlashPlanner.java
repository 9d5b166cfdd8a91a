package org.rolandic.paradigm.writing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Chooses which symbols flash together. A flash tells two symbols apart if it lights just one, so it is chosen to part
 * the most probability: the sum of p(i) p(j) over the pairs that it parts. The decoder's beliefs lag behind the screen,
 * so a pair counts less for each recent flash that has parted it already.
 */
final class FlashPlanner {
    /** A P300 needs a rare event, so a symbol sits out this many flashes after each of its own. */
    static final int REST = 2;

    /** About as many as are on their way to the screen, or still have their epoch open. */
    private static final int UNHEARD = 7;

    private static final double ALREADY_PARTED = 0.5;

    /** The share of the board in each flash. It is fixed, so that the response to light alone is the same in all. */
    private static final int ONE_IN = 7;

    private final Random random;
    private final int count;
    private final int size;
    private final List<List<Integer>> recent = new ArrayList<>();
    private final int[] lastLit;
    private int flashes;

    FlashPlanner(int symbols, Random random) {
        this.random = random;
        count = symbols;
        size = Math.max(1, symbols / ONE_IN);
        lastLit = new int[symbols];
        Arrays.fill(lastLit, -REST - 1);
    }

    /** The indices of the symbols to light next, given what is believed of each. */
    List<Integer> next(double[] p) {
        List<Integer> free = new ArrayList<>(IntStream.range(0, count)
                .filter(i -> flashes - lastLit[i] > REST)
                .boxed()
                .toList());
        Collections.shuffle(free, random);
        // A likely symbol would otherwise flash on a beat, which a person comes to expect and an alpha rhythm can
        // share.
        free.removeIf(i -> free.size() > 3 * size && flashes - lastLit[i] == REST + 1 && random.nextBoolean());
        free.sort(Comparator.comparingInt(i -> lastLit[i]));
        double[][] worth = worthOfParting(p);
        double[] gain = Arrays.stream(worth)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        List<Integer> lit = new ArrayList<>();
        while (lit.size() < size) {
            // The last places go to those that have waited longest, so that an unlikely symbol can still be chosen.
            Integer chosen = lit.size() >= size - size / 3
                    ? longestWaiting(free, p, gain)
                    : Collections.max(free, Comparator.comparingDouble(i -> gain[i]));
            free.remove(chosen);
            lit.add(chosen);
            lastLit[chosen] = flashes;
            Arrays.setAll(gain, i -> gain[i] - 2 * worth[chosen][i]);
        }
        flashes++;
        recent.add(lit);
        if (recent.size() > UNHEARD) {
            recent.remove(0);
        }
        return lit.stream().sorted().toList();
    }

    private Integer longestWaiting(List<Integer> free, double[] p, double[] gain) {
        return free.stream()
                .filter(i -> gain[i] >= 0 || p[i] < 1.0 / count)
                .findFirst()
                .orElse(free.get(0));
    }

    private double[][] worthOfParting(double[] p) {
        int[] pattern = new int[count];
        for (int flash = 0; flash < recent.size(); flash++) {
            for (int i : recent.get(flash)) {
                pattern[i] |= 1 << flash;
            }
        }
        double[] left = IntStream.rangeClosed(0, UNHEARD)
                .mapToDouble(times -> Math.pow(ALREADY_PARTED, times))
                .toArray();
        double[][] worth = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                worth[i][j] = i == j ? 0 : p[i] * p[j] * left[Integer.bitCount(pattern[i] ^ pattern[j])];
            }
        }
        return worth;
    }
}
