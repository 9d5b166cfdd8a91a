package org.rolandic.methods;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rolandic.decoding.Decoder;
import org.rolandic.decoding.Methods;
import org.rolandic.decoding.Pipeline;
import org.rolandic.decoding.Trial;
import org.rolandic.learning.Data;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/**
 * Keeps the trials for a {@link Fitter}, and its newest fit.
 *
 * @param summaries what each head keeps of the training tasks
 * @param pooled training trials that every refit uses
 * @param own the user's newest trials
 * @param fresh how many of those the fit has not seen
 * @param fits one for each head, or none
 */
@JsonTypeName("refit")
record RefitDecoder(
        int classes,
        List<List<Packed>> summaries,
        List<KeptTrial> pooled,
        List<KeptTrial> own,
        int fresh,
        List<Fit> fits)
        implements Decoder {
    private static final int MOST_OWN = 400;
    private static final int MOST_IN_SLOW_FIRST_FIT = 200;
    private static final int FEWEST_PER_CLASS = 2;

    /** A fit to other people gives way once each class has this many of the user's own trials. */
    private static final int FEWEST_TO_REPLACE = 5;

    private static final double SLOW_GROWTH = 0.15;

    /** A classifier, and the usual size of its scores on the trials that it was fitted to. */
    record Fit(Classifier classifier, double scale) {
        static Fit of(Classifier classifier, Data data) {
            Fit unit = new Fit(classifier, 1);
            double squares = data.x().stream()
                    .map(unit::scores)
                    .mapToDouble(z -> Rows.dot(z, z) / z.length)
                    .average()
                    .orElseThrow();
            if (!Double.isFinite(squares)) {
                throw new ArithmeticException("its scores are not finite");
            }
            return new Fit(classifier, squares > 0 ? Math.sqrt(squares) : 1);
        }

        double[] scores(double[] x) {
            double[] scores = classifier.scores(x);
            return Rows.times(Rows.minus(scores, Rows.filled(scores.length, Rows.mean(scores))), 1 / scale);
        }
    }

    static Decoder train(Fitter fitter, Pipeline pipeline, int classes, List<List<Trial>> tasks) {
        List<Data> complete = tasks.stream()
                .map(task -> Trial.data(task, classes, Rows::concat))
                .filter(task -> task.fewest() >= FEWEST_PER_CLASS)
                .toList();
        List<List<Packed>> summaries = views(fitter, classes).stream()
                .map(view -> complete.isEmpty()
                        ? List.<Packed>of()
                        : fitter.summary()
                                .apply(pipeline, complete.stream().map(view).toList()))
                .toList();
        List<KeptTrial> all = pipeline.trials() == Pipeline.Trials.OWN
                ? List.of()
                : tasks.stream().flatMap(List::stream).map(KeptTrial::of).toList();
        boolean pool = pipeline.trials() == Pipeline.Trials.POOLED;
        RefitDecoder unfitted = new RefitDecoder(
                classes,
                summaries,
                pool ? all : List.of(),
                !pool && tasks.size() == 1 ? newest(all, MOST_OWN) : List.of(),
                0,
                List.of());
        Data data = unfitted.data(all);
        int stride = fitter.slow() && !pool && tasks.size() > 1 ? 1 + all.size() / MOST_IN_SLOW_FIRST_FIT : 1;
        int[] place = data.placesInClass();
        return data.fewest() < FEWEST_PER_CLASS
                ? unfitted
                : unfitted.with(
                        unfitted.fit(
                                fitter,
                                pipeline,
                                data.select(i -> place[i] < FEWEST_PER_CLASS || place[i] % stride == 0)),
                        0);
    }

    private static List<UnaryOperator<Data>> views(Fitter fitter, int classes) {
        return fitter.twoClass()
                ? Arrays.stream(Heads.labels(classes))
                        .<UnaryOperator<Data>>mapToObj(label -> data -> data.against(label))
                        .toList()
                : List.of(UnaryOperator.identity());
    }

    private static List<KeptTrial> newest(List<KeptTrial> trials, int most) {
        return List.copyOf(trials.subList(Math.max(0, trials.size() - most), trials.size()));
    }

    private Data data(List<KeptTrial> trials) {
        return KeptTrial.data(trials, classes);
    }

    private List<Fit> fit(Fitter fitter, Pipeline pipeline, Data data) {
        List<UnaryOperator<Data>> views = views(fitter, classes);
        return IntStream.range(0, views.size())
                .mapToObj(h -> Fit.of(fitter.fit().to(pipeline, views.get(h).apply(data), summaries.get(h)), data))
                .toList();
    }

    private RefitDecoder with(List<Fit> newFits, int seen) {
        return new RefitDecoder(classes, summaries, pooled, own, fresh - seen, newFits);
    }

    @Override
    public Decoder learn(Pipeline pipeline, Trial trial) {
        int most = (int) Math.min(MOST_OWN, Math.max(FEWEST_TO_REPLACE * 2.0 * classes, 1 / pipeline.forget()));
        return new RefitDecoder(
                classes,
                summaries,
                pooled,
                newest(
                        Stream.concat(own.stream(), Stream.of(KeptTrial.of(trial)))
                                .toList(),
                        most),
                fresh + 1,
                fits);
    }

    @Override
    public Optional<Supplier<UnaryOperator<Decoder>>> refit(Pipeline pipeline, boolean forced) {
        Fitter fitter = (Fitter) Methods.named(pipeline.method()).trainer();
        Data data = data(Stream.concat(pooled.stream(), own.stream()).toList());
        boolean borrowed = !fits.isEmpty() && fresh == own.size() && !forced;
        boolean grown = forced || !(fitter.slow() || !pooled.isEmpty()) || fresh >= SLOW_GROWTH * own.size();
        if (fresh == 0 || !grown || data.fewest() < (borrowed ? FEWEST_TO_REPLACE : FEWEST_PER_CLASS)) {
            return Optional.empty();
        }
        return Optional.of(() -> {
            List<Fit> newFits = fit(fitter, pipeline, data);
            return later -> ((RefitDecoder) later).with(newFits, fresh);
        });
    }

    @Override
    public Scorer scorer(Pipeline pipeline) {
        return (features, scores) -> {
            double[] x = Rows.concat(features);
            Arrays.fill(scores[0], 0);
            for (int h = 0; h < fits.size(); h++) {
                double[] z = fits.get(h).scores(x);
                if (fits.size() > 1) {
                    Heads.put(scores[0], h, z[1]);
                } else {
                    Arrays.setAll(scores[0], k -> Heads.bounded(z[k]));
                }
            }
        };
    }

    @Override
    public double[] weights(Pipeline pipeline, double[] shares) {
        double[] weights = Rows.concat(pipeline.features().newWindow());
        fits.forEach(fit -> Rows.addScaled(weights, 1, fit.classifier().weights(weights.length)));
        return weights;
    }
}
