package org.rolandic.cli;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rolandic.engine.Tally;
import org.rolandic.evaluation.Summary;
import org.rolandic.support.Text;

/** What {@code evaluate} prints: the trials' predictions, then the control that the person would have had. */
final class SummaryText {
    private SummaryText() {}

    static String of(Summary summary) {
        int longest = summary.subjects().stream()
                .mapToInt(subject -> subject.name().length())
                .max()
                .orElse(0);
        String name = "%-" + (longest + 6) + "s";
        return trials(summary, name) + System.lineSeparator() + control(summary, name);
    }

    private static String trials(Summary summary, String name) {
        StringBuilder text = new StringBuilder(
                Text.format(name + " %7s %10s %9s %9s%n", "Folder", "Trials", "Undecided", "Accuracy", "Log loss"));
        for (Summary.Subject s : summary.subjects()) {
            text.append(Text.format(
                    name + " %7d %10d %8.1f%% %9.3f%s%n",
                    s.name(),
                    s.trials(),
                    s.undecided(),
                    100 * s.accuracy(),
                    s.logLoss(),
                    s.undecided() == 0 ? "" : whyUndecided(s)));
        }
        return text
                + Text.format(
                        "Accuracy %.1f%% (standard error %.1f, chance %.1f%%). Log loss %.3f (guessing %.3f). Calibration error %.3f.%n",
                        100 * summary.accuracy(),
                        100 * summary.standardError(),
                        100 * summary.chance(),
                        summary.logLoss(),
                        -Math.log(summary.chance()),
                        summary.calibrationError());
    }

    private static String whyUndecided(Summary.Subject subject) {
        return subject.whyUndecided().entrySet().stream()
                .map(reason -> reason.getKey() + " (" + reason.getValue() + ")")
                .collect(Collectors.joining(", ", "   undecided for ", ""));
    }

    private static String control(Summary summary, String name) {
        String row = name + " %8s %8s %7s %8s %9s %9s %10s%n";
        StringBuilder text = new StringBuilder(Text.format(
                row, "Control", "Windows", "Decided", "Right", "Seconds", "Bits/min", "Hits/min", "False/min"));
        summary.subjects().forEach(subject -> text.append(row(row, subject.name(), subject.control())));
        return text
                + row(row, "All", summary.control())
                + "Decided: trials whose evidence reached the threshold. Hits and false: decisions with the cues hidden.";
    }

    private static String row(String format, String name, Tally.Scores scores) {
        return Text.format(
                format,
                name,
                percent(scores.windowAccuracy()),
                percent(scores.decided()),
                percent(scores.right()),
                number(scores.secondsToDecide()),
                number(scores.bitsPerMinute()),
                number(scores.hitsPerMinute()),
                number(scores.falsePerMinute()));
    }

    private static String percent(@Nullable Double share) {
        return share == null ? "-" : Text.format("%.1f%%", 100 * share);
    }

    private static String number(@Nullable Double value) {
        return value == null ? "-" : Text.format("%.2f", value);
    }
}
