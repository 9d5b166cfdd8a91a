package org.rolandic.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rolandic.decoding.Model;
import org.rolandic.lsl.Lsl;
import org.rolandic.lsl.LslSource;
import org.rolandic.net.Refusal;
import org.rolandic.net.Reply;
import org.rolandic.net.Service;
import org.rolandic.protocol.Message;
import org.rolandic.session.Operator;
import org.rolandic.session.Session;
import org.rolandic.simulation.Simulator;
import org.rolandic.store.Command;
import org.rolandic.store.DataFolder;
import org.rolandic.store.ModelLibrary;
import org.rolandic.store.ParadigmLibrary;
import org.rolandic.store.Subject;
import org.rolandic.support.InputException;

/** The server's answers to requests and to clients. Routes under /console serve the pages and are no promise. */
record Routes(Operator operator, Reports reports, DataFolder data, ModelLibrary library, ClientMessages messages)
        implements Service {
    private static final double SEARCH_SECONDS = 1;

    private Session session() {
        return operator.station().session();
    }

    @Override
    public List<Message> greeting() {
        Model model = session().choice().model();
        return List.of(
                new Message.Hello(
                        Message.PROTOCOL,
                        model.classes(),
                        model.name(),
                        operator.station().source() instanceof Simulator),
                operator.status(),
                session().run());
    }

    @Override
    public void receive(Message message, Consumer<Message> answer) {
        messages.receive(message, answer);
    }

    @Override
    public void left(Consumer<Message> answer) {
        messages.left(answer);
    }

    @Override
    public Reply respond(String method, String path, String body) {
        if (!method.equals("GET")) {
            change(method + " " + path, new Body(body));
            return Reply.json(reports.status());
        }
        return switch (path) {
            case "/health" -> reports.health();
            case "/metrics" ->
                new Reply(
                        200,
                        "text/plain; version=0.0.4; charset=utf-8",
                        reports.metrics().getBytes(UTF_8));
            case "/api/status" -> Reply.json(reports.status());
            case "/api/models" ->
                Reply.json(Map.of("active", session().choice().model().name(), "models", named(library.names())));
            case "/api/paradigms" -> Reply.json(Map.of("paradigms", named(new ParadigmLibrary(data).names())));
            case "/api/run" -> Reply.json(session().run());
            case "/console/details" -> Reply.json(reports.details());
            case "/console/report" -> reports.sessionReport();
            case "/console/traces" -> Reply.json(reports.traces());
            case "/console/subjects" -> Reply.json(Subject.all(data));
            case "/console/streams" -> Reply.json(streams());
            default -> Pages.at(path).orElseThrow(() -> new Refusal(404, "There is nothing at " + path));
        };
    }

    private static List<Map<String, String>> named(List<String> names) {
        return names.stream().map(name -> Map.of("name", name)).toList();
    }

    private void change(String route, Body body) {
        switch (route) {
            case "PUT /api/model" -> operator.use(library.named(body.text("name")));
            case "POST /api/models" -> operator.save(body.text("name"));
            case "PUT /api/subject" -> operator.useSubject(body.text("id").isEmpty() ? null : body.text("id"));
            case "PUT /api/adaptation" -> operator.engine().apply(new Command.Adapt(body.flag("enabled")));
            case "POST /api/adaptation/reset" -> operator.reset();
            case "POST /api/run" -> startRun(body);
            case "PUT /api/run" -> pause(body.flag("paused"));
            case "DELETE /api/run" -> operator.engine().apply(new Command.StopRun("stopped"));
            case "POST /api/notes" -> note(body.text("text"));
            case "PUT /console/eeg" -> lsl().selectEeg(body.text("selector"));
            case "PUT /console/markers" -> lsl().selectMarkers(body.text("selector"));
            default -> throw new Refusal(405, "There is no route " + route);
        }
    }

    private void startRun(Body body) {
        String name = body.text("paradigm");
        operator.startRun(
                name,
                new ParadigmLibrary(data).named(name).with(body.without("paradigm", "display")),
                body.has("display") && body.flag("display"));
    }

    private void pause(boolean on) {
        operator.engine().call(station -> {
            if (!station.session().conductor().running()) {
                throw new Refusal(409, "No paradigm is running");
            }
            station.session().apply(new Command.Pause(on));
            return on;
        });
    }

    private void note(String text) {
        InputException.require(!text.isBlank(), "The note is empty");
        operator.engine().call(station -> {
            station.session().tell(new Message.Note(text));
            return text;
        });
    }

    private LslSource lsl() {
        if (operator.station().source() instanceof LslSource lsl) {
            return lsl;
        }
        throw new Refusal(409, "The demo has its own signal. `rolandic serve` reads LSL streams");
    }

    private List<Map<String, Object>> streams() {
        return !(operator.station().source() instanceof LslSource)
                ? List.of()
                : Lsl.list(SEARCH_SECONDS).stream()
                        .filter(header -> !header.name().startsWith("Rolandic-"))
                        .map(header -> Map.<String, Object>of(
                                "selector",
                                header.selector(),
                                "label",
                                header.toString(),
                                "signal",
                                header.carriesSignal() && !header.typedMarkers()))
                        .toList();
    }
}
