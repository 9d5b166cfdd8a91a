package org.rolandic.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Weights;
import org.rolandic.engine.Engine;
import org.rolandic.engine.SignalReport;
import org.rolandic.lsl.LslSource;
import org.rolandic.net.Hub;
import org.rolandic.net.Refusal;
import org.rolandic.net.Reply;
import org.rolandic.protocol.Message;
import org.rolandic.recording.Recordings;
import org.rolandic.report.StudyReport;
import org.rolandic.session.EngineThread;
import org.rolandic.session.Operator;
import org.rolandic.session.Scoreboard;
import org.rolandic.session.Session;
import org.rolandic.session.Station;
import org.rolandic.session.StatusWatch;
import org.rolandic.simulation.Simulator;
import org.rolandic.store.Subject;
import org.rolandic.stream.Electrode;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;

/** What the server tells about itself. */
final class Reports {
    private static final int MOST_TRACES = 9;

    private final Operator operator;
    private final Metrics metrics;
    private final Hub hub;
    private final Semaphore reporting = new Semaphore(1);

    /** What the engine's thread last said, which has to do while it is stuck. */
    private volatile Map<String, Object> lastOfEngine = Map.of();

    Reports(Operator operator, Metrics metrics, Hub hub) {
        this.operator = operator;
        this.metrics = metrics;
        this.hub = hub;
    }

    Reply health() {
        return operator.engine().stuck()
                ? new Reply(
                        503, "application/json", Json.bytes(Map.of("status", "stuck", "message", StatusWatch.STUCK)))
                : Reply.json(Map.of("status", "ok"));
    }

    String metrics() {
        return metrics.scrape();
    }

    Map<String, Object> status() {
        EngineThread engine = operator.engine();
        try {
            lastOfEngine = engine.stuck() ? lastOfEngine : engine.call(Reports::describe);
        } catch (Refusal busy) {
            if (!engine.stuck()) {
                throw busy;
            }
        }
        Map<String, Object> report = new LinkedHashMap<>();
        Message.Status status = operator.status();
        Source source = operator.station().source();
        report.put("state", engine.stuck() ? "stalled" : status.state());
        report.put("message", engine.stuck() ? StatusWatch.STUCK : status.message());
        report.put("engineIdleSeconds", engine.idleSeconds());
        report.put("simulated", source instanceof Simulator);
        report.put("clients", hub.clients());
        report.put("latencyMs", metrics.latencyMilliseconds());
        report.put("markers", source instanceof LslSource lsl ? lsl.markerStream() : "");
        report.putAll(lastOfEngine);
        return report;
    }

    private static Map<String, Object> describe(Station station) {
        Map<String, Object> report = new LinkedHashMap<>();
        Session session = station.session();
        Model model = session.engine().model();
        Subject subject = session.subject();
        Scoreboard scores = session.scores();
        StreamHeader stream = session.stream();
        report.put("recording", Recordings.nameOf(session.disk().file()));
        report.put("model", model.name());
        report.put("classes", model.classes());
        report.put("method", model.pipeline().method());
        report.put("openToEyes", model.pipeline().features().openToEyes());
        report.put("modelNotes", model.notes());
        report.put("learned", model.learned());
        report.put("adapting", session.engine().adapting());
        report.put("frozen", session.conductor().frozen());
        report.put("subject", subject == null ? null : subject.id());
        report.put("subjectWarning", subject == null ? "" : subject.warning());
        report.put("trials", scores.trials());
        report.put("accuracy", scores.trials() == 0 ? null : scores.accuracy());
        report.put("scores", scores.control().tally().scores());
        report.put("run", session.run());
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
        report.put("markersSeen", session.engine().markersSeen());
        report.put("signal", session.engine().report().orElse(null));
        return report;
    }

    private <T> T ask(Function<Engine, T> question) {
        return operator.engine()
                .call(station -> question.apply(station.session().engine()));
    }

    /** What only the console needs, and changes with each trial at most. */
    Map<String, Object> details() {
        Model model = ask(Engine::model);
        Optional<SignalReport> signal = ask(Engine::report);
        List<String> present =
                signal.map(report -> List.copyOf(report.quality().keySet())).orElse(List.of());
        Weights weights = signal.map(report -> model.weights().on(report.used(), report.standIns()))
                .orElseGet(model::weights);
        Map<String, double[]> places = new LinkedHashMap<>();
        Stream.concat(present.stream(), model.channels().stream())
                .forEach(name -> Electrode.of(name).ifPresent(electrode -> places.put(name, electrode.onHeadMap())));
        return Map.of(
                "weights",
                weights,
                "places",
                places,
                "credits",
                operator.station().session().scores().recent());
    }

    /** The report of the present session so far. One at a time leaves the other workers free. */
    Reply sessionReport() {
        if (!reporting.tryAcquire()) {
            throw new Refusal(503, "A report is being made. Try again in a moment");
        }
        try {
            Path file = operator.station().session().disk().file();
            InputException.require(Files.exists(file), "There is nothing to report until EEG has come");
            return Reply.sealedPage(StudyReport.ofSession(file));
        } finally {
            reporting.release();
        }
    }

    Map<String, float[]> traces() {
        return ask(engine -> engine.traces(MOST_TRACES));
    }
}
