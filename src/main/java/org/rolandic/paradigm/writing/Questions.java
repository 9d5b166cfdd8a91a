package org.rolandic.paradigm.writing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.rolandic.signal.Rows;

/**
 * The choice of one symbol by noisy answers to "is yours among these?". Each question halves the probability, and each
 * answer only shifts it, so a wrong one is outvoted by those that follow.
 */
final class Questions {
    private static final double SURE = 0.9;

    /** Speaking and pausing cannot be deleted. */
    private static final double SURE_OF_COMMAND = 0.97;

    /** With a switch, no is also what a person says who wants nothing. */
    private static final double RESTING_AT_FIRST = 0.02;

    private static final double RESTING = 0.95;

    private final Board board;
    private final Trust trust;
    private final Random random;
    private final boolean oneSwitch;
    private final int nothing;

    /** By level of trust, then by symbol. The last column is for wanting none. */
    private final double[][] joint = new double[Trust.LEVELS][];

    private Set<Symbol> asked = Set.of();

    Questions(Board board, Trust trust, Random random, boolean oneSwitch) {
        this.board = board;
        this.trust = trust;
        this.random = random;
        this.oneSwitch = oneSwitch;
        nothing = board.symbols().size();
        startOver(oneSwitch ? RESTING_AT_FIRST : 0);
        ask();
    }

    /** The symbols for which the answer is yes. */
    Set<Symbol> asked() {
        return asked;
    }

    /** What is believed of each symbol, if one is wanted. */
    double[] posterior() {
        return Board.normalised(Arrays.copyOf(marginal(), nothing));
    }

    /** Takes the decoder's probability of yes. Returns the symbol once one is sure, and otherwise asks anew. */
    Optional<Symbol> answer(double yes) {
        List<Symbol> symbols = board.symbols();
        for (int level = 0; level < Trust.LEVELS; level++) {
            double believed = Trust.yes(level, yes);
            for (int i = 0; i <= nothing; i++) {
                joint[level][i] *= i < nothing && asked.contains(symbols.get(i)) ? believed : 1 - believed;
            }
        }
        double total = Arrays.stream(joint).flatMapToDouble(Arrays::stream).sum();
        Arrays.setAll(joint, level -> Rows.times(joint[level], 1 / total));
        double[] p = marginal();
        int best = Rows.argmax(Arrays.copyOf(p, nothing));
        Symbol symbol = symbols.get(best);
        // The language alone never types, and neither does keeping still at a switch.
        boolean meant = asked.contains(symbol) ? yes > 0.5 : yes < 0.5 && !oneSwitch;
        boolean lasting = symbol.equals(Symbol.SPEAK) || symbol.equals(Symbol.PAUSE);
        if (meant && p[best] >= (lasting ? SURE_OF_COMMAND : SURE)) {
            trust.adopt(Arrays.stream(joint)
                    .mapToDouble(row -> Arrays.stream(row).sum())
                    .toArray());
            return Optional.of(symbol);
        }
        if (p[nothing] > RESTING) {
            startOver(RESTING);
        }
        ask();
        return Optional.empty();
    }

    private void startOver(double resting) {
        double[] prior = Arrays.copyOf(Rows.times(board.prior(), 1 - resting), nothing + 1);
        prior[nothing] = resting;
        Arrays.setAll(joint, level -> Rows.times(prior, trust.weight(level)));
    }

    private double[] marginal() {
        double[] p = new double[nothing + 1];
        Arrays.stream(joint).forEach(row -> Rows.addScaled(p, 1, row));
        return p;
    }

    /**
     * Deals the symbols, likeliest first, to the lighter side. Which side means yes is drawn by lot, so that a decoder
     * that leans one way favours no symbol. A switch is asked to confirm a symbol that stands alone.
     */
    private void ask() {
        double[] p = posterior();
        Set<Symbol> withBest = new HashSet<>();
        double lead = 0;
        for (int i : IntStream.range(0, nothing)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -p[index]))
                .toList()) {
            if (lead <= 0) {
                withBest.add(board.symbols().get(i));
            }
            lead += lead <= 0 ? p[i] : -p[i];
        }
        Set<Symbol> others = new HashSet<>(board.symbols());
        others.removeAll(withBest);
        asked = random.nextBoolean() || (oneSwitch && p[Rows.argmax(p)] > 0.35) ? withBest : others;
    }
}
