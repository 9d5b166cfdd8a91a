package org.rolandic.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.rolandic.decoding.Model;
import org.rolandic.lsl.Lsl;
import org.rolandic.lsl.LslSource;
import org.rolandic.net.Refusal;
import org.rolandic.net.Reply;
import org.rolandic.net.Service;
import org.rolandic.protocol.Message;
import org.rolandic.simulation.Simulator;
import org.rolandic.store.Command;
import org.rolandic.store.ModelLibrary;
import org.rolandic.store.Profiles;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;

/** The server's answers to requests and to clients. Routes under /console serve the pages and are no promise. */
record Routes(Reports reports, ModelLibrary library, Profiles profiles, ClientMessages messages) implements Service {
    private static final double SEARCH_SECONDS = 1;

    @Override
    public List<Message> greeting() {
        Model model = reports.operator().selection().choice().model();
        return List.of(
                new Message.Hello(
                        Message.PROTOCOL, model.classes(), model.name(), reports.source() instanceof Simulator),
                reports.watch().status());
    }

    @Override
    public void receive(Message message, Consumer<Message> answer) {
        messages.receive(message, answer);
    }

    @Override
    public Reply respond(String method, String path, String body) {
        if (!method.equals("GET")) {
            change(method + " " + path, body);
            return Reply.json(reports.status());
        }
        return switch (path) {
            case "/health" -> Reply.json(Map.of("status", "ok"));
            case "/metrics" ->
                new Reply(
                        200,
                        "text/plain; version=0.0.4; charset=utf-8",
                        reports.metrics().scrape().getBytes(UTF_8));
            case "/api/status" -> Reply.json(reports.status());
            case "/api/models" ->
                Reply.json(Map.of(
                        "active",
                        reports.operator().selection().choice().model().name(),
                        "models",
                        library.names().stream()
                                .map(name -> Map.of("name", name))
                                .toList()));
            case "/console/details" -> Reply.json(reports.details());
            case "/console/traces" -> Reply.json(reports.traces());
            case "/console/subjects" -> Reply.json(profiles.subjects());
            case "/console/streams" -> Reply.json(streams());
            default -> Pages.at(path).orElseThrow(() -> new Refusal(404, "There is nothing at " + path));
        };
    }

    private void change(String route, String body) {
        Operator operator = reports.operator();
        switch (route) {
            case "PUT /api/model" -> operator.use(library.named(text(body, "name")));
            case "POST /api/models" -> operator.save(text(body, "name"));
            case "PUT /api/subject" -> operator.useSubject(text(body, "id").isEmpty() ? null : text(body, "id"));
            case "PUT /api/adaptation" ->
                reports.engine().call(session -> {
                    session.apply(new Command.Adapt(
                            field(body, "enabled", JsonNode::isBoolean, "true").asBoolean()));
                    return session;
                });
            case "POST /api/adaptation/reset" -> operator.reset();
            case "PUT /console/eeg" -> lsl().selectEeg(text(body, "selector"));
            case "PUT /console/markers" -> lsl().selectMarkers(text(body, "selector"));
            default -> throw new Refusal(405, "There is no route " + route);
        }
    }

    private LslSource lsl() {
        if (reports.source() instanceof LslSource lsl) {
            return lsl;
        }
        throw new Refusal(409, "The demo has its own signal. `rolandic serve` reads LSL streams");
    }

    private List<Map<String, Object>> streams() {
        return !(reports.source() instanceof LslSource)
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

    private static String text(String body, String name) {
        return field(body, name, JsonNode::isTextual, "\"...\"").asText();
    }

    private static JsonNode field(String body, String name, Predicate<JsonNode> fits, String example) {
        String expected = "The body must be JSON such as {\"" + name + "\":" + example + "}";
        try {
            JsonNode value = Json.MAPPER.readTree(body).path(name);
            InputException.require(fits.test(value), expected);
            return value;
        } catch (JsonProcessingException e) {
            throw new InputException(expected, e);
        }
    }
}
