package org.rolandic.api;

import io.netty.util.NetUtil;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.rolandic.decoding.Model;
import org.rolandic.lsl.Lsl;
import org.rolandic.net.Access;
import org.rolandic.net.ActiveWindow;
import org.rolandic.net.Endpoints;
import org.rolandic.net.Hub;
import org.rolandic.paradigm.RunState;
import org.rolandic.protocol.Message;
import org.rolandic.protocol.Messages;
import org.rolandic.session.Operator;
import org.rolandic.session.Session;
import org.rolandic.session.Sessions;
import org.rolandic.store.Command;
import org.rolandic.store.DataFolder;
import org.rolandic.store.DiskWriter;
import org.rolandic.store.Events;
import org.rolandic.store.ModelLibrary;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Source;
import org.rolandic.support.Json;
import org.rolandic.support.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts the parts together, starts them, and closes them in the reverse order. */
public final class Server implements AutoCloseable {
    /** The warm-up leaves the cores this long to a client that is waiting to connect. */
    private static final double FIRST_CLIENT_SECONDS = 0.3;

    private static final double WARM_UP_SIGNAL_SECONDS = 900;
    private static final double WARM_UP_SECONDS = 6;
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);

    private final Deque<Runnable> closers = new ArrayDeque<>();
    private final Hub hub = new Hub();
    private final CompletableFuture<Throwable> failure = new CompletableFuture<>();

    /** Given up at a failure, so that the file can be closed even when memory has run out. */
    private final AtomicReference<byte[]> reserve = new AtomicReference<>(new byte[1 << 20]);

    private String url = "";
    private int tcpPort;

    private Server() {}

    /** Does the slow first uses that every start needs, on another core, while the options are read. */
    public static void preload() {
        Model.builtIn(new Settings().model);
        new Metrics();
        Json.bytes(new Command.Begin(Command.Begin.VERSION, "", "", null, Mapping.NONE, 0, false));
        Messages.encode(Events.of(RunState.IDLE));
        new Hub().close();
    }

    /** Takes over the source. Each labelled trial is reported as a line of text. */
    public static Server start(Settings settings, Source source, Consumer<String> trialLines) {
        return start(settings, source, trialLines, DiskWriter::new);
    }

    static Server start(
            Settings settings, Source source, Consumer<String> trialLines, Function<Path, DiskWriter> disks) {
        Server server = new Server();
        server.closers.push(source::close);
        server.closers.push(server.hub::close);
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
        Access access = settings.access();
        Mapping mapping = settings.mapping();
        DataFolder data = DataFolder.open(Path.of(settings.dataDir));
        ModelLibrary library = new ModelLibrary(data, settings.firstModel(data));
        library.first().model().requireClasses(mapping.classes());

        SideOutputs side = new SideOutputs(
                settings.outlets && Lsl.loaded(),
                settings.osc,
                settings.typeIntoWindow ? new ActiveWindow(this::warn) : null);
        closers.push(side::close);
        Metrics metrics = new Metrics();
        Sessions sessions = new Sessions(
                data,
                mapping,
                settings.threshold,
                source,
                disks,
                new Publisher(hub, side, metrics, source::now, trialLines));
        closers.push(sessions::close);
        Operator operator = new Operator(
                sessions,
                library,
                settings.subject,
                model -> Rehearsal.run(model, model.pipeline().features().window() + 1, 1),
                this::fail);
        metrics.watch(hub, operator);
        Session first = operator.station().session();
        Model model = first.engine().model();

        Endpoints endpoints = new Endpoints(
                hub,
                access,
                new Routes(
                        operator,
                        new Reports(operator, metrics, hub),
                        data,
                        library,
                        new ClientMessages(operator.engine(), operator.station())));
        // The session ends first, so that the clients hear of it.
        closers.push(endpoints::close);
        closers.push(operator::close);
        listen(endpoints, settings, access);
        operator.start();
        LOG.info(
                "Listening on {}{}. Running {}, adapted to {} trials. Recording to {}",
                url,
                tcpPort == 0 ? "" : " and on TCP port " + tcpPort,
                model.name(),
                model.learned(),
                first.disk().file());
        closers.push(Threads.start("warm-up", () -> {
            Threads.pause(FIRST_CLIENT_SECONDS);
            Rehearsal.run(model, WARM_UP_SIGNAL_SECONDS, WARM_UP_SECONDS);
        })::interrupt);
    }

    private void warn(String problem) {
        LOG.warn("{}", problem);
        hub.broadcast(new Message.Problem(problem));
    }

    private void listen(Endpoints endpoints, Settings settings, Access access) {
        String host = access.address().isAnyLocalAddress() ? "127.0.0.1" : NetUtil.toAddressString(access.address());
        tcpPort = settings.tcpPort == null ? 0 : endpoints.listenLines(settings.tcpPort);
        url = (access.tls() == null ? "http://" : "https://")
                + NetUtil.toSocketAddressString(host, endpoints.listenHttp(settings.port));
    }

    /** Any thread may report that the server cannot go on. */
    public void fail(Throwable cause) {
        reserve.set(null);
        failure.complete(cause);
    }

    /** Waits until the server cannot go on, tells the clients, closes the session's file, and gives the cause. */
    public Throwable awaitFailure() {
        Throwable cause = failure.join();
        try {
            hub.broadcast(new Message.Problem("The server has failed, and stops: " + cause));
        } finally {
            close();
        }
        return cause;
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
