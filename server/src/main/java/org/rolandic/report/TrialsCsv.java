package org.rolandic.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.engine.Decision;
import org.rolandic.engine.TrialResult;
import org.rolandic.evaluation.ResultsCsv;
import org.rolandic.support.Text;

/** One row for each trial. A value that does not apply is empty. */
final class TrialsCsv {
    private static final String HEADER = "person,day,file,run,run_name,trial,onset,seconds,label,predicted,correct,"
            + "p_label,p_predicted,choices,decision,seconds_to_decide,void,quality,adapted,model,method,feedback,"
            + "simulated\n";

    private TrialsCsv() {}

    static String of(List<Person> people) {
        StringBuilder csv = new StringBuilder(HEADER);
        for (Person person : people) {
            for (Run run : person.runs()) {
                for (int t = 0; t < run.trials.size(); t++) {
                    csv.append(row(run, t + 1, run.trials.get(t)));
                }
            }
        }
        return csv.toString();
    }

    private static String row(Run run, int number, Trial trial) {
        TrialResult result = trial.result();
        Decision decision = trial.firstDecision();
        boolean counts = trial.voided() == null;
        return Stream.of(
                        text(run.person.name),
                        text(run.file.day()),
                        text(run.file.name()),
                        run.number,
                        text(run.name),
                        number,
                        Text.format("%.3f", trial.onset()),
                        Text.format("%.3f", result.seconds()),
                        text(result.label()),
                        counts ? text(result.predicted()) : "",
                        trial.scored() && result.predicted() != null ? (result.credit() == 1 ? "1" : "0") : "",
                        counts ? probability(result, result.label()) : "",
                        counts ? probability(result, result.predicted()) : "",
                        result.p().isEmpty() ? "" : result.p().size(),
                        decision == null ? "" : text(decision.label()),
                        decision == null ? "" : Text.format("%.3f", decision.time() - result.time()),
                        text(trial.voided()),
                        counts ? text(result.quality()) : "",
                        run.decoding.spells() ? "" : truth(result.adapted()),
                        text(run.decoding.model()),
                        text(run.decoding.method()),
                        run.condition.feedback().name().toLowerCase(Locale.ROOT),
                        truth(run.condition.simulated()))
                .map(String::valueOf)
                .collect(Collectors.joining(",", "", "\n"));
    }

    private static String text(@Nullable String text) {
        return text == null ? "" : ResultsCsv.cell(text);
    }

    private static String probability(TrialResult result, @Nullable String label) {
        Double p = label == null ? null : result.p().get(label);
        return p == null ? "" : Text.format("%.6f", p);
    }

    /** As R and spreadsheets write it. */
    private static String truth(boolean value) {
        return value ? "TRUE" : "FALSE";
    }
}
