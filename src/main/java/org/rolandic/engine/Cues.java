package org.rolandic.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.MarkerTally;
import org.rolandic.stream.TriggerEdges;

/** Turns markers and trigger steps into cues, and places each on a sample once the signal has reached it. */
final class Cues {
    /** A marker that the samples have not reached after this long is on another clock. */
    private static final double LONGEST_WAIT_SECONDS = 15;

    private static final int MOST_WAITING = 1000;

    /** A cue and its sample, which is empty if the cue lies out of the signal's reach. */
    record Placed(TrialCue cue, OptionalLong sample) {}

    private record Waiting(TrialCue cue, long since) {}

    private final Mapping mapping;
    private final Queue<Waiting> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(entry -> entry.cue().time()));
    private final MarkerTally tally = new MarkerTally();
    private @Nullable TriggerEdges edges;

    Cues(Mapping mapping) {
        this.mapping = mapping;
    }

    void connect() {
        edges = null;
    }

    /** The marker that the trigger channel makes certain with the newest sample, if any. */
    @Nullable
    Marker trigger(Chunk chunk, int index, SignalPath signal) {
        int channel = signal.montage.trigger();
        if (channel < 0) {
            return null;
        }
        edges = edges == null ? new TriggerEdges(signal.montage.rate(), mapping) : edges;
        long code = edges.next(chunk.value(index, channel));
        return code == 0 ? null : new Marker(signal.clock.timeOf(signal.newest() - edges.age()), Long.toString(code));
    }

    /** Counts a marker, and gives the class that it cues, if any. */
    @Nullable
    String classOf(Marker marker, List<String> classes) {
        tally.count(marker.label(), Cueing.ofClasses(mapping, classes));
        return mapping.classOf(marker.label(), classes);
    }

    MarkerTally tally() {
        return tally;
    }

    void add(TrialCue cue, long newestSample) {
        if (waiting.size() < MOST_WAITING && Double.isFinite(cue.time())) {
            waiting.add(new Waiting(cue, newestSample));
        }
    }

    /** The next cue that needs to wait no longer, if any. */
    @Nullable
    Placed next(SignalPath signal) {
        Waiting next = waiting.peek();
        if (next == null) {
            return null;
        }
        double rate = signal.montage.rate();
        TrialCue cue = next.cue();
        boolean reached = cue.time() <= signal.clock.time() + 0.5 / rate;
        if (!reached && signal.newest() - next.since() < LONGEST_WAIT_SECONDS * rate) {
            return null;
        }
        waiting.remove();
        long sample = reached ? signal.clock.sampleAt(cue.time()) : -1;
        if (sample < 0) {
            return new Placed(cue, OptionalLong.empty());
        }
        // A cue inside a gap is placed where it would have been, so that its trial does not run late.
        double late = signal.clock.timeOf(sample) - cue.time();
        return new Placed(cue, OptionalLong.of(sample - (late * rate > 1 ? Math.round(late * rate) : 0)));
    }

    /** Gives up the cues that still wait, in their order. */
    List<TrialCue> drain() {
        List<TrialCue> left = new ArrayList<>();
        while (!waiting.isEmpty()) {
            left.add(waiting.remove().cue());
        }
        return left;
    }
}
