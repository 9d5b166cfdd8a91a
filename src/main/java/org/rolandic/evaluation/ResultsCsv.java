package org.rolandic.evaluation;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rolandic.engine.Tally;
import org.rolandic.support.Text;

/** A benchmark's rows as CSV. */
public final class ResultsCsv {
    private ResultsCsv() {}

    public static String of(List<Benchmark.Row> rows) {
        StringBuilder csv = new StringBuilder(
                "dataset,subject,method,protocol,calibration,trials,undecided,accuracy,auc,kappa,log_loss,open_to_eyes,"
                        + "window_accuracy,decided,right,seconds_to_decide,bits_per_minute,hits_per_minute,false_per_minute\n");
        for (Benchmark.Row row : rows) {
            Scores s = row.scores();
            csv.append(Text.format(
                    "%s,%s,%s,%s,%d,%d,%d,%.6f,%.6f,%.6f,%.6f,%b,%s\n",
                    cell(row.dataset()),
                    cell(row.subject()),
                    cell(row.method()),
                    row.protocol().label(),
                    row.calibration(),
                    s.trials(),
                    s.undecided(),
                    s.accuracy(),
                    s.auc(),
                    s.kappa(),
                    s.logLoss(),
                    row.openToEyes(),
                    control(requireNonNullElse(row.tally(), Tally.NONE).scores())));
        }
        return csv.toString();
    }

    /** A score that has nothing to be taken from is an empty cell. */
    private static String control(Tally.Scores s) {
        return Stream.of(
                        s.windowAccuracy(),
                        s.decided(),
                        s.right(),
                        s.secondsToDecide(),
                        s.bitsPerMinute(),
                        s.hitsPerMinute(),
                        s.falsePerMinute())
                .map(value -> value == null ? "" : Text.format("%.6f", value))
                .collect(Collectors.joining(","));
    }

    /** A spreadsheet would run a cell that begins like a formula, so that gets an apostrophe in front. */
    public static String cell(String text) {
        String inert = text.matches("(?s)[=+@\\t\\r-].*") ? "'" + text : text;
        return inert.matches("(?s).*[\",;\\r\\n].*") ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
