package org.rolandic.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.rolandic.learning.Data;
import org.rolandic.learning.Lda;
import org.rolandic.learning.Linear;

/** Asks whether a decoder's output tells the classes apart beyond what the eyes and the muscles tell. */
final class Confounds {
    private static final int FEWEST_OF_A_CLASS = 7;
    private static final int FOLDS = 10;
    private static final double SIGNIFICANT = 0.05;
    private static final double MOST_DEVIATIONS = 4;

    /** The probabilities are the decoder's, in the order of the classes. */
    private record Trial(int label, double[] p, Artefacts.Measures measures) {}

    /**
     * What was found. An accuracy is null where it could not be measured.
     *
     * @param p the one-sided p-value of the decoder's output against the cue, given the artefacts; or NaN
     */
    record Finding(
            Verdict verdict,
            @Nullable Accuracy decoder,
            @Nullable Accuracy eyes,
            @Nullable Accuracy muscle,
            double p) {}

    final Artefacts artefacts;
    private final Decoding decoding;
    private final List<Trial> trials = new ArrayList<>();

    Confounds(Artefacts artefacts, Decoding decoding) {
        this.artefacts = artefacts;
        this.decoding = decoding;
    }

    void add(int label, double[] p, Artefacts.Measures measures) {
        trials.add(new Trial(label, p, measures));
    }

    Finding find() {
        Data output = data(Trial::p);
        if (output.fewest() < FEWEST_OF_A_CLASS) {
            return new Finding(Verdict.TOO_FEW, null, null, null, Double.NaN);
        }
        Data eyes = tamed(data(trial -> trial.measures().eyes()));
        Data muscle = tamed(data(trial -> trial.measures().muscle()));
        Data odds =
                output.map(p -> Arrays.stream(p).map(v -> Math.log(v + 1e-300)).toArray());
        // Fitted to all trials: the noise of cross-validation would leave part of an artefact unaccounted for.
        double p = PartialRanks.pValue(
                odds,
                Stream.of(eyes, muscle)
                        .filter(measures -> measures.dimension() > 0)
                        .map(measures -> measures.map(Lda.shrunk(measures)::scores))
                        .toList());
        Accuracy byEyes = scoredAlone(eyes);
        Accuracy byMuscle = scoredAlone(muscle);
        Accuracy decoder = accuracy(output);
        boolean control = decoder.aboveChance() || PartialRanks.pValue(odds, List.of()) < SIGNIFICANT;
        return new Finding(verdict(control, p < SIGNIFICANT, byEyes, byMuscle), decoder, byEyes, byMuscle, p);
    }

    /**
     * A decoder that can read an artefact is never cleared: it may read it better than the plain measures here do, and
     * would then pass the test.
     */
    private Verdict verdict(boolean control, boolean remains, @Nullable Accuracy eyes, @Nullable Accuracy muscle) {
        boolean unexplained = control && !remains;
        boolean byEyes = eyes != null && eyes.aboveChance() && (decoding.openToEyes() || unexplained);
        boolean byMuscle = muscle != null && muscle.aboveChance() && (decoding.openToMuscle() || unexplained);
        if (byEyes || byMuscle) {
            return byEyes ? Verdict.EYES : Verdict.MUSCLE;
        } else if (!control) {
            return Verdict.NO_CONTROL;
        } else if (eyes == null || muscle == null) {
            return eyes == null ? Verdict.NO_EYES : Verdict.NO_MUSCLE;
        } else if (decoding.openToEyes() || decoding.openToMuscle()) {
            return Verdict.OPEN;
        }
        return remains ? Verdict.BRAIN : Verdict.WEAK;
    }

    private Data data(Function<Trial, double[]> row) {
        return new Data(
                trials.stream().map(row).toList(),
                trials.stream().mapToInt(Trial::label).toArray(),
                decoding.classes().size());
    }

    /** The accuracy of a shrunk LDA, cross-validated; null without a measure. */
    private static @Nullable Accuracy scoredAlone(Data data) {
        if (data.dimension() == 0) {
            return null;
        }
        int[] folds = data.folds(FOLDS);
        List<Linear> fits = IntStream.range(0, FOLDS)
                .mapToObj(fold -> Lda.shrunk(data.select(t -> folds[t] != fold)))
                .toList();
        return accuracy(new Data(
                IntStream.range(0, data.size())
                        .mapToObj(t -> fits.get(folds[t]).scores(data.x().get(t)))
                        .toList(),
                data.labels(),
                data.classes()));
    }

    /** Without outliers, and without the measures that never vary. */
    private static Data tamed(Data measures) {
        List<double[]> columns = IntStream.range(0, measures.dimension())
                .mapToObj(
                        i -> tamed(measures.x().stream().mapToDouble(x -> x[i]).toArray()))
                .filter(column -> StatUtils.variance(column) > 0)
                .toList();
        return new Data(
                IntStream.range(0, measures.size())
                        .mapToObj(t -> columns.stream().mapToDouble(c -> c[t]).toArray())
                        .toList(),
                measures.labels(),
                measures.classes());
    }

    /** Centres on the median and cuts outliers, so that one blink or jolt cannot hide what the other trials show. */
    private static double[] tamed(double[] values) {
        double[] valid = Arrays.stream(values).filter(Double::isFinite).toArray();
        double median = StatUtils.percentile(valid, 50);
        double limit = MOST_DEVIATIONS
                * 1.4826
                * StatUtils.percentile(
                        Arrays.stream(valid).map(v -> Math.abs(v - median)).toArray(), 50);
        return Arrays.stream(values)
                .map(v -> Double.isFinite(v) ? Math.max(-limit, Math.min(limit, v - median)) : 0)
                .toArray();
    }

    private static Accuracy accuracy(Data scores) {
        double right = IntStream.range(0, scores.size())
                .mapToDouble(t -> {
                    double[] x = scores.x().get(t);
                    double best = StatUtils.max(x);
                    return x[scores.labels()[t]] < best
                            ? 0
                            : 1.0 / Arrays.stream(x).filter(v -> v == best).count();
                })
                .sum();
        return Accuracy.of(right, IntStream.of(scores.labels()).boxed().toList(), 1.0 / scores.classes());
    }
}
