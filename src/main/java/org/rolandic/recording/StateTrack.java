package org.rolandic.recording;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.rolandic.stream.Marker;

/** The changes of one BCI2000 state over a run. */
final class StateTrack {
    /** A state with more values than this measures something, such as gaze, and marks no events. */
    private static final int MOST_VALUES = 256;

    private final Bci2000Header.State state;
    private final NavigableMap<Integer, Long> changes = new TreeMap<>();
    private final Set<Long> values = new HashSet<>();
    private final boolean cue;
    private boolean measures;
    private long value;

    StateTrack(Bci2000Header.State state) {
        this.state = state;
        this.cue = state.name().equals("StimulusCode") || state.name().equals("TargetCode");
        this.measures = state.name().matches(".*(Time|Counter)|__pad.*") || state.bits() > Integer.SIZE;
    }

    String name() {
        return state.name();
    }

    /** Takes the state's value from a frame, whose state vector starts at a byte. */
    long step(Frames frame, int vectorStart, int sample) {
        long bits = 0;
        for (int i = Math.min(state.bytes(), Long.BYTES) - 1; i >= 0; i--) {
            bits = bits << 8 | (long) frame.read(ValueType.UINT8, vectorStart + state.firstByte() + i);
        }
        long next = bits >>> state.firstBit() & ((1L << state.bits()) - 1);
        if (next != value && !measures) {
            changes.put(sample, next);
            values.add(next);
            if (values.size() > MOST_VALUES && !cue) {
                measures = true;
                changes.clear();
            }
        }
        value = next;
        return value;
    }

    /** Each new value by its sample. A state is zero before the run. */
    NavigableMap<Integer, Long> changes() {
        return changes;
    }

    long at(int sample) {
        var change = changes.floorEntry(sample);
        return change == null ? 0 : change.getValue();
    }

    /** A marker for each step to a value other than zero. A value that is on from the first sample is no event. */
    List<Marker> markers(String prefix, double rate) {
        List<Marker> markers = new ArrayList<>();
        changes.tailMap(1).forEach((sample, code) -> {
            if (code != 0) {
                markers.add(new Marker(sample / rate, prefix + code));
            }
        });
        return markers;
    }
}
