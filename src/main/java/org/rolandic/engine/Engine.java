package org.rolandic.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.RunnableFuture;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Accrual;
import org.rolandic.decoding.Model;
import org.rolandic.signal.Band;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.MarkerTally;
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
    public static final double USUAL_THRESHOLD = Accrual.SURE;

    /** Receives the results, on the thread that called the engine. */
    @Stable
    public interface Listener {
        default void window(Window window) {}

        default void trial(TrialResult trial) {}

        default void decision(Decision decision) {}

        /** A P300 model's answer to a selection, which it learns from once this returns. */
        default void selection(Selection selection) {}

        /** What the open selection's flashes say, after each of them. */
        @Internal
        default void beliefs(SelectionBeliefs beliefs) {}

        /** The selection that started at this time is neither answered nor learned. */
        @Internal
        default void selectionVoided(double time, String why) {}

        /** Something that the operator should know. */
        default void notice(String message) {}

        /** The decision that would have been made if no cue were known. It is for scores, and commands nothing. */
        @Internal
        default void uncuedDecision(Decision decision) {}

        /** A trial has begun. */
        @Internal
        default void cue(@Nullable String label) {}

        /** A trial has ended that does not count. It has no prediction, and its quality is the reason. */
        @Internal
        default void voided(TrialResult trial) {}

        /** A window's features are done, and its decoding begins. */
        @Internal
        default void featuresReady() {}
    }

    private final Listener listener;
    private final FrontEnd frontEnd;
    private final Spelling spelling = new Spelling();
    private final double threshold;
    private final boolean refitsInline;
    private Learner learner;
    private Evidence evidence;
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
        // A session of version 1 has only models of that version, so the first model speaks for all.
        frontEnd = new FrontEnd(model.pipeline(), model.classes(), mapping, true, model.rounding());
        learner = new Learner(model);
        evidence = Evidence.of(model, threshold);
        window = new Window(model);
    }

    /**
     * Starts a stream, whose samples count from zero. What was learned is kept.
     *
     * @throws InputException if the model cannot run on it; a model that can may still be swapped in
     */
    public void connect(Layout layout) {
        try {
            spelling.finish(model(), adapting);
            spell();
            frontEnd.connect(layout);
            spelling.listenTo(model().spells() ? signal() : null);
        } finally {
            takeFindings();
            evidence.connect();
        }
    }

    public void push(Chunk chunk) {
        for (int i = 0; i < chunk.size(); i++) {
            frontEnd.step(chunk, i);
            for (Finding finding; (finding = frontEnd.next()) != null; ) {
                take(finding);
            }
            spell();
        }
    }

    /**
     * Takes a marker, before its samples or some seconds after. One that cues a class starts a trial. A P300 model
     * follows the JSON texts {@code selection.start}, {@code flash} and {@code selection.end}.
     */
    public void mark(Marker marker) {
        frontEnd.mark(marker);
        spelling.mark(marker, model());
        takeFindings();
    }

    /** What markers mean to the present model. */
    @Internal
    public Cueing cueing() {
        return frontEnd.cueing();
    }

    /** The markers and trigger codes so far. */
    @Internal
    public List<MarkerTally.Seen> markersSeen() {
        return frontEnd.tally().seen(cueing());
    }

    /** What is amiss with them, or nothing. */
    @Internal
    public String markerWarning() {
        return frontEnd.tally().warning(cueing());
    }

    /** Whether markers and triggers start trials. A run, which gives its own cues, turns this off. */
    @Internal
    public void letMarkersCue(boolean on) {
        frontEnd.letMarkersCue(on);
    }

    /** Starts a trial at a time that has just passed, or that the samples will soon reach. */
    @Internal
    public void cue(TrialCue cue) {
        requireClass(cue.label());
        frontEnd.cue(cue);
        takeFindings();
    }

    /** Starts a trial at the newest sample. With a label it ends by itself; without one it waits for {@link #endTrial}. */
    public void startTrial(@Nullable String label) {
        startTrial(label, null, false);
    }

    @Internal
    public void startTrial(@Nullable String label, @Nullable Double seconds, boolean untilDecision) {
        requireClass(label);
        frontEnd.startTrial(label, seconds, untilDecision);
        takeFindings();
        endAtDecision = untilDecision;
    }

    /** Ends the open trial, if there is one. A label replaces the one that it began with. */
    public void endTrial(@Nullable String label) {
        if (label != null) {
            requireClass(label);
        }
        frontEnd.endTrial(label);
        takeFindings();
    }

    /** Ends the open trial or selection, and any that is cued, without predicting or learning it. */
    @Internal
    public void voidTrial(String why) {
        frontEnd.voidTrial(why);
        spelling.makeVoid(why);
        takeFindings();
    }

    /** Ends a recording. A cue that lies after its last sample still counts, as a trial without a prediction. */
    @Internal
    public void finish() {
        frontEnd.finish();
        spelling.finish(model(), adapting);
        takeFindings();
    }

    private void requireClass(@Nullable String label) {
        InputException.require(
                !model().spells(), "The model " + model().name() + " follows a speller's flashes, and has no trials");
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
        if (model.spells() && signal() != null) {
            spelling.listenTo(signal());
        }
        frontEnd.use(model.pipeline(), model.classes());
        frontEnd.tally().hush();
        if (!model.spells()) {
            spelling.listenTo(null);
        }
        learner = new Learner(model);
        evidence = Evidence.of(model, threshold);
        window = new Window(model);
        takeFindings();
    }

    private @Nullable SignalPath signal() {
        return frontEnd.connection().map(FrontEnd.Connection::signal).orElse(null);
    }

    /** The model with all that it has learned so far. */
    public Model model() {
        return learner.model();
    }

    /** Whether labels are learned. Recentring needs no labels and goes on, and so does a P300 model's adapting without them. */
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
        return frontEnd.connection().map(connection -> SignalReport.of(connection, spelling.channels()));
    }

    /** The mean log power of these channels in a band, over the newest seconds; empty while their signal is not sound. */
    @Internal
    public OptionalDouble bandPower(Band band, List<String> channels, double seconds) {
        return frontEnd.connection()
                .map(connection -> BandPower.of(connection.signal(), band, channels, seconds))
                .orElse(OptionalDouble.empty());
    }

    /** The last five seconds of some of the channels in use, in microvolts at about 100 Hz, for display. */
    @Internal
    public Map<String, float[]> traces(int most) {
        return frontEnd.connection()
                .map(connection -> Traces.of(connection.signal(), model().channels(), most))
                .orElse(Map.of());
    }

    private void takeFindings() {
        for (Finding finding; (finding = frontEnd.waiting()) != null; ) {
            take(finding);
        }
        spell();
    }

    private void spell() {
        for (Finding finding; (finding = spelling.next(model(), adapting)) != null; ) {
            take(finding);
        }
    }

    private void take(Finding finding) {
        if (finding instanceof WindowFeatures features) {
            decode(features);
        } else if (finding instanceof Finding.TrialBegun begun) {
            endAtDecision = begun.untilDecision();
            evidence.begin(begun);
            listener.cue(begun.label());
        } else if (finding instanceof Epoch epoch) {
            learn(epoch);
        } else if (finding instanceof Finding.Voided voided) {
            listener.voided(learner.finish(voided.epoch(), false));
        } else if (finding instanceof Finding.Believed believed) {
            listener.beliefs(believed.beliefs());
        } else if (finding instanceof Finding.Selected selected) {
            answer(selected);
        } else if (finding instanceof Finding.SelectionVoided voided) {
            listener.selectionVoided(voided.time(), voided.why());
        } else if (finding instanceof Finding.Notice notice) {
            listener.notice(notice.message());
        }
    }

    private void answer(Finding.Selected selected) {
        Learner before = learner;
        listener.selection(selected.selection());
        Model taught = selected.taught().get();
        // Unless the listener has swapped the model.
        learner = learner == before ? new Learner(taught) : learner;
    }

    private void decode(WindowFeatures input) {
        listener.featuresReady();
        Window result = window;
        double[] p = result.probabilities;
        double[][] features = input.features;
        if (features != null) {
            learner.predictor().window(features, p);
        }
        boolean sound = features != null && Rows.finite(p);
        if (!sound) {
            Arrays.fill(p, 1.0 / p.length);
        }
        evidence.weigh(input, sound, learner.predictor(), result);
        result.seq = seq++;
        result.sample = input.sample;
        result.time = input.time;
        result.quality = sound || features == null ? input.quality : "settling";
        listener.window(result);
        if (result.uncuedDecided != Window.UNDECIDED) {
            listener.uncuedDecision(result.decision(result.uncuedDecided, result.uncuedEvidence));
        }
        if (result.decided != Window.UNDECIDED) {
            listener.decision(result.decision(result.decided, result.evidence));
            if (endAtDecision) {
                frontEnd.endTrial(null);
            }
        }
    }

    private void learn(Epoch epoch) {
        TrialResult result = learner.finish(epoch, adapting);
        window = new Window(model());
        if (refitsInline) {
            adoptRefit();
        }
        listener.trial(result);
    }
}
