package org.rolandic.erp;

import java.util.Arrays;
import java.util.List;
import org.rolandic.signal.Rows;

/**
 * What the flashes so far say.
 *
 * @param beliefs for each symbol, the probability that the person attends to it; the rest is that they attend to none
 * @param seconds from the first flash to the newest EEG that was used
 * @param sites those whose EEG was used
 * @param soundShare the share of the time in which the EEG could be used
 * @param blinks whether the best symbol stands out because blinks follow its flashes
 */
public record Verdict(
        double[] beliefs,
        boolean sure,
        double seconds,
        int flashes,
        List<String> sites,
        double soundShare,
        boolean blinks) {
    /** The verdict before any flash. */
    public static Verdict before(SpellerEvent.Start start) {
        return new Verdict(Candidate.beforeAnyFlash(start.chances()), false, 0, 0, List.of(), 0, false);
    }

    public int best() {
        return Rows.argmax(beliefs);
    }

    /** The probability that the person attends to any symbol. */
    public double attending() {
        return Math.min(1, Arrays.stream(beliefs).sum());
    }

    /** The beliefs, if the person attends to some symbol. */
    public double[] ifAttending() {
        double sum = Arrays.stream(beliefs).sum();
        return sum >= Double.MIN_NORMAL ? Rows.times(beliefs, 1 / sum) : spread();
    }

    /** The beliefs, with the probability that the person looks away shared evenly among the symbols. */
    public double[] spread() {
        double share = (1 - attending()) / beliefs.length;
        return Arrays.stream(beliefs).map(belief -> belief + share).toArray();
    }
}
