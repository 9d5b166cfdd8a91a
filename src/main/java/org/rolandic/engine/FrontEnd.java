package org.rolandic.engine;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.P300Decoder;
import org.rolandic.decoding.Pipeline;
import org.rolandic.decoding.RestDetector;
import org.rolandic.signal.Rounding;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.MarkerTally;
import org.rolandic.stream.Montage;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * The stages that need no weights, from chunks and cues to windows and epochs. It calls nobody: after each call, its
 * user takes the findings.
 */
public final class FrontEnd {
    /** The stages whose state lives as long as one stream. */
    record Connection(SignalPath signal, FeatureWindows windows, TrialCutter cutter) {}

    private final Mapping mapping;
    private final boolean everyWindow;
    private final Rounding rounding;
    private final boolean coursesTrain;
    private final Cues cues;
    private final Queue<Finding> findings = new ArrayDeque<>();
    private final WindowFeatures window = new WindowFeatures();
    private Pipeline pipeline;
    private List<String> classes;
    private @Nullable Connection connection;
    private boolean markersCue = true;
    private boolean midSample;
    private boolean rewire;
    private @Nullable Marker trigger;

    /** Without {@code everyWindow}, only the windows of trials are computed, so cues must come before their samples. */
    public FrontEnd(Pipeline pipeline, List<String> classes, Mapping mapping, boolean everyWindow, Rounding rounding) {
        this.pipeline = pipeline;
        this.classes = classes;
        this.mapping = mapping;
        this.everyWindow = everyWindow;
        this.rounding = rounding;
        coursesTrain = RestDetector.suits(pipeline.features());
        cues = new Cues(mapping);
    }

    /** Starts a stream. If the features cannot come from it, it says why, and takes samples all the same. */
    public void connect(Layout layout) {
        endTrial(null);
        Connection earlier = connection;
        connection = null;
        midSample = false;
        cues.connect();
        Montage montage = Montage.of(layout, mapping);
        SignalPath signal = new SignalPath(montage, Cleaning.Input.of(layout, mapping, montage));
        FeatureWindows windows = new FeatureWindows(signal, rounding);
        connection = new Connection(signal, windows, new TrialCutter(signal, windows, pipeline, findings));
        if (!P300Decoder.runs(pipeline)) {
            windows.use(pipeline.features(), earlier == null ? null : earlier.windows());
        }
    }

    /** Changes the pipeline between two windows. If the stream cannot serve it, it says why and nothing changes. */
    public void use(Pipeline next, List<String> nextClasses) {
        if (connection != null && P300Decoder.runs(next)) {
            voidTrial("model changed");
            FeatureWindows none = new FeatureWindows(connection.signal(), rounding);
            connection = new Connection(
                    connection.signal(), none, new TrialCutter(connection.signal(), none, next, findings));
        } else if (connection != null) {
            connection.windows().use(next.features(), null);
            connection.cutter().use(next);
        }
        pipeline = next;
        classes = nextClasses;
    }

    /** Takes one sample. Call {@link #next} until it gives null before the next one. */
    public void step(Chunk chunk, int index) {
        Connection current = connection;
        if (current != null) {
            rewire = current.signal().step(chunk, index);
            current.windows().push();
            trigger = cues.trigger(chunk, index, current.signal());
            midSample = true;
        }
    }

    /** Works on the newest sample up to its next finding, or gives null when it is done. */
    public @Nullable Finding next() {
        Connection current = connection;
        while (current != null && midSample && findings.isEmpty()) {
            boolean wanted = everyWindow || current.cutter().wantsWindow();
            if (!current.windows().next(wanted, window)) {
                endSample(current);
                break;
            }
            // Trials that are cut for training are kept in bulk, so they get a course only where a prior can use it.
            if (everyWindow || coursesTrain) {
                current.cutter().glimpse(window);
            }
            if (wanted) {
                current.cutter().saw(window);
                return window;
            }
        }
        return waiting();
    }

    /** The next finding that has been made already, or null. */
    public @Nullable Finding waiting() {
        return findings.poll();
    }

    private void endSample(Connection current) {
        midSample = false;
        if (rewire) {
            current.windows().rewire();
        }
        if (trigger != null) {
            mark(trigger);
        }
        placeCues(current);
    }

    public void mark(Marker marker) {
        String label = cues.classOf(marker, classes);
        if (label != null && markersCue && !P300Decoder.runs(pipeline)) {
            cue(new TrialCue(marker.time(), pipeline.trialEnd(), label, false));
        }
    }

    Cueing cueing() {
        return P300Decoder.runs(pipeline) ? Cueing.ofSpeller(mapping) : Cueing.ofClasses(mapping, classes);
    }

    MarkerTally tally() {
        return cues.tally();
    }

    void letMarkersCue(boolean on) {
        markersCue = on;
    }

    public void cue(TrialCue cue) {
        Connection current = connection;
        cues.add(cue, current == null ? 0 : current.signal().newest());
        if (current != null && current.signal().newest() >= 0) {
            placeCues(current);
        }
    }

    private void placeCues(Connection current) {
        for (Cues.Placed placed; (placed = cues.next(current.signal())) != null; ) {
            TrialCue cue = placed.cue();
            if (placed.sample().isPresent()) {
                current.cutter().begin(placed.sample().getAsLong(), cue);
            } else {
                findings.add(new Finding.Notice(Text.format(
                        "A marker lies %.1f s from the EEG and is not used. Are both streams on one clock?",
                        cue.time() - current.signal().clock.time())));
                findings.add(unplaced(cue, "no signal"));
            }
        }
        current.cutter().endIfDue();
    }

    private static Epoch unplaced(TrialCue cue, String why) {
        return Epoch.empty(cue.time(), 0, cue.label(), why);
    }

    /** Starts a trial at the newest sample. Without a label or a length, it waits to be ended. */
    void startTrial(@Nullable String label, @Nullable Double seconds, boolean untilDecision) {
        Connection current = connection;
        if (current == null || current.signal().newest() < 0) {
            throw new InputException("No EEG is streaming, so no trial can start");
        }
        double length = requireNonNullElse(seconds, label == null ? pipeline.openTrialSeconds() : pipeline.trialEnd());
        current.cutter()
                .begin(
                        current.signal().newest(),
                        new TrialCue(current.signal().clock.time(), length, label, untilDecision));
    }

    /** Ends the open trial, if there is one. A label replaces the one that it began with. */
    void endTrial(@Nullable String label) {
        if (connection != null) {
            connection.cutter().end(label);
        }
    }

    /** Ends the open trial, and those whose cues still wait for their samples, as trials that do not count. */
    void voidTrial(String why) {
        if (connection != null) {
            connection.cutter().makeVoid(why);
        }
        cues.drain().forEach(cue -> findings.add(new Finding.Voided(unplaced(cue, why))));
    }

    /** Ends a recording. A cue that lies after its last sample still counts, as a trial without a decision. */
    public void finish() {
        endTrial(null);
        cues.drain().forEach(cue -> findings.add(unplaced(cue, "no signal")));
    }

    Optional<Connection> connection() {
        return Optional.ofNullable(connection);
    }
}
