package org.rolandic.evaluation;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The data of a figure, which {@code charts.js} draws with Apache ECharts. NaN is a value that is missing. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
public sealed interface Chart {
    /** The scale of a table's column of strips, which heads that column. */
    record Scale(double min, double max, double step) implements Chart {
        private static final int MOST_STEPS = 6;

        /** Whole steps that hold all the values, so that nothing is clipped. The step doubles until there are few. */
        public static Scale around(double step, List<Double> values) {
            double min =
                    Math.floor(values.stream().mapToDouble(v -> v / step).min().orElseThrow() + 1e-9);
            double max =
                    Math.ceil(values.stream().mapToDouble(v -> v / step).max().orElseThrow() - 1e-9);
            return max - min > MOST_STEPS
                    ? around(2 * step, values)
                    : new Scale(min * step, Math.max(max, min + 1) * step, step);
        }
    }

    /** A value in a table's row, with its interval or the dots that it is the mean of, and what to compare it with. */
    record Strip(Scale scale, double value, @Nullable Interval interval, List<Dot> dots, double reference)
            implements Chart {}

    record Interval(double low, double high) {}

    record Dot(String name, double value) {}

    /**
     * Panels of lines on one scale.
     *
     * @param ticks names for the x values 0, 1, 2 and so on, or empty for a numeric axis
     * @param reference the height of a dashed line
     */
    record Lines(String x, String y, List<String> ticks, double reference, List<Panel> panels) implements Chart {}

    /** The faint lines stand behind the others, for comparison. */
    record Panel(String title, List<Line> lines, List<Line> faint) {}

    /** It has an interval for each point, or none. */
    record Line(String name, double[] x, double[] y, List<Interval> intervals) {
        public Line(String name, double[] x, double[] y) {
            this(name, x, y, List.of());
        }
    }

    /** Colours run from blue at minus the limit, through white, to red at the limit. */
    record Colours(String unit, double limit) {}

    /** Heat maps with the same columns and rows. The first row is at the bottom. */
    record Maps(String x, List<String> columns, String y, List<String> rows, Colours colours, List<Grid> panels)
            implements Chart {}

    record Grid(String title, List<double[]> rows) {}

    /** Heads from above. */
    record Scalps(Colours colours, List<Head> panels) implements Chart {}

    record Head(String title, List<Site> sites) {}

    /** An electrode's value. The nose is toward y, and T7 lies at (-1, 0). */
    record Site(String name, double x, double y, double value) {}
}
