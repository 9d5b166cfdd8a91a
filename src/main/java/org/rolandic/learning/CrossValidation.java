package org.rolandic.learning;

import java.util.List;
import java.util.function.Function;
import org.rolandic.signal.Rows;

/** Chooses a setting inside the training data. */
public final class CrossValidation {
    private CrossValidation() {}

    /** Gives one score per class; the highest wins. */
    public interface Scorer {
        double[] scores(double[] x);
    }

    /** The share of held-out vectors that are classified rightly; zero if a class has too few to tell. */
    public static double accuracy(Data data, int folds, Function<Data, Scorer> fit) {
        return hits(data, folds, List.of(fit), part -> candidate -> candidate.apply(part))[0] / data.size();
    }

    /**
     * Fits with the candidate that classifies most held-out vectors rightly, the first of equals. The fit has two
     * steps, so that work that no candidate changes is done once per fold.
     */
    public static <H, S extends Scorer> S fitBest(
            Data data, int folds, List<H> candidates, Function<Data, Function<H, S>> fit) {
        int best = candidates.size() > 1 ? Rows.argmax(hits(data, folds, candidates, fit)) : 0;
        return fit.apply(data).apply(candidates.get(best));
    }

    private static <H, S extends Scorer> double[] hits(
            Data data, int folds, List<H> candidates, Function<Data, Function<H, S>> fit) {
        int count = Math.min(folds, data.fewest());
        double[] hits = new double[candidates.size()];
        int[] fold = data.folds(count);
        for (int f = 0; f < count && data.fewest() > 2; f++) {
            int held = f;
            Function<H, S> prepared = fit.apply(data.select(i -> fold[i] != held));
            Data test = data.select(i -> fold[i] == held);
            for (int c = 0; c < hits.length; c++) {
                S scorer = prepared.apply(candidates.get(c));
                for (int i = 0; i < test.size(); i++) {
                    hits[c] += Rows.argmax(scorer.scores(test.x().get(i))) == test.labels()[i] ? 1 : 0;
                }
            }
        }
        return hits;
    }
}
