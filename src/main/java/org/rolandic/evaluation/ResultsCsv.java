package org.rolandic.evaluation;

import java.util.List;
import org.rolandic.support.Text;

/** A benchmark's rows as CSV. */
public final class ResultsCsv {
    private ResultsCsv() {}

    public static String of(List<Benchmark.Row> rows) {
        StringBuilder csv = new StringBuilder(
                "dataset,subject,method,protocol,calibration,trials,undecided,accuracy,auc,kappa,log_loss,open_to_eyes\n");
        for (Benchmark.Row row : rows) {
            Scores s = row.scores();
            csv.append(Text.format(
                    "%s,%s,%s,%s,%d,%d,%d,%.6f,%.6f,%.6f,%.6f,%b\n",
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
                    row.openToEyes()));
        }
        return csv.toString();
    }

    /** A spreadsheet would run a cell that begins like a formula, so that gets an apostrophe in front. */
    public static String cell(String text) {
        String inert = text.matches("(?s)[=+@\\t\\r-].*") ? "'" + text : text;
        return inert.matches("(?s).*[\",;\\r\\n].*") ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
