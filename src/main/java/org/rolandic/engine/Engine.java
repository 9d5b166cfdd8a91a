package org.rolandic.engine;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.RunnableFuture;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.features.FeatureSpec;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;
import org.rolandic.support.Internal;
import org.rolandic.support.Stable;
import org.rolandic.support.Text;

/**
 * Turns chunks and markers into probabilities, and adapts after each labelled trial. One thread uses it. Its time is
 * the sample count, so the same input gives the same output however it is chunked and however fast it comes.
 */
@Stable
public final class Engine {
    @Internal
    public static final double USUAL_THRESHOLD = 0.9;

    /** Receives the results, on the thread that called the engine. */
    @Stable
    public interface Listener {
        default void window(Window window) {}

        default void trial(TrialResult trial) {}

        default void decision(Decision decision) {}

        /** Something that the operator should know. */
        default void notice(String message) {}

        /** A trial has begun. */
        @Internal
        default void cue(@Nullable String label) {}

        /** A window's features are done, and its decoding begins. */
        @Internal
        default void featuresReady() {}
    }

    private final Listener listener;
    private final FrontEnd frontEnd;
    private final double threshold;
    private final boolean refitsInline;
    private Learner learner;
    private Accumulator accumulator;
    private Window window;
    private long seq;
    private boolean adapting = true;
    private boolean endAtDecision;

    /** An engine that refits, for methods that need it, before the call that ends a trial returns. */
    public Engine(Model model, Mapping mapping, Listener listener) {
        this(model, mapping, listener, USUAL_THRESHOLD, true);
    }

    /** Without {@code refitsInline}, the host runs each {@link #refit} elsewhere and then calls {@link #adoptRefit}. */
    @Internal
    public Engine(Model model, Mapping mapping, Listener listener, double threshold, boolean refitsInline) {
        this.listener = listener;
        this.threshold = threshold;
        this.refitsInline = refitsInline;
        frontEnd = new FrontEnd(model.pipeline(), model.classes(), mapping, true, new Stages());
        learner = new Learner(model);
        accumulator = new Accumulator(model.classes().size());
        window = new Window(model);
    }

    /**
     * Starts a stream, whose samples count from zero. What was learned is kept.
     *
     * @throws InputException if the model cannot run on it; a model that can may still be swapped in
     */
    public void connect(Layout layout) {
        try {
            frontEnd.connect(layout);
        } finally {
            accumulator.restart(0);
        }
    }

    public void push(Chunk chunk) {
        frontEnd.push(chunk);
    }

    /** Takes a marker, before its samples or some seconds after. One that cues a class starts a trial. */
    public void mark(Marker marker) {
        frontEnd.mark(marker);
    }

    /** Starts a trial at the newest sample. With a label it ends by itself; without one it waits for {@link #endTrial}. */
    public void startTrial(@Nullable String label) {
        startTrial(label, null, false);
    }

    @Internal
    public void startTrial(@Nullable String label, @Nullable Double seconds, boolean untilDecision) {
        requireClass(label);
        frontEnd.startTrial(label, seconds);
        endAtDecision = untilDecision;
    }

    /** Ends the open trial, if there is one. A label replaces the one that it began with. */
    public void endTrial(@Nullable String label) {
        requireClass(label);
        frontEnd.endTrial(label);
    }

    private void requireClass(@Nullable String label) {
        InputException.require(
                label == null || model().classes().contains(label),
                "The label '" + label + "' is none of the model's classes: " + Text.list(model().classes()));
    }

    /**
     * Swaps the model before the next window.
     *
     * @throws InputException if it cannot run on the stream; the old model then runs on
     */
    public void use(Model model) {
        frontEnd.use(model.pipeline(), model.classes());
        learner = new Learner(model);
        accumulator = new Accumulator(model.classes().size());
        window = new Window(model);
    }

    /** The model with all that it has learned so far. */
    public Model model() {
        return learner.model();
    }

    /** Whether labels are learned. Recentring needs no labels and goes on. */
    public void setAdapting(boolean on) {
        adapting = on;
    }

    @Internal
    public boolean adapting() {
        return adapting;
    }

    @Internal
    public @Nullable RunnableFuture<?> refit() {
        return learner.refit();
    }

    @Internal
    public void adoptRefit() {
        learner.adoptRefit().ifPresent(listener::notice);
        window = new Window(model());
    }

    @Internal
    public Optional<SignalReport> report() {
        return frontEnd.path().map(SignalReport::of);
    }

    /** The last five seconds of some of the channels in use, in microvolts at about 100 Hz, for display. */
    @Internal
    public Map<String, float[]> traces(int most) {
        return frontEnd.path()
                .map(path -> Traces.of(path, model().channels(), most))
                .orElse(Map.of());
    }

    private final class Stages implements FrontEnd.Output {
        @Override
        public void window(long sample, double time, String quality, double @Nullable [][] features) {
            listener.featuresReady();
            Window result = window;
            double[] p = result.probabilities;
            if (features != null) {
                learner.predictor().window(features, p);
            }
            boolean sound = features != null && Rows.finite(p);
            if (!sound) {
                Arrays.fill(p, 1.0 / p.length);
            }
            FeatureSpec spec = model().pipeline().features();
            accumulator.add(sample, p, spec, !frontEnd.inTrial(), result.evidence);
            result.seq = seq++;
            result.sample = sample;
            result.time = time;
            result.quality = sound || features == null ? quality : "settling";
            listener.window(result);
            int best = Rows.argmax(result.evidence);
            if (sound && result.evidence[best] >= threshold) {
                listener.decision(
                        new Decision(sample, time, model().classes().get(best), learner.byClass(result.evidence)));
                accumulator.restart(sample
                        + Math.round(spec.window()
                                * frontEnd.path().orElseThrow().montage.rate()));
                if (endAtDecision) {
                    frontEnd.endTrial(null);
                }
            }
        }

        @Override
        public void cue(@Nullable String label, long firstWindow) {
            endAtDecision = false;
            accumulator.restart(firstWindow);
            listener.cue(label);
        }

        @Override
        public void epoch(Epoch epoch) {
            TrialResult result = learner.finish(epoch, adapting);
            window = new Window(model());
            if (refitsInline) {
                adoptRefit();
            }
            listener.trial(result);
        }

        @Override
        public void notice(String message) {
            listener.notice(message);
        }
    }
}
