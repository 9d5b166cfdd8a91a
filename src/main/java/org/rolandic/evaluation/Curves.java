package org.rolandic.evaluation;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rolandic.support.Text;

/** Learning curves as small SVG plots on one scale, each in front of all the others in grey. */
final class Curves {
    private Curves() {}

    static String of(Map<String, NavigableMap<Integer, Double>> curves) {
        DoubleSummaryStatistics range = curves.values().stream()
                .flatMap(curve -> curve.values().stream())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        double low = Math.floor(range.getMin() * 20) / 20;
        double high = Math.max(low + 0.05, Math.ceil(range.getMax() * 20) / 20);
        int longest = Math.max(
                1,
                curves.values().stream().mapToInt(NavigableMap::lastKey).max().orElseThrow());
        Function<NavigableMap<Integer, Double>, String> points = curve -> curve.entrySet().stream()
                .map(point -> Text.format(
                        "%.1f,%.1f",
                        40 + 160.0 * point.getKey() / longest, 130 - 100 * (point.getValue() - low) / (high - low)))
                .collect(Collectors.joining(" "));
        String behind = curves.values().stream()
                .map(curve -> "<polyline class=grid points='" + points.apply(curve) + "'/>")
                .collect(Collectors.joining());
        String labels = Text.format(
                "<text y=34>%.2f</text><text y=134>%.2f</text><text x=40 y=150>0</text><text x=200 y=150 text-anchor=end>%d trials</text>",
                high, low, longest);
        return curves.entrySet().stream()
                .map(entry -> "<svg width=220 height=165><text class=name x=40 y=16>"
                        + Text.escapeMarkup(entry.getKey()) + "</text>" + labels + behind
                        + "<polyline class=mean points='" + points.apply(entry.getValue()) + "'/></svg>")
                .collect(Collectors.joining());
    }
}
