package org.rolandic.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rolandic.engine.Tally;
import org.rolandic.evaluation.Chart;
import org.rolandic.evaluation.Page;
import org.rolandic.support.Text;

/** The tables and curves of how well a person did. */
final class ScoreSection {
    static final Chart.Scale PERCENT = new Chart.Scale(0, 100, 25);
    static final String NOTHING = "–";

    private final Page page;

    ScoreSection(Page page) {
        this.page = page;
    }

    static Chart strip(Accuracy accuracy) {
        return new Chart.Strip(
                PERCENT, 100 * accuracy.share(), accuracy.percentInterval(), List.of(), 100 * accuracy.chance());
    }

    /** Opens a table whose rows end with {@link #scores}. */
    void table(String... first) {
        page.table(
                Stream.concat(Stream.of(first), Stream.of("Trials", "Void", "Decided", "Right", "Bits/min", "Accuracy"))
                        .toList(),
                PERCENT);
    }

    void scores(Score score) {
        Accuracy accuracy = score.accuracy();
        Tally tally = score.tally();
        page.add("td", String.valueOf(accuracy.trials())).add("td", String.valueOf(score.voided()));
        if (accuracy.trials() == 0) {
            page.each("td", Collections.nCopies(4, NOTHING)).add("td", "");
            return;
        }
        page.add(
                        "td",
                        tally.decided() == 0
                                ? "0"
                                : Text.format(
                                        "%d in %.1f s", tally.decided(), tally.secondsToDecide() / tally.decided()))
                .add("td", tally.decided() == 0 ? NOTHING : String.valueOf(tally.right()))
                .add(
                        "td",
                        Double.isFinite(score.bitsPerMinute()) ? Text.format("%.1f", score.bitsPerMinute()) : NOTHING)
                .add("td", accuracy + (accuracy.aboveChance() ? " *" : ""))
                .chart("td", strip(accuracy));
    }

    /** Runs of one condition. */
    void runs(List<Run> runs) {
        table("Run", "Minutes", "Sound");
        Map<String, List<Run>> days = Person.grouped(runs, run -> run.file.day());
        days.forEach((day, own) -> {
            if (!day.isEmpty()) {
                row("tr class=total", day, own);
            }
            for (int r = 0; r < own.size(); r++) {
                Run run = own.get(r);
                if (r == 0 || !run.decoding.equals(own.get(r - 1).decoding)) {
                    page.open("tr class=model").add("td colspan=10", "Model: " + run.decoding);
                }
                row("tr", run.title(), List.of(run));
            }
        });
        if (days.size() > 1 || (days.containsKey("") && runs.size() > 1)) {
            row("tr class=total", "All", runs);
        }
        page.close("table");
        runs.forEach(this::remarks);
        curve(days.size() > 1 ? days : eachByItself(runs), days.size() > 1 ? "Day" : "Run");
    }

    private void row(String tag, String title, List<Run> runs) {
        Score score = Score.of(runs);
        List<Trial> counted = runs.stream()
                .flatMap(run -> run.trials.stream())
                .filter(trial -> trial.voided() == null)
                .toList();
        long sound = counted.stream().filter(Trial::sound).count();
        page.open(tag)
                .add("th", title)
                .add("td", Text.format("%.1f", score.seconds() / 60))
                .add("td", counted.isEmpty() ? NOTHING : 100 * sound / counted.size() + "%");
        scores(score);
    }

    private void remarks(Run run) {
        List<String> remarks = new ArrayList<>();
        count(remarks, "void", run.trials.stream().filter(trial -> trial.voided() != null), Trial::voided);
        count(
                remarks,
                "not sound",
                run.trials.stream().filter(trial -> trial.voided() == null && !trial.sound()),
                trial -> trial.result().quality());
        long free = run.trials.stream()
                .filter(trial -> trial.voided() == null && !trial.scored())
                .count();
        if (free > 0) {
            remarks.add("trials without a label, not scored: " + free);
        }
        if (run.uncuedDecisions() > 0) {
            remarks.add("decisions outside trials: " + run.uncuedDecisions());
        }
        remarks.addAll(run.signal.faults());
        if (run.trials.isEmpty()) {
            run.signal.alpha.peak().ifPresent(peak -> remarks.add("alpha peak at " + Text.number(peak) + " Hz"));
        }
        remarks.addAll(run.remarks);
        if (!remarks.isEmpty() || !run.text.isEmpty()) {
            page.open("p class=remark").add("b", run.title()).text(String.join("; ", remarks));
            if (!run.text.isEmpty()) {
                page.text(remarks.isEmpty() ? "wrote " : "; wrote ").add("q class=written", run.text);
            }
            page.close("p");
        }
    }

    private static void count(List<String> remarks, String what, Stream<Trial> trials, Function<Trial, ?> why) {
        Map<?, Long> counts = trials.collect(Collectors.groupingBy(why, LinkedHashMap::new, Collectors.counting()));
        if (!counts.isEmpty()) {
            remarks.add(what + ": "
                    + Text.list(counts.entrySet().stream()
                            .map(entry -> entry.getValue() + " (" + entry.getKey() + ")")
                            .toList()));
        }
    }

    private static Map<String, List<Run>> eachByItself(List<Run> runs) {
        Map<String, List<Run>> each = new LinkedHashMap<>();
        runs.forEach(run -> each.put(String.valueOf(run.number), List.of(run)));
        return each;
    }

    private void curve(Map<String, List<Run>> steps, String unit) {
        Map<String, Score> scores = new LinkedHashMap<>();
        steps.forEach((step, runs) -> scores.put(step.isEmpty() ? "undated" : step, Score.of(runs)));
        scores.values().removeIf(score -> score.accuracy().trials() == 0);
        if (scores.size() < 2) {
            return;
        }
        List<Accuracy> points = scores.values().stream().map(Score::accuracy).toList();
        Chart.Line line = new Chart.Line(
                "",
                IntStream.range(0, points.size()).asDoubleStream().toArray(),
                points.stream().mapToDouble(point -> 100 * point.share()).toArray(),
                points.stream().map(Accuracy::percentInterval).toList());
        page.figure(
                "Learning curve",
                new Chart.Lines(
                        unit,
                        "Accuracy, %",
                        List.copyOf(scores.keySet()),
                        100
                                * points.stream()
                                        .mapToDouble(Accuracy::chance)
                                        .average()
                                        .orElseThrow(),
                        List.of(new Chart.Panel("", List.of(line), List.of()))),
                "The decoder learns too, so a rise need not be the person's.");
    }
}
