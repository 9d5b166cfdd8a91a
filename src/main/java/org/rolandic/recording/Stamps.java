package org.rolandic.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The time column of a text file. Most programs stamp rows as they arrive, in bursts, so the stamps tell the rate and
 * the gaps, but not the time of each sample.
 */
final class Stamps {
    /** A step as large as one that comes in every so many rows is the rhythm of the bursts, and no gap. */
    private static final int ROWS_PER_BURST = 1000;

    private static final int ROWS_PER_FIT = 2000;
    private static final double FIT_TOLERANCE = 0.03;
    private static final double CATCH_UP_SECONDS = 10;
    private static final double SHORTEST_GAP_SECONDS = 0.02;

    private final double[] stamps;
    private final int[] breaks;
    private final double step;

    Stamps(double[] stamps) {
        this.stamps = stamps;
        double[] sizes = IntStream.range(1, stamps.length)
                .mapToDouble(i -> Math.abs(stamps[i] - stamps[i - 1]))
                .sorted()
                .toArray();
        double median = sizes.length == 0 ? 0 : sizes[sizes.length / 2];
        // A short file may hold only one or two bursts of equal stamps.
        int fewest = median == 0 && sizes.length < ROWS_PER_BURST ? 0 : 3;
        int rare = Math.min(sizes.length / 4, Math.max(fewest, sizes.length / ROWS_PER_BURST));
        double burst = sizes.length == 0 ? 0 : sizes[sizes.length - 1 - rare];
        breaks = IntStream.range(1, stamps.length)
                .filter(i -> {
                    double change = stamps[i] - stamps[i - 1];
                    return burst > 0 && (Math.abs(change) > 3 * burst || (median > 0 && change < -100 * median));
                })
                .toArray();
        step = slope();
    }

    /** The sums of a least-squares line through some rows. */
    private record Fit(int rows, double products, double squares) {
        double slope() {
            return products / squares;
        }
    }

    /** The step from row to row in stretches between breaks, but for those in which a delay is being made up. */
    private double slope() {
        List<Fit> fits = new ArrayList<>();
        for (int b = 0; b <= breaks.length; b++) {
            int from = b == 0 ? 0 : breaks[b - 1];
            long rows = (long) (b == breaks.length ? stamps.length : breaks[b]) - from;
            long parts = rows / ROWS_PER_FIT + 1;
            for (int p = 0; p < parts && rows > 1; p++) {
                fits.add(fit(from + (int) (rows * p / parts), from + (int) (rows * (p + 1) / parts)));
            }
        }
        fits.sort(Comparator.comparingDouble(Fit::slope));
        double median = Double.NaN;
        for (int f = 0, rows = 0; f < fits.size() && rows <= stamps.length / 2; rows += fits.get(f++).rows) {
            median = fits.get(f).slope();
        }
        double usual = median;
        fits.removeIf(fit -> Math.abs(fit.slope() - usual) > FIT_TOLERANCE * Math.abs(usual));
        return fits.stream().mapToDouble(Fit::products).sum()
                / fits.stream().mapToDouble(Fit::squares).sum();
    }

    private Fit fit(int from, int to) {
        double products = 0;
        double squares = 0;
        for (int i = from; i < to; i++) {
            double offCentre = i - (from + to - 1.0) / 2;
            products += offCentre * (stamps[i] - stamps[from]);
            squares += offCentre * offCentre;
        }
        return new Fit(to - from, products, squares);
    }

    /** In the column's own unit. It is not above zero where the stamps do not advance. */
    double step() {
        return step;
    }

    double first() {
        return stamps[0];
    }

    int stepsBack() {
        return (int) Arrays.stream(breaks)
                .filter(i -> stamps[i] - stamps[i - 1] < -100 * step)
                .count();
    }

    /** The seconds lost before each row. A jump that later stamps make up for was a delay, and no loss. */
    double[] gaps(double unitSeconds) {
        double[] gaps = new double[stamps.length];
        int reach = (int) Math.min(stamps.length, CATCH_UP_SECONDS / (step * unitSeconds) + 1);
        int settled = 0;
        for (int b = 0; b < breaks.length; b++) {
            int at = breaks[b];
            if (stamps[at] < stamps[at - 1]) {
                settled = at;
                continue;
            }
            int end = (int) Math.min(stamps.length, (long) at + reach);
            double lost = unitSeconds * (earliest(at, end) - earliest(Math.max(settled, at - reach), at));
            if (lost > SHORTEST_GAP_SECONDS) {
                gaps[at] = lost;
                settled = at;
            }
        }
        return gaps;
    }

    /** Transport only delays, so the least late stamp is the truest. */
    private double earliest(int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(i -> stamps[i] - stamps[0] - i * step)
                .min()
                .orElseThrow();
    }
}
