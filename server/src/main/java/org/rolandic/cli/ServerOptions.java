package org.rolandic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rolandic.api.Server;
import org.rolandic.api.Settings;
import org.rolandic.stream.Source;
import org.rolandic.support.InputException;
import picocli.CommandLine.Option;

/** The options of the commands that run the server, each of which overrides the settings file. */
final class ServerOptions {
    @Option(
            names = "--model",
            paramLabel = "NAME_OR_FILE",
            description =
                    "left-right (the default), move-rest, fists-feet, p300, a name in the models folder, or a file.")
    @Nullable
    String model;

    @Option(
            names = "--classes",
            paramLabel = "A,B",
            split = ",",
            description = "Starts with no prior and these classes, on whatever cap is there, in place of a model.")
    @Nullable
    List<String> classes;

    @Option(names = "--type-into-window", description = "Also types what a speller writes into the active window.")
    boolean typeIntoWindow;

    @Option(
            names = "--subject",
            paramLabel = "ID",
            description = "Starts from this person's profile, and saves it after each trial.")
    @Nullable
    String subject;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The HTTP and WebSocket port; 8470 by default, 0 for any.")
    @Nullable
    Integer port;

    @Option(
            names = "--address",
            paramLabel = "IP",
            description = "Where to listen; 127.0.0.1 by default. Any other address needs ROLANDIC_TOKEN.")
    @Nullable
    String address;

    @Option(names = "--tcp-port", paramLabel = "N", description = "Also serves JSON lines over TCP.")
    @Nullable
    Integer tcpPort;

    @Option(names = "--osc", paramLabel = "HOST:PORT", description = "Also sends OSC over UDP.")
    @Nullable
    String osc;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Holds models, profiles and recordings; ./rolandic-data by default.")
    @Nullable
    String dataDir;

    @Option(names = "--config", paramLabel = "FILE", description = "The settings; config/rolandic.yaml by default.")
    @Nullable
    Path config;

    Settings settings() {
        Settings settings = Settings.read(config);
        InputException.require(
                model == null || classes == null, "--classes starts with no model, so it cannot go with --model");
        settings.classes = requireNonNullElse(classes, model == null ? settings.classes : List.of());
        settings.typeIntoWindow |= typeIntoWindow;
        settings.model = requireNonNullElse(model, settings.model);
        settings.subject = subject == null ? settings.subject : subject;
        settings.port = requireNonNullElse(port, settings.port);
        settings.address = requireNonNullElse(address, settings.address);
        settings.tcpPort = tcpPort == null ? settings.tcpPort : tcpPort;
        settings.osc = osc == null ? settings.osc : osc;
        settings.dataDir = requireNonNullElse(dataDir, settings.dataDir);
        return settings.withHome();
    }

    /** Serves until the process is told to stop or the server fails, and closes the recording either way. */
    static void serve(Settings settings, Source source, Consumer<Server> started) {
        Terminal out = new Terminal(System.out);
        Terminal log = new Terminal(System.err);
        System.setOut(new PrintStream(out, true, UTF_8));
        System.setErr(new PrintStream(log, true, UTF_8));
        AtomicReference<Server> running = new AtomicReference<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                Optional.ofNullable(running.get()).ifPresent(Server::close);
            } finally {
                out.drain();
                log.drain();
            }
        }));
        Server server = Server.start(settings, source, System.out::println);
        running.set(server);
        Thread.setDefaultUncaughtExceptionHandler((thread, cause) -> {
            // Without the thread that writes, a session would run on unrecorded.
            if (cause instanceof Error || thread.getName().equals("recorder")) {
                server.fail(cause);
            } else {
                cause.printStackTrace(System.err);
            }
        });
        started.accept(server);
        Throwable cause = server.awaitFailure();
        cause.printStackTrace(System.err);
        throw new InputException(
                "The server has failed and stopped. The session's file is closed. The cause: " + cause, cause);
    }
}
