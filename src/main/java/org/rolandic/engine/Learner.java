package org.rolandic.engine;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RunnableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Predictor;
import org.rolandic.decoding.Trial;
import org.rolandic.signal.Rows;
import org.rolandic.support.InputException;

/** Predicts each trial and then learns it. The live engine and every offline score go through this one class. */
public final class Learner {
    private Model model;
    private Predictor predictor;
    private @Nullable FutureTask<UnaryOperator<Model>> refit;

    public Learner(Model model) {
        this.model = model;
        predictor = model.predictor();
    }

    public Model model() {
        return model;
    }

    Predictor predictor() {
        return predictor;
    }

    public TrialResult finish(Epoch epoch, boolean adapt) {
        List<String> classes = model.classes();
        double[][] features = epoch.features();
        double[] p = features == null ? new double[] {Double.NaN} : predictor.trial(features);
        boolean usable = Rows.finite(p);
        p = usable ? p : Rows.filled(classes.size(), 1.0 / classes.size());
        boolean decided = p[Rows.argmax(p)] > 1.0 / classes.size() + 1e-12;
        int label = epoch.label() == null ? -1 : classes.indexOf(epoch.label());
        boolean adapted = adapt && usable && label >= 0;
        if (adapted) {
            become(model.learn(new Trial(requireNonNull(features), label, epoch.course()), epoch.windows()));
            planRefit(false);
        }
        return new TrialResult(
                epoch.time(),
                epoch.seconds(),
                epoch.label(),
                decided ? classes.get(Rows.argmax(p)) : null,
                byClass(classes, p),
                adapted,
                epoch.quality());
    }

    static Map<String, Double> byClass(List<String> classes, double[] p) {
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, p.length).forEach(k -> named.put(classes.get(k), p[k]));
        return Collections.unmodifiableMap(named);
    }

    private void become(Model next) {
        model = next;
        predictor = next.predictor();
    }

    /** Plans a refit if one is due and none is planned; if forced, one to all trials so far. */
    public void planRefit(boolean forced) {
        if (refit == null || forced) {
            refit = model.refit(forced).map(work -> new FutureTask<>(work::get)).orElse(null);
        }
    }

    /** The planned refit, which any thread may run. */
    @Nullable
    RunnableFuture<?> refit() {
        return refit;
    }

    /** Puts the planned refit to use, and runs it first if nobody has. It returns why it failed, if it did. */
    public Optional<String> adoptRefit() {
        FutureTask<UnaryOperator<Model>> planned = refit;
        refit = null;
        try {
            if (planned != null) {
                planned.run();
                become(planned.get().apply(model));
                planRefit(false);
            }
            return Optional.empty();
        } catch (ExecutionException | InterruptedException e) {
            return Optional.of("A refit of " + model.pipeline().method() + " failed, and the earlier fit runs on: "
                    + InputException.reason(e));
        }
    }
}
