package org.rolandic.methods;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.rolandic.decoding.Decoder;
import org.rolandic.decoding.Method;
import org.rolandic.decoding.Pipeline;
import org.rolandic.decoding.Setting;
import org.rolandic.decoding.Trial;
import org.rolandic.learning.Data;
import org.rolandic.support.Packed;

/**
 * A method without an incremental update, which is fitted afresh to all trials.
 *
 * @param twoClass whether it needs one head for each class against the rest
 * @param slow whether it is refitted only when the trials have grown by a share
 * @param penalised whether it reads {@code lambda}
 * @param summary what it keeps of the training tasks
 */
record Fitter(
        boolean twoClass,
        boolean slow,
        boolean penalised,
        BiFunction<Pipeline, List<Data>, List<Packed>> summary,
        Fit fit)
        implements Method.Trainer {
    interface Fit {
        Classifier to(Pipeline pipeline, Data data, List<Packed> summary);
    }

    static Fitter ofAnyClasses(BiFunction<Pipeline, Data, Classifier> fit) {
        return new Fitter(
                false,
                false,
                false,
                (pipeline, tasks) -> List.of(),
                (pipeline, data, summary) -> fit.apply(pipeline, data));
    }

    static Fitter ofTwoClasses(BiFunction<Pipeline, Data, Classifier> fit) {
        Fitter any = ofAnyClasses(fit);
        return new Fitter(true, false, false, any.summary, any.fit);
    }

    /** A two-class method that draws on other subjects. Without any, the user's own trials stand in for them. */
    static Fitter ofTransfer(BiFunction<Pipeline, List<Data>, List<Packed>> summary, Fit fit) {
        return new Fitter(
                true,
                true,
                false,
                summary,
                (pipeline, data, kept) ->
                        fit.to(pipeline, data, kept.isEmpty() ? summary.apply(pipeline, List.of(data)) : kept));
    }

    Fitter slowly() {
        return new Fitter(twoClass, true, penalised, summary, fit);
    }

    Fitter withPenalty() {
        return new Fitter(twoClass, slow, true, summary, fit);
    }

    @Override
    public Set<Setting> reads() {
        return penalised
                ? Set.of(Setting.FORGET, Setting.TRIALS, Setting.LAMBDA)
                : Set.of(Setting.FORGET, Setting.TRIALS);
    }

    @Override
    public Decoder train(Pipeline pipeline, int classes, List<List<Trial>> tasks) {
        return RefitDecoder.train(this, pipeline, classes, tasks);
    }
}
