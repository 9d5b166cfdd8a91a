package org.rolandic.evaluation;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rolandic.signal.Rows;
import org.rolandic.support.Text;

/** A horizontal scale, and the one-line SVG plots that stand under it in a table. */
record Axis(double low, double high) {
    private static final int WIDTH = 420;
    private static final int MARGIN = 16;

    private double x(double value) {
        return MARGIN + (WIDTH - 2 * MARGIN) * Math.max(0, Math.min(1, (value - low) / (high - low)));
    }

    private String svg(DoubleFunction<String> atTick, String content) {
        double step = high - low > 2 ? 1 : 0.25;
        return "<svg width=" + WIDTH + " height=22>"
                + DoubleStream.iterate(Math.ceil(low / step) * step, tick -> tick <= high, tick -> tick + step)
                        .mapToObj(atTick)
                        .collect(Collectors.joining())
                + content + "</svg>";
    }

    private String overGrid(String content) {
        return svg(tick -> Text.format("<path class=grid d='M%.1f 0v22'/>", x(tick)), content);
    }

    String scale() {
        return svg(
                tick -> Text.format("<text x=%.1f y=16 text-anchor=middle>%s</text>", x(tick), Text.number(tick)), "");
    }

    String dots(List<String> names, double[] values) {
        return overGrid(IntStream.range(0, values.length)
                        .mapToObj(i -> Text.format(
                                "<circle cx=%.1f cy=%d r=3.5><title>%s: %.3f</title></circle>",
                                x(values[i]), 7 + 4 * (i % 3), Text.escapeMarkup(names.get(i)), values[i]))
                        .collect(Collectors.joining())
                + Text.format("<path class=mean d='M%.1f 1v20'/>", x(Rows.mean(values))));
    }

    String interval(double centre, double halfWidth) {
        return overGrid(Text.format(
                "<path class=mean d='M%.1f 11H%.1f'/><circle cx=%.1f cy=11 r=5></circle>",
                x(centre - halfWidth), x(centre + halfWidth), x(centre)));
    }
}
