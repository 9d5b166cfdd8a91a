package org.rolandic.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rolandic.signal.Rows;
import org.rolandic.support.Text;

/** A benchmark as one HTML page that needs no other file. */
public final class Report {
    private static final double SIGNIFICANT = 0.05;

    private final BenchmarkFile.Score score;
    private final StringBuilder html = new StringBuilder();

    private Report(BenchmarkFile.Score score) {
        this.score = score;
    }

    public static String of(String title, BenchmarkFile.Score score, List<Benchmark.Row> rows, List<String> failures) {
        Report report = new Report(score);
        report.html.append(
                "<!doctype html><html lang=en><meta charset=utf-8><meta name=viewport content='width=device-width'>");
        report.tag("title", title);
        report.html
                .append("<style>")
                .append(new String(Text.resource(Report.class, "report.css"), UTF_8))
                .append("</style>");
        report.tag("h1", "Benchmark: " + title);
        report.tag(
                "p",
                "Plots and tests use " + score.name().toLowerCase(Locale.ROOT)
                        + ". A trial without a decision counts as chance. A method marked * uses slow bands or frontal channels, so eye movements may explain its score.");
        failures.forEach(failure -> report.tag("p", "Not scored: " + failure));
        group(rows, Benchmark.Row::protocol).forEach(report::protocol);
        return report.html.append("</html>\n").toString();
    }

    private static <K> Map<K, List<Benchmark.Row>> group(List<Benchmark.Row> rows, Function<Benchmark.Row, K> key) {
        return rows.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static String method(Benchmark.Row row) {
        return row.method() + (row.openToEyes() ? " *" : "");
    }

    private void tag(String tag, String text) {
        html.append('<')
                .append(tag)
                .append('>')
                .append(Text.escapeMarkup(text))
                .append("</")
                .append(tag)
                .append('>');
    }

    private double[] values(List<Benchmark.Row> rows) {
        return rows.stream().mapToDouble(row -> score.of(row.scores())).toArray();
    }

    private void protocol(Protocol protocol, List<Benchmark.Row> all) {
        int longest = all.stream().mapToInt(Benchmark.Row::calibration).max().orElseThrow();
        List<Benchmark.Row> rows =
                all.stream().filter(row -> row.calibration() == longest).toList();
        tag("h2", "Protocol: " + protocol.label());
        tag(
                "p",
                protocol.meaning
                        + (longest > 0 ? " Tables and tests are for " + longest + " calibration trials." : ""));
        group(rows, Benchmark.Row::dataset).forEach(this::bySubject);
        if (protocol == Protocol.LEARNING_CURVE) {
            group(all, Benchmark.Row::dataset).forEach(this::curves);
        }
        List<String> methods =
                group(rows, Benchmark.Row::method).keySet().stream().toList();
        if (methods.size() > 1
                && !comparisons(rows, methods.get(0), methods.get(1)).isEmpty()) {
            forest(rows, methods);
            ranking(rows, methods);
        }
    }

    private void bySubject(String dataset, List<Benchmark.Row> rows) {
        tag("h3", "Scores by subject: " + dataset);
        Axis axis = new Axis(
                Math.min(
                        score == BenchmarkFile.Score.KAPPA ? 0 : 0.25,
                        Arrays.stream(values(rows)).min().orElseThrow()),
                1);
        html.append("<table><tr><th>Method<th>Accuracy<th>ROC-AUC<th>Kappa<th>Log loss<th>")
                .append(axis.scale());
        group(rows, Report::method).entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -Rows.mean(values(entry.getValue()))))
                .forEach(entry -> {
                    html.append("<tr>");
                    tag("th", entry.getKey());
                    for (ToDoubleFunction<Scores> column : List.<ToDoubleFunction<Scores>>of(
                            Scores::accuracy, Scores::auc, Scores::kappa, Scores::logLoss)) {
                        double[] each = entry.getValue().stream()
                                .map(Benchmark.Row::scores)
                                .mapToDouble(column)
                                .toArray();
                        tag(
                                "td",
                                Text.format("%.3f", Rows.mean(each))
                                        + (each.length > 1
                                                ? Text.format(" ± %.3f", Statistics.standardError(each))
                                                : ""));
                    }
                    html.append("<td>")
                            .append(axis.dots(
                                    entry.getValue().stream()
                                            .map(Benchmark.Row::subject)
                                            .toList(),
                                    values(entry.getValue())));
                });
        html.append("</table><p class=note>Mean ± standard error. Each dot is a subject; the bar is their mean.</p>");
    }

    private void curves(String dataset, List<Benchmark.Row> rows) {
        tag("h3", "Learning curves: " + dataset);
        Map<String, NavigableMap<Integer, Double>> curves = new LinkedHashMap<>();
        group(rows, Report::method).forEach((method, own) -> {
            NavigableMap<Integer, Double> curve = new TreeMap<>();
            group(own, Benchmark.Row::calibration).forEach((count, at) -> curve.put(count, Rows.mean(values(at))));
            curves.put(method, curve);
        });
        html.append(Curves.of(curves));
    }

    /** For each data set with two subjects or more, how far the first method is above the second. */
    private Map<String, Statistics.Comparison> comparisons(List<Benchmark.Row> rows, String first, String second) {
        Map<String, Statistics.Comparison> sets = new LinkedHashMap<>();
        group(
                        rows.stream()
                                .filter(row -> row.method().equals(first)
                                        || row.method().equals(second))
                                .toList(),
                        Benchmark.Row::dataset)
                .forEach((dataset, own) -> {
                    double[] differences = group(own, Benchmark.Row::subject).values().stream()
                            .filter(pair -> pair.size() == 2)
                            .mapToDouble(pair ->
                                    (pair.get(0).method().equals(first) ? 1 : -1) * (values(pair)[0] - values(pair)[1]))
                            // Rounding lets equal differences tie.
                            .map(difference -> Math.rint(difference * 1e10) / 1e10)
                            .toArray();
                    if (differences.length > 1) {
                        sets.put(dataset, Statistics.compare(differences));
                    }
                });
        return sets;
    }

    private void forest(List<Benchmark.Row> rows, List<String> methods) {
        String first = methods.get(0);
        tag("h3", "Forest plot: " + first + " against each other method");
        Axis axis = new Axis(-2, 2);
        html.append("<table><tr><th>Against<th>Data set<th>Subjects<th>Effect<th>p<th>")
                .append(axis.scale());
        for (String other : methods.subList(1, methods.size())) {
            Map<String, Statistics.Comparison> sets = comparisons(rows, first, other);
            sets.forEach(
                    (dataset, set) -> forestRow(axis, other, dataset, set, set.p(), Statistics.interval(List.of(set))));
            if (!sets.isEmpty()) {
                Statistics.Comparison all = Statistics.combine(List.copyOf(sets.values()));
                forestRow(
                        axis,
                        other,
                        "combined",
                        all,
                        Statistics.corrected(all.p(), methods.size()),
                        Statistics.interval(List.copyOf(sets.values())));
            }
        }
        html.append(
                "</table><p class=note>Standardised mean differences with approximate 95% intervals; to the right, the first method is better. One-sided p from a paired permutation test below 20 subjects and from Wilcoxon's otherwise. The combined p is Stouffer's, with Bonferroni's correction.</p>");
    }

    private void forestRow(
            Axis axis, String method, String dataset, Statistics.Comparison comparison, double p, double halfWidth) {
        html.append("<tr>");
        tag("th", method);
        Stream.of(
                        dataset,
                        String.valueOf(comparison.subjects()),
                        Text.format("%.2f", comparison.effect()),
                        Text.format("%.2g", p))
                .forEach(cell -> tag("td", cell));
        html.append("<td>").append(axis.interval(comparison.effect(), halfWidth));
    }

    private void ranking(List<Benchmark.Row> rows, List<String> methods) {
        tag("h3", "Ranking matrix");
        Map<String, List<Benchmark.Row>> byMethod = group(rows, Benchmark.Row::method);
        List<String> ranked = methods.stream()
                .sorted(Comparator.comparingDouble(method -> -Rows.mean(values(requireNonNull(byMethod.get(method))))))
                .toList();
        html.append("<table class=matrix><tr><td>");
        ranked.forEach(method -> tag("th", method));
        for (String row : ranked) {
            html.append("<tr>");
            tag("th", row);
            for (String column : ranked) {
                List<Statistics.Comparison> sets =
                        List.copyOf(comparisons(rows, row, column).values());
                if (sets.isEmpty()) {
                    html.append("<td>");
                } else {
                    Statistics.Comparison all = Statistics.combine(sets);
                    double p = Statistics.corrected(all.p(), methods.size());
                    html.append(Text.format(
                            "<td %s title='p = %.2g'>%.1f", p < SIGNIFICANT ? "class=better" : "", p, all.effect()));
                }
            }
        }
        html.append(
                "</table><p class=note>The combined effect of the row's method over the column's. A dark cell is significant at 0.05 after correction.</p>");
    }
}
