package org.rolandic.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rolandic.signal.Rows;
import org.rolandic.support.Text;

/** A benchmark as one HTML page that needs no other file. */
public final class Report {
    private static final double SIGNIFICANT = 0.05;

    private final BenchmarkFile.Score score;
    private final Page page;

    private record Effect(String against, String dataset, Statistics.Comparison comparison, double p, double margin) {
        Chart.Interval interval() {
            return new Chart.Interval(comparison.effect() - margin, comparison.effect() + margin);
        }
    }

    private Report(BenchmarkFile.Score score, Page page) {
        this.score = score;
        this.page = page;
    }

    public static String of(String title, BenchmarkFile.Score score, List<Benchmark.Row> rows, List<String> failures) {
        Page page = new Page("Benchmark: " + title);
        page.add(
                "p",
                "Plots and tests use " + score.name().toLowerCase(Locale.ROOT)
                        + ". A trial without a decision counts as chance. A method marked * uses slow bands or frontal channels, so eye movements may explain its score.");
        failures.forEach(failure -> page.add("p", "Not scored: " + failure));
        group(rows, Benchmark.Row::protocol).forEach(new Report(score, page)::protocol);
        return page.finish();
    }

    private static <K> Map<K, List<Benchmark.Row>> group(List<Benchmark.Row> rows, Function<Benchmark.Row, K> key) {
        return rows.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static String method(Benchmark.Row row) {
        return row.method() + (row.openToEyes() ? " *" : "");
    }

    private double[] values(List<Benchmark.Row> rows) {
        return rows.stream().mapToDouble(row -> score.of(row.scores())).toArray();
    }

    private void protocol(Protocol protocol, List<Benchmark.Row> all) {
        int longest = all.stream().mapToInt(Benchmark.Row::calibration).max().orElseThrow();
        List<Benchmark.Row> rows =
                all.stream().filter(row -> row.calibration() == longest).toList();
        page.add("h2", "Protocol: " + protocol.label());
        page.add(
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
        Chart.Scale scale = Chart.Scale.around(
                0.25,
                DoubleStream.concat(
                                DoubleStream.of(score == BenchmarkFile.Score.KAPPA ? 0 : 0.25, 1),
                                Arrays.stream(values(rows)))
                        .boxed()
                        .toList());
        page.add("h3", "Scores by subject: " + dataset)
                .table(List.of("Method", "Accuracy", "ROC-AUC", "Kappa", "Log loss"), scale);
        group(rows, Report::method).entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -Rows.mean(values(entry.getValue()))))
                .forEach(entry -> methodRow(entry.getKey(), entry.getValue(), scale));
        page.close("table").note("Mean ± standard error. Each dot is a subject; the bar is their mean.");
    }

    private void methodRow(String method, List<Benchmark.Row> rows, Chart.Scale scale) {
        page.open("tr").add("th", method);
        for (ToDoubleFunction<Scores> column :
                List.<ToDoubleFunction<Scores>>of(Scores::accuracy, Scores::auc, Scores::kappa, Scores::logLoss)) {
            double[] each =
                    rows.stream().map(Benchmark.Row::scores).mapToDouble(column).toArray();
            page.add(
                    "td",
                    Text.format("%.3f", Rows.mean(each))
                            + (each.length > 1 ? Text.format(" ± %.3f", Statistics.standardError(each)) : ""));
        }
        List<Chart.Dot> dots = rows.stream()
                .map(row -> new Chart.Dot(row.subject(), score.of(row.scores())))
                .toList();
        page.chart("td", new Chart.Strip(scale, Rows.mean(values(rows)), null, dots, Double.NaN));
    }

    private void curves(String dataset, List<Benchmark.Row> rows) {
        List<Chart.Line> curves = new ArrayList<>();
        group(rows, Report::method).forEach((method, own) -> {
            Map<Integer, List<Benchmark.Row>> points = new TreeMap<>(group(own, Benchmark.Row::calibration));
            curves.add(new Chart.Line(
                    method,
                    points.keySet().stream().mapToDouble(count -> count).toArray(),
                    points.values().stream()
                            .mapToDouble(at -> Rows.mean(values(at)))
                            .toArray()));
        });
        List<Chart.Panel> panels = curves.stream()
                .map(curve -> new Chart.Panel(curve.name(), List.of(curve), curves))
                .toList();
        page.figure(
                "Learning curves: " + dataset,
                new Chart.Lines(
                        "Calibration trials", score.name().toLowerCase(Locale.ROOT), List.of(), Double.NaN, panels),
                "The mean over the subjects. The other methods are in grey.");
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

    private List<Effect> effects(List<Benchmark.Row> rows, List<String> methods) {
        List<Effect> effects = new ArrayList<>();
        for (String other : methods.subList(1, methods.size())) {
            Map<String, Statistics.Comparison> sets = comparisons(rows, methods.get(0), other);
            sets.forEach((dataset, set) ->
                    effects.add(new Effect(other, dataset, set, set.p(), Statistics.interval(List.of(set)))));
            if (!sets.isEmpty()) {
                List<Statistics.Comparison> each = List.copyOf(sets.values());
                Statistics.Comparison all = Statistics.combine(each);
                effects.add(new Effect(
                        other,
                        "combined",
                        all,
                        Statistics.corrected(all.p(), methods.size()),
                        Statistics.interval(each)));
            }
        }
        return effects;
    }

    private void forest(List<Benchmark.Row> rows, List<String> methods) {
        List<Effect> effects = effects(rows, methods);
        Chart.Scale scale = Chart.Scale.around(
                0.5,
                effects.stream()
                        .map(Effect::interval)
                        .flatMap(interval -> Stream.of(0.0, interval.low(), interval.high()))
                        .toList());
        page.add("h3", "Forest plot: " + methods.get(0) + " against each other method")
                .table(List.of("Against", "Data set", "Subjects", "Effect", "95% interval", "p"), scale);
        for (Effect effect : effects) {
            Chart.Interval interval = effect.interval();
            page.open("tr")
                    .each("th", List.of(effect.against(), effect.dataset()))
                    .add("td", String.valueOf(effect.comparison().subjects()))
                    .add("td", Text.format("%.2f", effect.comparison().effect()))
                    .add("td", Text.format("%.2f to %.2f", interval.low(), interval.high()))
                    .add("td", Text.format("%.2g", effect.p()))
                    .chart("td", new Chart.Strip(scale, effect.comparison().effect(), interval, List.of(), 0));
        }
        page.close("table")
                .note(
                        "Standardised mean differences with approximate 95% intervals; to the right, the first method is better. One-sided p from a paired permutation test below 20 subjects and from Wilcoxon's otherwise. The combined p is Stouffer's, with Bonferroni's correction.");
    }

    private void ranking(List<Benchmark.Row> rows, List<String> methods) {
        page.add("h3", "Ranking matrix");
        Map<String, List<Benchmark.Row>> byMethod = group(rows, Benchmark.Row::method);
        List<String> ranked = methods.stream()
                .sorted(Comparator.comparingDouble(method -> -Rows.mean(values(requireNonNull(byMethod.get(method))))))
                .toList();
        page.open("table class=matrix")
                .open("thead")
                .open("tr")
                .add("td", "")
                .each("th", ranked)
                .close("thead");
        for (String row : ranked) {
            page.open("tr").add("th", row);
            for (String column : ranked) {
                List<Statistics.Comparison> sets =
                        List.copyOf(comparisons(rows, row, column).values());
                if (sets.isEmpty()) {
                    page.add("td", "");
                } else {
                    Statistics.Comparison all = Statistics.combine(sets);
                    double p = Statistics.corrected(all.p(), methods.size());
                    page.add(
                            Text.format("td %s title='p = %.2g'", p < SIGNIFICANT ? "class=better" : "", p),
                            Text.format("%.1f", all.effect()));
                }
            }
        }
        page.close("table")
                .note(
                        "The combined effect of the row's method over the column's. A dark cell is significant at 0.05 after correction.");
    }
}
