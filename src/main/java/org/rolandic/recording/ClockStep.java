package org.rolandic.recording;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A clock that was set back. Some stamps then occur twice, and this tells which of a stream's stamps came after it.
 *
 * @param end the last stamp before the step
 * @param start the first stamp after it
 * @param size by how many seconds the clock was set back
 */
record ClockStep(double end, double start, double size) {
    private static final double JITTER_SECONDS = 0.05;

    /** A recorder writes each stream within this time of its stamps. */
    private static final double WRITING_SECONDS = 1;

    private static final int FEWEST_INTERVALS = 4;
    private static final int MOST_WEIGHED = 1000;

    /** How likely it is that a stream is stamped by the clock that stepped. */
    enum Shared {
        CERTAIN,
        LIKELY,
        UNLIKELY
    }

    /**
     * The stamps before {@code earliest} came before the step, those from {@code latest} on after it, and those between
     * are in doubt. If the stream has {@code missed} the step, its clock ran on unchanged.
     */
    record Crossing(int earliest, int latest, boolean missed) {}

    /**
     * Finds the step among the stamps from an index on. A stream with few stamps may not show it. Then their places in
     * the file decide, or else the stream's rhythm, and if several answers remain, the stamps between them stay in doubt.
     *
     * @param written for each stamp, the time that the old clock would have shown when it was written, or NaN
     */
    Crossing crossing(double[] stamps, double[] written, int from, Shared shared) {
        int after = from;
        for (; after < stamps.length && !(stamps[after] > end + JITTER_SECONDS); after++) {
            if (after > from
                    && stamps[after] < stamps[after - 1] - JITTER_SECONDS
                    && stamps[after] > start - 1
                    && stamps[after - 1] - stamps[after] < size + WRITING_SECONDS) {
                return new Crossing(after, after, false);
            }
        }
        int before = after;
        while (before > from && stamps[before - 1] >= start - JITTER_SECONDS) {
            before--;
        }
        if (after - before > MOST_WEIGHED) {
            return new Crossing(before, after, false);
        }
        int first = Math.max(from, before - 1);
        int last = Math.min(after, stamps.length - 1);
        Crossing missed = new Crossing(after, after, true);
        List<Integer> places = IntStream.rangeClosed(before, after).boxed().toList();
        List<Integer> fitting = places.stream()
                .filter(place -> fitsFile(stamps, written, first, last, place))
                .toList();
        if (fitting.isEmpty()) {
            boolean mayMiss = shared != Shared.CERTAIN && after < stamps.length;
            if (mayMiss && (shared == Shared.UNLIKELY || fitsFile(stamps, written, first, last, stamps.length))) {
                return missed;
            }
            DoubleSummaryStatistics rhythm = IntStream.range(1, stamps.length)
                    .filter(i -> (i <= first || i > last) && stamps[i] >= stamps[i - 1])
                    .mapToDouble(i -> stamps[i] - stamps[i - 1])
                    .summaryStatistics();
            fitting = places.stream()
                    .filter(place -> fitsRhythm(stamps, rhythm, first, last, place))
                    .toList();
            if (fitting.isEmpty() && mayMiss && fitsRhythm(stamps, rhythm, first, last, stamps.length)) {
                return missed;
            }
        }
        List<Integer> left = fitting.isEmpty() ? places : fitting;
        return new Crossing(left.get(0), left.get(left.size() - 1), false);
    }

    private boolean fitsFile(double[] stamps, double[] written, int first, int last, int place) {
        return IntStream.rangeClosed(first, last)
                .allMatch(i -> Math.abs(stamps[i] + (i >= place ? size : 0) - written[i]) <= WRITING_SECONDS);
    }

    private boolean fitsRhythm(double[] stamps, DoubleSummaryStatistics rhythm, int first, int last, int place) {
        double slack = 2 * JITTER_SECONDS + (rhythm.getMax() - rhythm.getMin()) / 2;
        return rhythm.getCount() < FEWEST_INTERVALS
                || IntStream.rangeClosed(first + 1, last)
                        .mapToDouble(i -> stamps[i] - stamps[i - 1] + (i == place ? size : 0))
                        .allMatch(
                                interval -> interval >= rhythm.getMin() - slack && interval <= rhythm.getMax() + slack);
    }
}
