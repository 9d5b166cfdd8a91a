package org.rolandic.paradigm;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rolandic.support.InputException;

/** Names the best of the models that the earlier runs tried with independent cues, if any is above chance. */
@JsonTypeName("recommend")
public final class RecommendPlan extends Plan {
    private static final double MOST_FALSE_VERDICTS = 0.05;

    /**
     * One model's result.
     *
     * @param p the chance of doing as well by guessing, times the number of models tried (Bonferroni)
     */
    record Tried(String model, int hits, int trials, double p) {}

    record Verdict(@Nullable String recommended, String verdict, List<Tried> tried) {}

    static Verdict judge(List<Attempts> attempts) {
        InputException.require(!attempts.isEmpty(), "`recommend` needs earlier cursor runs with `order: independent`");
        List<Tried> tried = attempts.stream()
                .map(each -> new Tried(
                        each.model(), each.hits(), each.trials(), Math.min(1, each.byChance() * attempts.size())))
                .toList();
        Tried best = Collections.min(tried, Comparator.comparingDouble(Tried::p));
        String hits = tried.stream()
                .map(each -> each.model() + " " + each.hits() + " of " + each.trials())
                .collect(Collectors.joining(", "));
        return best.p() <= MOST_FALSE_VERDICTS
                ? new Verdict(best.model(), "Use " + best.model() + ": it is above chance. Hits: " + hits + ".", tried)
                : new Verdict(null, "No model is above chance today. Hits: " + hits + ".", tried);
    }

    @Override
    protected Task task(Stage stage) {
        Verdict verdict = judge(stage.attempts());
        return new Task() {
            @Override
            public void begin() {
                stage.finish();
            }

            @Override
            public void wake() {}

            @Override
            public View view() {
                return View.of("verdict", verdict);
            }
        };
    }
}
