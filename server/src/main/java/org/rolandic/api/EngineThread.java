package org.rolandic.api;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.net.Refusal;
import org.rolandic.store.Command;
import org.rolandic.stream.Source;
import org.rolandic.support.InputException;
import org.rolandic.support.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one thread that pulls the source and runs the session. Other threads hand it work, which runs between chunks. */
final class EngineThread implements AutoCloseable {
    private static final double POLL_SECONDS = 0.05;
    private static final long STATUS_NANOS = TimeUnit.MILLISECONDS.toNanos(80);
    private static final Logger LOG = LoggerFactory.getLogger(EngineThread.class);

    private final Source source;
    private final Session session;
    private final StatusWatch status;
    private final BlockingQueue<Runnable> work = new ArrayBlockingQueue<>(1024);
    private final ExecutorService refits = Executors.newSingleThreadExecutor(Threads.named("refit"));
    private final Thread thread = Threads.named("engine").newThread(this::run);
    private volatile boolean running = true;
    private Consumer<Model> keeper = model -> {};
    private Model kept;
    private @Nullable Future<?> refitting;
    private long lastStatus = System.nanoTime();

    EngineThread(Source source, Session session, StatusWatch status) {
        this.source = source;
        this.session = session;
        this.status = status;
        kept = session.engine().model();
    }

    void start() {
        thread.start();
    }

    /** From now on, each state that the running model reaches goes to this keeper. Call it on this thread, or before it starts. */
    void keepWith(Consumer<Model> next) {
        keeper = next;
        kept = session.engine().model();
    }

    /** Runs a task soon, and tells why if it fails. */
    void post(Consumer<Session> task, Consumer<String> failed) {
        enqueue(task, problem -> failed.accept(InputException.reason(problem)));
    }

    /** Runs a task and waits for its result. */
    <T> T call(Function<Session, T> task) {
        CompletableFuture<T> result = new CompletableFuture<>();
        enqueue(current -> result.complete(task.apply(current)), result::completeExceptionally);
        return Threads.await(result);
    }

    private void enqueue(Consumer<Session> task, Consumer<RuntimeException> failed) {
        Runnable job = () -> {
            try {
                task.accept(session);
            } catch (RuntimeException e) {
                failed.accept(e);
            }
        };
        if (!running || !work.offer(job)) {
            failed.accept(new Refusal(503, "The server is too busy"));
        }
    }

    private void run() {
        while (running || !work.isEmpty()) {
            try {
                source.poll(POLL_SECONDS, session);
                followModel();
                for (int jobs = work.size(); jobs > 0; jobs--) {
                    work.remove().run();
                    followModel();
                }
                if (System.nanoTime() - lastStatus > STATUS_NANOS) {
                    lastStatus = System.nanoTime();
                    status.update(session);
                }
            } catch (RuntimeException e) {
                LOG.error("The engine failed on one step and goes on", e);
            }
        }
    }

    private void followModel() {
        RunnableFuture<?> refit = session.engine().refit();
        if (refit != refitting) {
            if (refitting != null) {
                refitting.cancel(false);
            }
            refitting = refit;
            if (refit != null) {
                refits.execute(refit);
            }
        } else if (refit != null && refit.isDone()) {
            session.apply(new Command.AdoptRefit());
        }
        if (session.engine().model() != kept) {
            kept = session.engine().model();
            keeper.accept(kept);
        }
    }

    @Override
    public void close() {
        running = false;
        Threads.join(thread);
        refits.shutdownNow();
    }
}
