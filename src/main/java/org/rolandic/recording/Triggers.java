package org.rolandic.recording;

import java.util.ArrayList;
import java.util.List;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.Montage;
import org.rolandic.stream.TriggerEdges;

/** The markers in a recording's trigger channel, as the engine finds them. */
final class Triggers {
    private Triggers() {}

    /** Those of the channel that the mapping names, if it names one. */
    static List<Marker> of(Recording run, Mapping mapping) {
        if (mapping.trigger() == null) {
            return List.of();
        }
        Montage montage = Montage.of(run.layout(), mapping);
        return of(run.samples(), montage.trigger(), montage.rate(), mapping);
    }

    static List<Marker> of(Samples samples, int channel, double rate, Mapping mapping) {
        TriggerEdges edges = new TriggerEdges(rate, mapping);
        List<Marker> markers = new ArrayList<>();
        for (int i = 0; i <= samples.size(); i++) {
            long code = i < samples.size() ? edges.next(samples.value(i, channel)) : edges.settle();
            if (code != 0) {
                markers.add(new Marker(
                        samples.time(Math.min(i, samples.size() - 1) - edges.age()), Long.toString(code)));
            }
        }
        return markers;
    }
}
