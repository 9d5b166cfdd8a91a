package org.rolandic.api;

import io.netty.util.NetUtil;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;
import org.rolandic.decoding.Model;
import org.rolandic.lsl.Lsl;
import org.rolandic.lsl.LslSource;
import org.rolandic.net.Access;
import org.rolandic.net.Endpoints;
import org.rolandic.net.Hub;
import org.rolandic.simulation.Simulator;
import org.rolandic.store.Command;
import org.rolandic.store.DataFolder;
import org.rolandic.store.DiskWriter;
import org.rolandic.store.ModelLibrary;
import org.rolandic.store.Profiles;
import org.rolandic.store.Recorder;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Source;
import org.rolandic.support.InputException;
import org.rolandic.support.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts the parts together, starts them, and closes them in the reverse order. */
public final class Server implements AutoCloseable {
    private static final double WARM_UP_SIGNAL_SECONDS = 900;
    private static final double WARM_UP_SECONDS = 6;
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);

    private final Deque<Runnable> closers = new ArrayDeque<>();
    private String url = "";
    private int tcpPort;

    private Server() {}

    /** Takes over the source. Each labelled trial is reported as a line of text. */
    public static Server start(Settings settings, Source source, Consumer<String> trialLines) {
        return start(settings, source, trialLines, DiskWriter::new);
    }

    static Server start(
            Settings settings, Source source, Consumer<String> trialLines, Function<Path, DiskWriter> disks) {
        Server server = new Server();
        server.closers.push(source::close);
        try {
            server.assemble(settings, source, trialLines, disks);
            return server;
        } catch (RuntimeException e) {
            server.close();
            throw e;
        }
    }

    private void assemble(
            Settings settings, Source source, Consumer<String> trialLines, Function<Path, DiskWriter> disks) {
        InputException.require(
                settings.threshold > 0.5 && settings.threshold < 1,
                "The threshold must lie between 0.5 and 1, not " + settings.threshold);
        Access access = settings.access();
        Mapping mapping = settings.mapping();
        DataFolder data = DataFolder.open(Path.of(settings.dataDir));
        ModelLibrary library = new ModelLibrary(data, settings.model);
        Profiles profiles = new Profiles(data.profiles());
        closers.push(profiles::close);
        Model model = profiles.resume(settings.subject, library.first());
        model.requireClasses(mapping.classes());

        Hub hub = new Hub();
        closers.push(hub::close);
        SideOutputs side = new SideOutputs(settings.outlets && Lsl.loaded(), settings.osc);
        closers.push(side::close);
        DiskWriter disk = disks.apply(data.recordings()
                .resolve(DataFolder.timestamp() + (settings.subject == null ? "" : "_" + settings.subject) + ".xdf"));
        Recorder recorder = new Recorder(disk, mapping, source.now());
        closers.push(() -> {
            recorder.close();
            if (!disk.problem().isEmpty()) {
                LOG.error("{}", disk.problem());
            }
        });

        Simulator simulator = source instanceof Simulator simulated ? simulated : null;
        Scoreboard scoreboard = new Scoreboard();
        Metrics metrics = new Metrics(hub, scoreboard);
        Publisher publisher = new Publisher(hub, side, recorder, metrics, source::now, trial -> {
            scoreboard.add(trial).ifPresent(trialLines);
            if (simulator != null) {
                simulator.rest();
            }
        });
        Command.Begin begin = new Command.Begin(
                Command.Begin.VERSION,
                Instant.now().toString(),
                model.name(),
                settings.subject,
                mapping,
                settings.threshold,
                simulator != null);
        boolean markersExpected = settings.markers != null || (!settings.events.isEmpty() && settings.trigger == null);
        StatusWatch status = new StatusWatch(
                hub,
                source,
                () -> markersExpected && source instanceof LslSource lsl ? lsl.markerAdvice() : "",
                () -> (disk.problem() + " " + profiles.problem()).strip());
        EngineThread engine =
                new EngineThread(source, new Session(begin, model, recorder, publisher, metrics, source::now), status);
        closers.push(engine::close);
        Operator operator = new Operator(
                data,
                new Operator.Selection(library.first(), settings.subject),
                engine,
                profiles,
                scoreboard,
                publisher::notice);
        closers.push(operator::close);
        if (simulator != null) {
            simulator.cueFrom(() -> operator.selection().choice().model().classes());
        }

        Reports reports = new Reports(engine, status, operator, scoreboard, metrics, hub, source, disk.file());
        Endpoints endpoints = new Endpoints(
                hub, access, new Routes(reports, library, profiles, new ClientMessages(engine, simulator)));
        closers.push(endpoints::close);
        String host = access.address().isAnyLocalAddress() ? "127.0.0.1" : NetUtil.toAddressString(access.address());
        tcpPort = settings.tcpPort == null ? 0 : endpoints.listenLines(settings.tcpPort);
        url = (access.tls() == null ? "http://" : "https://")
                + NetUtil.toSocketAddressString(host, endpoints.listenHttp(settings.port));
        engine.start();
        LOG.info(
                "Listening on {}{}. Running {}, adapted to {} trials. Recording to {}",
                url,
                tcpPort == 0 ? "" : " and on TCP port " + tcpPort,
                model.name(),
                model.learned(),
                disk.file());
        closers.push(
                Threads.start("warm-up", () -> Rehearsal.run(model, WARM_UP_SIGNAL_SECONDS, WARM_UP_SECONDS))
                        ::interrupt);
    }

    /** The console's address. */
    public String url() {
        return url;
    }

    int tcpPort() {
        return tcpPort;
    }

    @Override
    public synchronized void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }
}
