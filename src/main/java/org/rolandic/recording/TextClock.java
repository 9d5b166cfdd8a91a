package org.rolandic.recording;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.recording.Column.Role;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Finds the rate of a text file and the time of each row, from what it declares and from its time and counter. */
final class TextClock {
    private static final Pattern DECLARED = Pattern.compile(
            "(?i)(?:^Time:|(?:sampl\\w*[ _]?(?:rate|freq\\w*)|srate|\\bfs\\b)(?: ?[(\\[]Hz[)\\]])?[\\s=:,;|]+(?:eeg_)?)"
                    + "(\\d{1,6}(?:[.,]\\d+)?) ?(kHz)?");
    private static final List<Double> COMMON_RATES = DoubleStream.of(
                    100, 125, 128, 160, 200, 220, 250, 256, 300, 400, 500, 512, 600, 1000, 1024, 1200, 2000, 2048, 4096)
            .boxed()
            .toList();
    private static final double SLOWEST_EEG = 20;
    private static final double FASTEST_EEG = 50_000;
    private static final int FEWEST_TELLING_ROWS = 500;
    private static final double DAY_SECONDS = 86_400;

    private final FileInput in;
    private final TextTable table;
    private final List<Double> usualRates;
    private final @Nullable Column time;
    private final @Nullable Column counter;
    private final DoubleStream.Builder stamps = DoubleStream.builder();
    private final DoubleStream.Builder counts = DoubleStream.builder();
    private final boolean timeOfDay;
    private final double declared;
    private double lastStamp = Double.NaN;
    private double daysPassed;

    TextClock(FileInput in, TextTable table, TextColumns columns) {
        this.in = in;
        this.table = table;
        usualRates = columns.usualRates();
        time = columns.having(Role.TIME).stream().findFirst().orElse(null);
        counter = columns.having(Role.COUNTER).stream().findFirst().orElse(null);
        timeOfDay = time != null && table.firstCells(time.index()).stream().anyMatch(Cells::isClock);
        declared = declared(table, columns);
    }

    private static double declared(TextTable table, TextColumns columns) {
        Matcher stated = DECLARED.matcher((time(columns) + "\n" + String.join("\n", table.preamble())));
        if (stated.find()) {
            return Double.parseDouble(stated.group(1).replace(',', '.')) * (stated.group(2) == null ? 1 : 1000);
        }
        return columns.having(Role.RATE).stream()
                .flatMap(column -> table.firstCells(column.index()).stream())
                .mapToDouble(table.cells()::number)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static String time(TextColumns columns) {
        return columns.having(Role.TIME).stream().map(Column::name).findFirst().orElse("");
    }

    /** Whether the file says anything of its rate. */
    boolean told() {
        return declared > 0 || time != null || !usualRates.isEmpty();
    }

    /** A row's stamp in the column's unit: NaN if it is damaged, and zero if there is no such column. */
    double stamp(Row row) {
        return time == null ? 0 : table.cells().stamp(row.cell(time.index()));
    }

    void add(Row row) {
        double stamp = stamp(row);
        if (timeOfDay && stamp + daysPassed * DAY_SECONDS < lastStamp - DAY_SECONDS / 2) {
            daysPassed++;
        }
        lastStamp = stamp + daysPassed * DAY_SECONDS;
        stamps.add(lastStamp);
        counts.add(counter == null ? 0 : table.cells().number(row.cell(counter.index())));
    }

    /** Keeps the place of a row that could not be read. */
    void addUnknown() {
        stamps.add(lastStamp);
        counts.add(Double.NaN);
    }

    /** Gives the samples their times, and returns the rate. */
    double finish(Samples samples, @Nullable Double given) {
        Stamps column = new Stamps(stamps.build().toArray());
        double known = given != null ? given : declared;
        double unit = unitSeconds(column, known);
        double measured = 1 / (column.step() * unit);
        boolean steady = measured > 0 && measured <= FASTEST_EEG;
        InputException.require(!steady || measured >= SLOWEST_EEG || near(measured, known, 0.01), tooSlow(measured));
        double rate = known > 0 ? known : steady ? rounded(measured, samples.size()) : assumed();
        double seconds = samples.size() / rate;
        // The bursts of the first seconds say little about the rate.
        if (steady && given == null && !near(measured, rate, 0.02 + 1 / seconds)) {
            in.warn(Text.format(
                    "it is read at %s Hz, but its time column gives %.1f Hz. If no samples were lost, pass --rate",
                    Text.number(rate), measured));
        }
        if (steady && column.stepsBack() > 0) {
            in.warn("its time column jumps back " + column.stepsBack() + " times, but its rows are read as one run");
        }
        double[] skipped = skipped(counts.build().toArray());
        boolean believed = steady && near(measured, rate, 0.15);
        double[] gaps = believed
                ? column.gaps(unit)
                : Arrays.stream(skipped).map(lost -> lost / rate).toArray();
        warnOfLosses(skipped, believed ? gaps : new double[0]);
        double lost = 0;
        for (int i = 0; i < samples.size(); i++) {
            lost += Math.rint(gaps[i] * rate);
            samples.setTime(i, (i + lost) / rate);
        }
        return rate;
    }

    /** NaN where nothing tells it. */
    private double unitSeconds(Stamps column, double knownRate) {
        String unit = time == null ? "" : (time.unit().isEmpty() ? time.name() : time.unit()).toLowerCase(Locale.ROOT);
        double first = column.first();
        if (timeOfDay || unit.matches("s|secs?|seconds?")) {
            return 1;
        } else if (unit.matches("ms|milli.*")) {
            return 1e-3;
        } else if (unit.matches("[uµμ]s|micro.*")) {
            return 1e-6;
        }
        for (double scale : new double[] {1, 1e-3, 1e-6, 1e-9}) {
            boolean unixTime = first * scale > 1e9 && first * scale < 4e9;
            if (unixTime || near(1 / (column.step() * scale), knownRate, 0.2)) {
                return scale;
            }
        }
        if (column.step() <= 1 / SLOWEST_EEG) {
            return 1;
        }
        // Steps of one may be seconds, milliseconds or samples.
        if (knownRate > 0 || near(column.step(), 1, 0.01) || !(column.step() <= 1000 / SLOWEST_EEG)) {
            return Double.NaN;
        }
        in.warn("its time column has no unit, and is taken to be in milliseconds. If it is not, pass --rate");
        return 1e-3;
    }

    private String tooSlow(double rows) {
        return "it holds " + (near(rows, 1, 0.1) ? "one row" : Text.format("only %.2g rows", rows))
                + " a second, which is a summary and not raw EEG, so no --rate can mend it. Pass a recording of every"
                + " sample: in Mind Monitor, set Recording Interval to Constant";
    }

    private double rounded(double measured, int rows) {
        Optional<Double> device = nearest(usualRates, measured, rows < FEWEST_TELLING_ROWS ? FASTEST_EEG : 0.15);
        if (device.isEmpty() && near(measured, Math.rint(measured), 1e-4)) {
            return Math.rint(measured);
        }
        return device.or(() -> nearest(COMMON_RATES, measured, 0.01)).orElse(Math.rint(measured * 1000) / 1000);
    }

    private double assumed() {
        InputException.require(
                !usualRates.isEmpty(),
                "it does not give its rate"
                        + (time == null ? "" : ", and its column '" + time.name() + "' does not show it")
                        + ". Pass it with --rate, such as --rate 250");
        in.warn("it does not give its rate, so it is read at its device's " + Text.number(usualRates.get(0))
                + " Hz. If that is wrong, pass --rate");
        return usualRates.get(0);
    }

    private static Optional<Double> nearest(List<Double> rates, double measured, double tolerance) {
        return rates.stream()
                .filter(rate -> near(measured, rate, tolerance))
                .min(Comparator.comparingDouble(rate -> Math.abs(rate - measured)));
    }

    private static boolean near(double value, double target, double tolerance) {
        return Math.abs(value / target - 1) <= tolerance;
    }

    /** The samples missing before each row, by a counter that nearly always takes one step, and may start again. */
    private static double[] skipped(double[] counts) {
        double[] rises = IntStream.range(0, counts.length)
                .mapToDouble(i -> i > 0 && counts[i] > counts[i - 1] ? counts[i] - counts[i - 1] : 0)
                .toArray();
        double[] sorted = Arrays.stream(rises).sorted().toArray();
        double usual = sorted[sorted.length / 2];
        boolean regular = usual > 0 && sorted[sorted.length / 4] == usual && sorted[3 * sorted.length / 4] == usual;
        return Arrays.stream(rises)
                .map(rise -> regular && rise < 1e9 ? Math.max(0, Math.rint(rise / usual) - 1) : 0)
                .toArray();
    }

    private void warnOfLosses(double[] skipped, double[] gaps) {
        double samples = Arrays.stream(skipped).sum();
        if (samples > 0) {
            in.warn("its counter shows that " + Text.number(samples) + " samples were lost");
        }
        long count = Arrays.stream(gaps).filter(gap -> gap > 0).count();
        if (count > 0) {
            in.warn(Text.format(
                    "its time column shows gaps of %.2f s in all",
                    Arrays.stream(gaps).sum()));
        }
    }
}
