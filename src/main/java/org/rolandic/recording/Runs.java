package org.rolandic.recording;

import java.util.List;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;

/** The last steps of every reader whose times count from the first sample. */
final class Runs {
    private Runs() {}

    /** The recording, without events that the samples do not reach. */
    static Recording of(FileInput in, Layout layout, Samples samples, List<Marker> markers) {
        double end = samples.size() == 0 ? 0 : samples.time(samples.size() - 1) + 1.5 / layout.rate();
        List<Marker> within =
                markers.stream().filter(marker -> marker.time() <= end).toList();
        if (within.size() < markers.size()) {
            in.warn(markers.size() - within.size() + " of its events lie after the last sample, and are left out");
        }
        return new Recording(layout, samples, within, List.of(), in.warnings());
    }

    /** The same samples at their true rate. Each event stays on its sample. */
    static Recording atRate(Recording run, double rate) {
        double stretch = run.layout().rate() / rate;
        Samples samples = run.samples();
        for (int i = 0; i < samples.size(); i++) {
            samples.setTime(i, samples.time(i) * stretch);
        }
        return new Recording(
                new Layout(run.layout().name(), rate, run.layout().channels()),
                samples,
                run.markers().stream()
                        .map(marker -> new Marker(marker.time() * stretch, marker.label()))
                        .toList(),
                List.of(),
                run.warnings());
    }
}
