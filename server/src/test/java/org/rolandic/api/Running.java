package org.rolandic.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rolandic.protocol.Message;
import org.rolandic.protocol.Messages;
import org.rolandic.protocol.RolandicClient;
import org.rolandic.recording.XdfParser;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.simulation.Simulator;
import org.rolandic.store.DataFolder;
import org.rolandic.store.DiskWriter;
import org.rolandic.store.Recorder;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.Json;
import org.rolandic.support.Threads;

/** A server on a free port, with a simulated subject whose clock runs faster than real time. */
final class Running implements AutoCloseable {
    final Server server;
    final Path data;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** A client that keeps what it hears. */
    record Ear(RolandicClient client, List<Message> heard) {
        <T extends Message> List<T> all(Class<T> type) {
            synchronized (heard) {
                return heard.stream().filter(type::isInstance).map(type::cast).toList();
            }
        }

        <T extends Message> T first(Class<T> type, Predicate<T> wanted) {
            await(() -> all(type).stream().anyMatch(wanted));
            return all(type).stream().filter(wanted).findFirst().orElseThrow();
        }
    }

    Running(Path data, double speed, Consumer<Settings> change) {
        this(data, speed, change, DiskWriter::new);
    }

    Running(Path data, double speed, Consumer<Settings> change, Function<Path, DiskWriter> disks) {
        this(data, simulator(speed), change, disks);
    }

    Running(Path data, Source source, Consumer<Settings> change, Function<Path, DiskWriter> disks) {
        this.data = data;
        Settings settings = new Settings();
        settings.port = 0;
        settings.dataDir = data.toString();
        change.accept(settings);
        server = Server.start(settings, source, line -> {}, disks);
    }

    /** Its clock waits for an engine that a busy machine holds back. */
    static Simulator simulator(double speed) {
        long start = System.nanoTime();
        AtomicReference<Double> time = new AtomicReference<>(0.0);
        return new Simulator(
                new SimulatedSubject(SimulatedSubject.CAP, 200, 0.6, 1),
                () -> Thread.currentThread().getName().equals("engine")
                        ? time.updateAndGet(last -> Math.min(last + 0.1, (System.nanoTime() - start) * 1e-9 * speed))
                        : time.get());
    }

    static void await(BooleanSupplier condition) {
        for (long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
                !condition.getAsBoolean();
                Threads.pause(0.01)) {
            assertThat(System.nanoTime()).as("the time while waiting").isLessThan(deadline);
        }
    }

    Ear listen() throws IOException {
        List<Message> heard = Collections.synchronizedList(new ArrayList<>());
        return new Ear(
                RolandicClient.connect(URI.create(server.url().replace("http", "ws") + "/api/stream"), heard::add),
                heard);
    }

    HttpResponse<String> request(String method, String path, String body) {
        return http.sendAsync(
                        HttpRequest.newBuilder(URI.create(server.url() + path))
                                .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
    }

    JsonNode status() {
        try {
            return Json.MAPPER.readTree(request("GET", "/api/status", "").body());
        } catch (JsonProcessingException e) {
            throw new AssertionError(e);
        }
    }

    void awaitLearned(int trials) {
        await(() -> status().get("learned").asInt() >= trials);
    }

    Path recording() {
        return recordings().get(0);
    }

    List<Path> recordings() {
        return DataFolder.list(data.resolve("recordings"));
    }

    /** The messages of a type that a session's file holds. */
    static <T extends Message> List<T> events(Path file, Class<T> type) {
        List<T> found = new ArrayList<>();
        XdfParser.parse(file, new XdfParser.Visitor() {
            int events;

            @Override
            public void stream(int id, StreamHeader header) {
                events = header.type().equals(Recorder.EVENTS_TYPE) ? id : events;
            }

            @Override
            public void numbers(int id, double time, double[] values) {}

            @Override
            public void texts(int id, double time, String[] values) {
                if (id == events) {
                    Stream.of(Messages.decode(values[0]))
                            .filter(type::isInstance)
                            .map(type::cast)
                            .forEach(found::add);
                }
            }
        });
        return found;
    }

    @Override
    public void close() {
        server.close();
    }
}
