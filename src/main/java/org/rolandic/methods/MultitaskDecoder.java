package org.rolandic.methods;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Decoder;
import org.rolandic.decoding.Method;
import org.rolandic.decoding.Pipeline;
import org.rolandic.decoding.Trial;
import org.rolandic.learning.Data;
import org.rolandic.learning.Form;
import org.rolandic.learning.Gaussian;
import org.rolandic.learning.Loss;
import org.rolandic.learning.Multitask;
import org.rolandic.learning.Standardiser;
import org.rolandic.signal.Rows;

/** The thesis's family. Two classes have one head; more have one for each class against the rest. */
@JsonTypeName("multitask")
record MultitaskDecoder(Standardiser standardiser, List<Head> heads) implements Decoder {
    /** The rounds where the user sets lambda, as in the thesis's toolbox. */
    private static final int ROUNDS = 50;

    /** One two-class model. Its belief is null until the first label. */
    record Head(
            Multitask model,
            Multitask.Prior prior,
            @Nullable Gaussian belief) {
        double[] mean() {
            return belief == null ? prior.mean().values() : belief.mean(0);
        }
    }

    static Method.Trainer trainer(Loss loss, boolean decomposed) {
        return (pipeline, classes, tasks) -> {
            int size = Arrays.stream(pipeline.features().newWindow())
                    .mapToInt(block -> block.length)
                    .sum();
            List<double[]> all = tasks.stream()
                    .flatMap(List::stream)
                    .map(trial -> Rows.concat(trial.features()))
                    .toList();
            Standardiser standardiser = Standardiser.of(all.isEmpty() ? List.of(new double[size]) : all);
            Form form = form(pipeline, size, decomposed);
            Decoder.requireAdaptable(decomposed ? 0 : size);
            List<Head> heads = new ArrayList<>();
            for (int label : Heads.labels(classes)) {
                List<Data> data = data(standardiser, form, tasks, classes, label);
                Multitask model = pipeline.lambda() > 0
                        ? new Multitask(form, loss, pipeline.lambda(), ROUNDS)
                        : Multitask.tuned(form, loss, data);
                Multitask.Prior start = decomposed && pipeline.init() == Pipeline.Init.POOLED && !data.isEmpty()
                        ? model.pooledStart(data)
                        : model.start();
                heads.add(new Head(model, data.isEmpty() ? start : model.train(start, data), null));
            }
            return new MultitaskDecoder(standardiser, heads);
        };
    }

    /** The form of standardised features followed by a constant: one, or one per channel. */
    static Form form(Pipeline pipeline, int features, boolean decomposed) {
        return decomposed
                ? new Form(features + pipeline.channelCount(), pipeline.channelCount())
                : new Form(features + 1, 0);
    }

    /** Small, because a bias that learns quickly only chases the order of the cues. */
    static double constant(Form form) {
        return 0.1 / Math.sqrt(Math.max(1, form.channels()));
    }

    private static double[] input(Standardiser standardiser, Form form, double[] x) {
        double[] input = Rows.filled(form.size(), constant(form));
        standardiser.apply(x, input);
        return input;
    }

    private static List<Data> data(
            Standardiser standardiser, Form form, List<List<Trial>> tasks, int classes, int label) {
        return tasks.stream()
                .map(task -> Trial.data(task, classes, x -> input(standardiser, form, Rows.concat(x)))
                        .against(label))
                .toList();
    }

    private int classes() {
        return Math.max(2, heads.size());
    }

    private Decoder map(BiFunction<Head, Integer, Head> withLabel) {
        int[] labels = Heads.labels(classes());
        return new MultitaskDecoder(
                standardiser,
                IntStream.range(0, labels.length)
                        .mapToObj(h -> withLabel.apply(heads.get(h), labels[h]))
                        .toList());
    }

    @Override
    public Decoder extend(Pipeline pipeline, List<List<Trial>> tasks) {
        return map((head, label) -> new Head(
                head.model(),
                head.model().train(head.prior(), data(standardiser, head.model().form(), tasks, classes(), label)),
                null));
    }

    @Override
    public Scorer scorer(Pipeline pipeline) {
        Multitask model = heads.get(0).model();
        double[] input = Rows.filled(model.form().size(), constant(model.form()));
        double scale = model.loss() == Loss.LOGISTIC ? 0.5 : 1;
        return (features, scores) -> {
            for (int b = 0, at = 0; b < features.length; at += features[b++].length) {
                System.arraycopy(features[b], 0, input, at, features[b].length);
            }
            standardiser.apply(input, input);
            for (int h = 0; h < heads.size(); h++) {
                Heads.put(scores[0], h, scale * model.form().value(heads.get(h).mean(), input));
            }
        };
    }

    @Override
    public Decoder learn(Pipeline pipeline, Trial trial) {
        return map((head, label) -> {
            Multitask model = head.model();
            Gaussian belief = head.belief();
            Gaussian before = belief == null
                    ? model.belief(head.prior())
                    : belief.forget(pipeline.forget(), () -> model.belief(head.prior()));
            return new Head(
                    model,
                    head.prior(),
                    model.learn(
                            before,
                            input(standardiser, model.form(), Rows.concat(trial.features())),
                            trial.label() == label ? 1 : -1));
        });
    }

    @Override
    public double[] weights(Pipeline pipeline, double[] shares) {
        double[] squares = new double[standardiser.mean().values().length];
        heads.forEach(head -> Rows.addSquares(squares, head.model().form().expand(head.mean())));
        return squares;
    }
}
