package org.rolandic.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rolandic.signal.RowRing;

/** The recent signal, thinned out for display. */
final class Traces {
    private static final double SECONDS = 5;
    private static final double HERTZ = 100;

    private Traces() {}

    /** Takes the preferred channels that the stream has, and then its others. */
    static Map<String, float[]> of(SignalPath path, List<String> preferred, int most) {
        List<String> names = path.montage.names();
        RowRing recent = path.recent();
        int step = (int) Math.max(1, Math.round(path.montage.rate() / HERTZ));
        int points = (int) (SECONDS * path.montage.rate() / step);
        long first = (recent.end() / step - points) * step;
        Map<String, float[]> traces = new LinkedHashMap<>();
        for (String name : Stream.concat(preferred.stream(), names.stream())
                .filter(names::contains)
                .distinct()
                .limit(most)
                .toList()) {
            int channel = names.indexOf(name);
            float[] trace = new float[points];
            for (int i = 0; i < points * step; i++) {
                trace[i / step] += (float) (recent.row(first + i)[channel] / step);
            }
            traces.put(name, trace);
        }
        return traces;
    }
}
