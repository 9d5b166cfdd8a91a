package org.rolandic.methods;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Decoder;
import org.rolandic.decoding.Pipeline;
import org.rolandic.decoding.Trial;
import org.rolandic.learning.Data;
import org.rolandic.learning.Form;
import org.rolandic.learning.Gaussian;
import org.rolandic.learning.Loss;
import org.rolandic.learning.Multitask;
import org.rolandic.learning.Standardiser;
import org.rolandic.signal.Rows;
import org.rolandic.support.Text;

/**
 * The thesis's family. Two classes have one head; more have one for each class against the rest.
 *
 * @param leftOut the tasks, counted from zero in the order given, that were too near chance for the prior
 * @param sessions null unless the prior is retrained
 */
@JsonTypeName("multitask")
record MultitaskDecoder(
        Standardiser standardiser,
        List<Head> heads,
        @Nullable List<Integer> leftOut,
        @Nullable Sessions sessions) implements Decoder {
    /** With more tasks than this, one more hardly changes the best settings, and choosing them is slow. */
    private static final int MOST_RETUNED = 8;

    private static final int FEWEST_PER_CLASS = 3;

    /** One two-class model. Its belief is null until the first label. */
    record Head(
            Multitask model,
            Multitask.Prior prior,
            @Nullable Gaussian belief) {
        double[] mean() {
            return belief == null ? prior.mean().values() : belief.mean(0);
        }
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

    static List<Data> inputs(Standardiser standardiser, Form form, List<Data> tasks, int label) {
        return tasks.stream()
                .map(task -> task.map(x -> input(standardiser, form, x)).against(label))
                .toList();
    }

    private int classes() {
        return Math.max(2, heads.size());
    }

    private List<Head> map(BiFunction<Head, Integer, Head> withLabel) {
        int[] labels = Heads.labels(classes());
        return IntStream.range(0, labels.length)
                .mapToObj(h -> withLabel.apply(heads.get(h), labels[h]))
                .toList();
    }

    @Override
    public Decoder extend(Pipeline pipeline, List<List<Trial>> tasks) {
        List<Data> added = tasks.stream()
                .map(task -> Trial.data(task, classes(), Rows::concat))
                .toList();
        if (sessions != null) {
            return retrained(pipeline, sessions.followedBy(added, classes()));
        }
        List<Integer> left = new ArrayList<>(requireNonNullElse(leftOut, List.of()));
        List<Data> kept = new ArrayList<>();
        for (Data task : added) {
            if (MultitaskTrainer.aboveChance(pipeline, task)) {
                kept.add(task);
            } else {
                left.add(heads.get(0).prior().tasks().size() + left.size() + kept.size());
            }
        }
        return new MultitaskDecoder(
                standardiser,
                map((head, label) -> new Head(
                        head.model(),
                        kept.isEmpty()
                                ? head.prior()
                                : head.model()
                                        .train(
                                                head.prior(),
                                                inputs(
                                                        standardiser,
                                                        head.model().form(),
                                                        kept,
                                                        label)),
                        null)),
                left.isEmpty() ? null : left,
                null);
    }

    @Override
    public Decoder nextSession(Pipeline pipeline) {
        if (sessions == null) {
            return this;
        }
        Data last = KeptTrial.data(sessions.current(), classes());
        return last.fewest() < FEWEST_PER_CLASS
                ? this
                : retrained(pipeline, sessions.followedBy(List.of(last), classes()));
    }

    private Decoder retrained(Pipeline pipeline, List<Data> tasks) {
        Multitask model = heads.get(0).model();
        return new MultitaskTrainer(model.loss(), model.form().channels() > 0)
                .train(
                        pipeline,
                        classes(),
                        tasks,
                        tasks.size() > MOST_RETUNED
                                        && heads.get(0).prior().tasks().size() >= MOST_RETUNED
                                ? heads.stream().map(Head::model).toList()
                                : List.of());
    }

    @Override
    public List<String> notes() {
        return leftOut == null
                ? List.of()
                : List.of("Left out of the prior as near chance, counting the folders or sessions from 1: "
                        + Text.list(leftOut.stream().map(task -> task + 1).toList()));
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
        List<Head> adapted = map((head, label) -> {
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
        return new MultitaskDecoder(standardiser, adapted, leftOut, sessions == null ? null : sessions.with(trial));
    }

    @Override
    public double[] weights(Pipeline pipeline, double[] shares) {
        double[] squares = new double[standardiser.mean().values().length];
        heads.forEach(head -> Rows.addSquares(squares, head.model().form().expand(head.mean())));
        return squares;
    }

    @Override
    public List<double[]> signedWeights(double[] shares) {
        List<double[]> weights = heads.stream()
                .map(head -> head.model().form().expand(head.mean()))
                .toList();
        return heads.size() == 1 ? List.of(Rows.times(weights.get(0), -1), weights.get(0)) : weights;
    }
}
