package org.rolandic.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rolandic.decoding.Model;
import org.rolandic.lsl.LslSource;
import org.rolandic.net.Hub;
import org.rolandic.protocol.Message;
import org.rolandic.simulation.Simulator;
import org.rolandic.stream.Electrode;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;

/** What the server tells about itself. */
record Reports(
        EngineThread engine,
        StatusWatch watch,
        Operator operator,
        Scoreboard scoreboard,
        Metrics metrics,
        Hub hub,
        Source source,
        Path recording) {
    private static final int MOST_TRACES = 9;

    Map<String, Object> status() {
        Map<String, Object> report = new LinkedHashMap<>();
        Message.Status status = watch.status();
        report.put("state", status.state());
        report.put("message", status.message());
        report.put("simulated", source instanceof Simulator);
        report.put("clients", hub.clients());
        report.put("recording", recording.getFileName().toString());
        report.put("latencyMs", metrics.latencyMilliseconds());
        report.put("markers", source instanceof LslSource lsl ? lsl.markerStream() : "");
        return engine.call(session -> {
            Model model = session.engine().model();
            report.put("model", model.name());
            report.put("classes", model.classes());
            report.put("method", model.pipeline().method());
            report.put("openToEyes", model.pipeline().features().openToEyes());
            report.put("learned", model.learned());
            report.put("adapting", session.engine().adapting());
            report.put("subject", operator.selection().subject());
            report.put("trials", scoreboard.trials());
            report.put("accuracy", scoreboard.trials() == 0 ? null : scoreboard.accuracy());
            StreamHeader stream = session.stream();
            report.put(
                    "stream",
                    stream == null
                            ? null
                            : Map.of(
                                    "name",
                                    stream.name(),
                                    "selector",
                                    stream.selector(),
                                    "rate",
                                    stream.rate(),
                                    "channels",
                                    stream.channels().size()));
            report.put("signal", session.engine().report().orElse(null));
            return report;
        });
    }

    /** What only the console needs, and changes with each trial at most. */
    Map<String, Object> details() {
        Model model = engine.call(session -> session.engine().model());
        List<String> present = engine.call(session -> session.engine()
                .report()
                .map(report -> List.copyOf(report.quality().keySet()))
                .orElse(List.of()));
        Map<String, double[]> places = new LinkedHashMap<>();
        Stream.concat(present.stream(), model.channels().stream())
                .forEach(name -> Electrode.of(name).ifPresent(electrode -> places.put(name, electrode.onHeadMap())));
        return Map.of("weights", model.weights(), "places", places, "credits", scoreboard.recent());
    }

    Map<String, float[]> traces() {
        return engine.call(session -> session.engine().traces(MOST_TRACES));
    }
}
