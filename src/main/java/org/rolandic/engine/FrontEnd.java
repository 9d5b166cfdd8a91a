package org.rolandic.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Pipeline;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cue;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.Montage;
import org.rolandic.stream.TriggerEdges;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** All of the engine that needs no weights: it turns chunks and cues into windows and epochs. */
public final class FrontEnd {
    /** A marker and a client that cue one class within this time mean one trial. */
    private static final double SAME_CUE_SECONDS = 0.25;

    /** A marker that the samples have not reached after this long is on another clock. */
    private static final double LONGEST_WAIT_SECONDS = 15;

    private static final int MOST_WAITING = 1000;

    /** Receives what the front end finds, in the order of the samples. */
    public interface Output {
        /** The features are null unless the quality is {@code ok}, and are reused later. */
        default void window(long sample, double time, String quality, double @Nullable [][] features) {}

        /** A trial has begun, whose first window ends at this sample. */
        default void cue(@Nullable String label, long firstWindow) {}

        void epoch(Epoch epoch);

        default void notice(String message) {}
    }

    private record Open(long cue, long end, @Nullable String label) {}

    private record Waiting(Cue cue, long since) {}

    private final Mapping mapping;
    private final Output output;
    private final boolean everyWindow;
    private final Queue<Waiting> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(entry -> entry.cue().time()));
    private Pipeline pipeline;
    private List<String> classes;
    private TriggerEdges edges = new TriggerEdges();
    private @Nullable SignalPath path;
    private @Nullable Open open;
    private String lastFault = "";

    /** Without {@code everyWindow}, only the windows of trials are computed, so cues must come before their samples. */
    public FrontEnd(Pipeline pipeline, List<String> classes, Mapping mapping, boolean everyWindow, Output output) {
        this.pipeline = pipeline;
        this.classes = classes;
        this.mapping = mapping;
        this.everyWindow = everyWindow;
        this.output = output;
    }

    /** Starts a stream. If the features cannot come from it, it says why, and takes samples all the same. */
    public void connect(Layout layout) {
        endTrial(null);
        SignalPath earlier = path;
        path = null;
        edges = new TriggerEdges();
        path = new SignalPath(Montage.of(layout, mapping), new Windows());
        path.use(pipeline.features(), earlier);
    }

    /** Changes the pipeline between two windows. If the stream cannot serve it, it says why and nothing changes. */
    public void use(Pipeline next, List<String> nextClasses) {
        if (path != null) {
            path.use(next.features(), null);
        }
        pipeline = next;
        classes = nextClasses;
    }

    public void push(Chunk chunk) {
        SignalPath current = path;
        for (int i = 0; current != null && i < chunk.size(); i++) {
            current.step(chunk, i);
            long code = current.montage.trigger() < 0 ? 0 : edges.next(chunk.value(i, current.montage.trigger()));
            if (code != 0) {
                mark(new Marker(current.clock.time(), Long.toString(code)));
            }
            advance(current);
        }
    }

    public void mark(Marker marker) {
        String label = mapping.classOf(marker.label(), classes);
        if (label != null) {
            cue(new Cue(marker.time(), pipeline.trialEnd(), label));
        }
    }

    public void cue(Cue cue) {
        if (waiting.size() < MOST_WAITING && Double.isFinite(cue.time())) {
            waiting.add(new Waiting(cue, path == null ? 0 : path.newest()));
        }
        if (path != null && path.newest() >= 0) {
            advance(path);
        }
    }

    private void advance(SignalPath current) {
        double rate = current.montage.rate();
        for (Waiting next = waiting.peek(); next != null; next = waiting.peek()) {
            Cue cue = next.cue();
            boolean reached = cue.time() <= current.clock.time() + 0.5 / rate;
            if (!reached && current.newest() - next.since() < LONGEST_WAIT_SECONDS * rate) {
                break;
            }
            waiting.remove();
            long sample = reached ? current.clock.sampleAt(cue.time()) : -1;
            // A cue inside a gap is placed where it would have been, so that its trial does not run late.
            double late = sample < 0 ? 0 : current.clock.timeOf(sample) - cue.time();
            if (sample < 0) {
                output.notice(Text.format(
                        "A marker lies %.1f s from the EEG and is not used. Are both streams on one clock?",
                        cue.time() - current.clock.time()));
                output.epoch(new Epoch(cue.time(), 0, cue.label(), null, List.of(), "no signal"));
            } else {
                begin(current, sample - (late * rate > 1 ? Math.round(late * rate) : 0), cue.seconds(), cue.label());
            }
        }
        if (open != null && current.newest() >= open.end()) {
            endTrial(null);
        }
    }

    /** Starts a trial at the newest sample. Without a label or a length, it waits to be ended. */
    public void startTrial(@Nullable String label, @Nullable Double seconds) {
        SignalPath current = path;
        if (current == null || current.newest() < 0) {
            throw new InputException("No EEG is streaming, so no trial can start");
        }
        begin(
                current,
                current.newest(),
                requireNonNullElse(seconds, label == null ? Pipeline.LONGEST_TRIAL_SECONDS : pipeline.trialEnd()),
                label);
    }

    private void begin(SignalPath current, long cue, double seconds, @Nullable String label) {
        double rate = current.montage.rate();
        if (open != null
                && label != null
                && label.equals(open.label())
                && Math.abs(cue - open.cue()) < SAME_CUE_SECONDS * rate) {
            return;
        }
        close(cue, null);
        open = new Open(cue, cue + Math.round(Math.min(seconds, Pipeline.LONGEST_TRIAL_SECONDS) * rate), label);
        lastFault = "";
        output.cue(label, firstWindow(cue, rate));
    }

    private long firstWindow(long cue, double rate) {
        return cue + Math.round((pipeline.trialStart() + pipeline.features().window()) * rate);
    }

    /** Ends the open trial, if there is one. A label replaces the one that it began with. */
    public void endTrial(@Nullable String label) {
        close(Long.MAX_VALUE, label);
    }

    private void close(long latest, @Nullable String label) {
        Open trial = open;
        SignalPath current = path;
        open = null;
        if (trial == null || current == null) {
            return;
        }
        double rate = current.montage.rate();
        long end = Math.min(Math.min(latest, trial.end()), current.newest());
        WindowHistory.Summary summary = current.between(firstWindow(trial.cue(), rate), end);
        output.epoch(new Epoch(
                current.clock.timeOf(trial.cue()),
                Math.max(0, end - trial.cue()) / rate,
                label == null ? trial.label() : label,
                summary == null ? null : summary.features(),
                summary == null ? List.of() : summary.windows(),
                summary != null ? SignalPath.OK : lastFault.isEmpty() ? "too short" : lastFault));
    }

    /** Ends a recording. A cue that lies after its last sample still counts, as a trial without a decision. */
    public void finish() {
        endTrial(null);
        while (!waiting.isEmpty()) {
            Cue cue = waiting.remove().cue();
            output.epoch(new Epoch(cue.time(), 0, cue.label(), null, List.of(), "no signal"));
        }
    }

    boolean inTrial() {
        return open != null;
    }

    Optional<SignalPath> path() {
        return Optional.ofNullable(path);
    }

    private final class Windows implements SignalPath.Output {
        @Override
        public boolean wants(long sample) {
            return everyWindow
                    || (open != null
                            && sample
                                    >= firstWindow(
                                            open.cue(),
                                            requireNonNull(path).montage.rate()));
        }

        @Override
        public void window(long sample, String quality, double @Nullable [][] features) {
            lastFault = features == null ? quality : lastFault;
            output.window(sample, requireNonNull(path).clock.time(), quality, features);
        }
    }
}
