package org.rolandic.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rolandic.api.Server;
import org.rolandic.api.Settings;
import org.rolandic.stream.Source;
import org.rolandic.support.Threads;
import picocli.CommandLine.Option;

/** The options of the commands that run the server, each of which overrides the settings file. */
final class ServerOptions {
    @Option(
            names = "--model",
            paramLabel = "NAME_OR_FILE",
            description = "left-right (the default), fists-feet, a name in the models folder, or a file.")
    @Nullable
    String model;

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
        settings.model = requireNonNullElse(model, settings.model);
        settings.subject = subject == null ? settings.subject : subject;
        settings.port = requireNonNullElse(port, settings.port);
        settings.address = requireNonNullElse(address, settings.address);
        settings.tcpPort = tcpPort == null ? settings.tcpPort : tcpPort;
        settings.osc = osc == null ? settings.osc : osc;
        settings.dataDir = requireNonNullElse(dataDir, settings.dataDir);
        return settings;
    }

    /** Serves until the process is told to stop, and then closes the recording. */
    static void serve(Settings settings, Source source, Consumer<Server> started) {
        // Printing can block on a full pipe or a paused terminal, and the engine must not.
        Executor printer = new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(1000),
                Threads.named("print"),
                new ThreadPoolExecutor.DiscardOldestPolicy());
        Server server = Server.start(settings, source, line -> printer.execute(() -> System.out.println(line)));
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        started.accept(server);
        new Semaphore(0).acquireUninterruptibly();
    }
}
