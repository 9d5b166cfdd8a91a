package org.rolandic.methods;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.rolandic.decoding.Decoder;
import org.rolandic.decoding.Method;
import org.rolandic.decoding.Pipeline;
import org.rolandic.decoding.Setting;
import org.rolandic.decoding.Trial;
import org.rolandic.learning.CrossValidation;
import org.rolandic.learning.Data;
import org.rolandic.learning.Form;
import org.rolandic.learning.Lda;
import org.rolandic.learning.Loss;
import org.rolandic.learning.Multitask;
import org.rolandic.learning.MultitaskTuning;
import org.rolandic.learning.Standardiser;
import org.rolandic.signal.Rows;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Learns the prior of a {@link MultitaskDecoder}. */
record MultitaskTrainer(Loss loss, boolean decomposed) implements Method.Trainer {
    private static final int SCREENING_FOLDS = 5;

    @Override
    public Set<Setting> reads() {
        Set<Setting> settings = EnumSet.complementOf(EnumSet.of(Setting.TRIALS, Setting.INIT));
        if (decomposed) {
            settings.add(Setting.INIT);
        }
        return settings;
    }

    @Override
    public Decoder train(Pipeline pipeline, int classes, List<List<Trial>> tasks) {
        List<Data> all = tasks.stream()
                .map(task -> Trial.data(task, classes, Rows::concat))
                .toList();
        InputException.require(
                all.isEmpty() || all.stream().anyMatch(task -> aboveChance(pipeline, task)),
                "No folder reaches the `leastAccuracy` of "
                        + Text.number(pipeline.priorSettings().leastAccuracy()) + ", so none is left for a prior");
        return train(pipeline, classes, all, List.of());
    }

    /** Fiebig et al. (2016) leave people who are near chance out of the prior. Here a task's own shrinkage LDA judges. */
    static boolean aboveChance(Pipeline pipeline, Data task) {
        double least = pipeline.priorSettings().leastAccuracy();
        return least == 0
                || CrossValidation.accuracy(task.map(Standardiser.of(task.x())::apply), SCREENING_FOLDS, Lda::shrunk)
                        >= least;
    }

    /** With settings for each head, or none to choose them. */
    MultitaskDecoder train(Pipeline pipeline, int classes, List<Data> all, List<Multitask> settings) {
        List<Integer> leftOut = IntStream.range(0, all.size())
                .filter(t -> !aboveChance(pipeline, all.get(t)))
                .boxed()
                .toList();
        List<Data> tasks = IntStream.range(0, all.size())
                .filter(t -> !leftOut.contains(t))
                .mapToObj(all::get)
                .toList();
        int size = Rows.concat(pipeline.features().newWindow()).length;
        Decoder.requireAdaptable(decomposed ? 0 : size);
        Standardiser standardiser = Standardiser.of(
                tasks.isEmpty() ? List.of(new double[size]) : Data.pooled(tasks).x());
        Form form = MultitaskDecoder.form(pipeline, size, decomposed);
        MultitaskTuning tuning = new MultitaskTuning(
                form,
                loss,
                pipeline.init() == Pipeline.Init.POOLED,
                pipeline.lambda(),
                pipeline.priorSettings().adaptLambda());
        List<MultitaskDecoder.Head> heads = new ArrayList<>();
        for (int label : Heads.labels(classes)) {
            List<Data> data = MultitaskDecoder.inputs(standardiser, form, tasks, label);
            Multitask model = settings.isEmpty() ? tuning.best(data) : settings.get(heads.size());
            heads.add(new MultitaskDecoder.Head(model, tuning.train(model, data), null));
        }
        return new MultitaskDecoder(
                standardiser,
                heads,
                leftOut.isEmpty() ? null : leftOut,
                pipeline.priorSettings().retrain() ? Sessions.of(all) : null);
    }
}
