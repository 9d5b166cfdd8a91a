package org.rolandic.session;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Methods;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.net.Refusal;
import org.rolandic.paradigm.Paradigm;
import org.rolandic.paradigm.Plan;
import org.rolandic.protocol.Message;
import org.rolandic.store.Command;
import org.rolandic.store.ModelChoice;
import org.rolandic.store.ModelLibrary;
import org.rolandic.store.ModelWatch;
import org.rolandic.store.Subject;
import org.rolandic.support.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Changes who sits, which model runs, and which paradigm. The slow part of each stays on the caller's thread. */
public final class Operator implements AutoCloseable {
    private static final long LOOK_MILLISECONDS = 100;
    private static final Logger LOG = LoggerFactory.getLogger(Operator.class);

    private final Sessions sessions;
    private final ModelLibrary models;
    private final Consumer<Model> rehearse;
    private final Station station;
    private final StatusWatch status;
    private final EngineThread engine;
    private final ModelWatch watch;
    private final ScheduledExecutorService timers = Executors.newScheduledThreadPool(2, Threads.named("watch"));
    private final Map<String, ModelChoice> planned = new ConcurrentHashMap<>();
    private final Set<Pipeline> rehearsed = new HashSet<>();
    private final List<Future<?>> watching = new ArrayList<>();

    /** The operator's own choice, with which the next person starts whatever this one's runs have swapped in. */
    private ModelChoice chosen;

    /** Opens the first session. A pipeline is rehearsed before it is first swapped in, and a fatal failure goes to {@code died}. */
    public Operator(
            Sessions sessions,
            ModelLibrary models,
            @Nullable String subject,
            Consumer<Model> rehearse,
            Consumer<Throwable> died) {
        this.sessions = sessions;
        this.models = models;
        this.rehearse = rehearse;
        chosen = models.first();
        station = new Station(sessions.source(), sessions.open(find(subject), models.first()));
        status = new StatusWatch(station, sessions.audience(), () -> sessions.problem(station.session()));
        engine = new EngineThread(station, status::update, died);
        watch = new ModelWatch(sessions.data().models(), this::useFile);
    }

    public void start() {
        engine.start();
        for (Runnable look : List.<Runnable>of(this::loadWantedModel, this::checkEngine)) {
            watching.add(
                    timers.scheduleWithFixedDelay(look, LOOK_MILLISECONDS, LOOK_MILLISECONDS, TimeUnit.MILLISECONDS));
        }
    }

    public Station station() {
        return station;
    }

    public EngineThread engine() {
        return engine;
    }

    public Message.Status status() {
        return status.status();
    }

    private void checkEngine() {
        if (engine.stuck()) {
            status.stuck();
        }
    }

    private @Nullable Subject find(@Nullable String id) {
        return id == null ? null : Subject.find(sessions.data(), id);
    }

    /** Closes the session and opens this person's, unless it is theirs already. */
    public synchronized void useSubject(@Nullable String id) {
        Subject subject = find(id);
        Subject present = station.session().subject();
        if (Objects.equals(subject == null ? null : subject.id(), present == null ? null : present.id())) {
            return;
        }
        Session next = sessions.open(subject, station.session().forStream(chosen));
        Session unused = next;
        try {
            unused = engine.call(current -> current.change(next));
        } finally {
            sessions.close(unused);
        }
        LOG.info(
                "A session begins{}. Recording to {}",
                subject == null ? "" : " for " + subject.id(),
                next.disk().file());
    }

    public synchronized void use(ModelChoice wanted) {
        swapIn(wanted);
        chosen = wanted;
    }

    private synchronized void swapIn(ModelChoice wanted) {
        Session session = station.session();
        ModelChoice choice = session.forStream(wanted);
        if (!choice.key().equals(session.choice().key())) {
            swap(choice, session.profile().resume(choice));
        }
    }

    private void useFile(Path file) {
        try {
            use(ModelChoice.of(file));
        } catch (RuntimeException e) {
            String refusal =
                    "The model " + file.getFileName() + " is refused, and the old one runs on. " + e.getMessage();
            engine.post(current -> current.session().notice(refusal), LOG::warn);
        }
    }

    /** Goes back to the model as it was trained. A subject's profile is set aside first. */
    public synchronized void reset() {
        Session session = station.session();
        ModelChoice choice = session.choice();
        session.profile().setAside(choice, adapted());
        swap(choice, choice.model());
        session.profile().keep(choice, choice.model());
    }

    private void swap(ModelChoice choice, Model model) {
        if (rehearsed.add(model.pipeline())) {
            rehearse.accept(model);
        }
        byte[] json = model.toJson();
        engine.call(current -> {
            current.session().use(choice, model, json);
            return model;
        });
        LOG.info("Running {}, adapted to {} trials", model.name(), model.learned());
    }

    private Model adapted() {
        return engine.call(current -> current.session().engine().model());
    }

    /** Saves the adapted model under a new name. */
    public synchronized void save(String name) {
        Path file = sessions.data().modelFile(name);
        if (Files.exists(file) || Model.BUILT_IN.contains(name)) {
            throw new Refusal(409, "There is already a model '" + name + "'. Choose another name");
        }
        watch.save(adapted(), file);
    }

    /** Starts a paradigm, once all that its runs name has been found. */
    public void startRun(String name, Paradigm paradigm, boolean display) {
        for (Plan plan : paradigm.runs()) {
            if (plan.model != null || !plan.classes.isEmpty()) {
                ModelChoice choice = plan.model == null
                        ? ModelChoice.blank(plan.classes, requireNonNullElse(plan.pipeline, Methods.DEFAULT))
                        : models.named(plan.model);
                plan.model = choice.model().name();
                planned.put(plan.model, choice);
            }
            plan.prepare(sessions.data().root());
        }
        long seed = requireNonNullElse(paradigm.seed(), (long) new SplittableRandom().nextInt(Integer.MAX_VALUE));
        engine.call(current -> {
            current.startRun(name, paradigm, seed, display);
            return name;
        });
    }

    private void loadWantedModel() {
        String wanted = station.wantedModel();
        try {
            if (wanted != null) {
                swapIn(requireNonNull(planned.get(wanted)));
            }
        } catch (RuntimeException e) {
            String why = "its model " + wanted + " cannot be used: " + e.getMessage();
            engine.post(
                    current -> {
                        if (current.session().conductor().wantedModel() != null) {
                            current.session().notice("The run is stopped, because " + why);
                            current.session().apply(new Command.StopRun(why));
                        }
                    },
                    LOG::warn);
        }
    }

    @Override
    public void close() {
        watch.close();
        watching.forEach(look -> look.cancel(false));
        Threads.finish(timers);
        engine.close();
        station.close();
        sessions.close(station.session());
    }
}
