package org.rolandic.session;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.rolandic.net.Refusal;
import org.rolandic.store.Command;
import org.rolandic.support.InputException;
import org.rolandic.support.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one thread that pulls the source and runs the session. Other threads hand it work, which runs between chunks. */
public final class EngineThread implements AutoCloseable {
    /** An engine that has taken no step for this long has stopped advancing. */
    private static final double STUCK_SECONDS = 3;

    /** The last window gets this long to reach the clients before a task, such as a swap, takes the core or the heap. */
    private static final double SENDING_SECONDS = 0.002;

    private static final int LONGEST_WAIT_SECONDS = 10;
    private static final double POLL_SECONDS = 0.05;
    private static final long STATUS_NANOS = TimeUnit.MILLISECONDS.toNanos(80);
    private static final Logger LOG = LoggerFactory.getLogger(EngineThread.class);

    private final Station station;
    private final Runnable updateStatus;
    private final Consumer<Throwable> died;
    private final BlockingQueue<Runnable> work = new ArrayBlockingQueue<>(1024);
    private final Thread thread = Threads.named("engine").newThread(this::run);
    private volatile boolean running = true;
    private volatile long lastStep = System.nanoTime();
    private long lastStatus = System.nanoTime();

    /** An {@link Error} ends the thread, and goes to {@code died}. */
    EngineThread(Station station, Runnable updateStatus, Consumer<Throwable> died) {
        this.station = station;
        this.updateStatus = updateStatus;
        this.died = died;
    }

    void start() {
        lastStep = System.nanoTime();
        thread.start();
    }

    /** The time since the last step that ended well. It takes some twenty a second even without a signal. */
    public double idleSeconds() {
        return (System.nanoTime() - lastStep) * 1e-9;
    }

    public boolean stuck() {
        return idleSeconds() > STUCK_SECONDS;
    }

    /** Runs a task soon, and tells why if it fails. */
    public void post(Consumer<Station> task, Consumer<String> failed) {
        enqueue(task, problem -> failed.accept(InputException.reason(problem)));
    }

    /** Runs a task and waits for its result. A task that the engine does not get to is refused, and never runs. */
    public <T> T call(Function<Station, T> task) {
        CompletableFuture<T> result = new CompletableFuture<>();
        AtomicBoolean taken = new AtomicBoolean();
        enqueue(
                current -> {
                    if (!taken.getAndSet(true)) {
                        result.complete(task.apply(current));
                    }
                },
                result::completeExceptionally);
        for (int waited = 0; waited < LONGEST_WAIT_SECONDS && !result.isDone(); waited++) {
            try {
                return result.get(1, TimeUnit.SECONDS);
            } catch (TimeoutException | ExecutionException | InterruptedException e) {
                waited = stuck() ? LONGEST_WAIT_SECONDS : waited;
            }
        }
        if (!result.isDone() && !taken.getAndSet(true)) {
            throw new Refusal(503, StatusWatch.STUCK);
        }
        return Threads.await(result);
    }

    /** Gives the session a command, and waits until it is carried out. */
    public void apply(Command command) {
        call(current -> {
            current.session().apply(command);
            return command;
        });
    }

    private void enqueue(Consumer<Station> task, Consumer<RuntimeException> failed) {
        Runnable job = () -> {
            try {
                task.accept(station);
            } catch (RuntimeException e) {
                failed.accept(e);
            } catch (Error e) {
                failed.accept(new Refusal(500, "The engine has failed"));
                throw e;
            }
        };
        if (!running || !work.offer(job)) {
            failed.accept(new Refusal(503, running ? "The server is too busy" : "The server is stopping"));
        }
    }

    private void run() {
        try {
            while (running || !work.isEmpty()) {
                step();
            }
            station.session().end("the server stopped");
        } catch (Throwable fatal) {
            running = false;
            died.accept(fatal);
        }
    }

    private void poll(double seconds) {
        station.source().poll(seconds, station);
        station.settle();
    }

    private void step() {
        try {
            poll(POLL_SECONDS);
            if (!work.isEmpty()) {
                poll(SENDING_SECONDS);
            }
            for (int jobs = work.size(); jobs > 0; jobs--) {
                work.remove().run();
                station.settle();
            }
            lastStep = System.nanoTime();
            if (lastStep - lastStatus > STATUS_NANOS) {
                lastStatus = lastStep;
                updateStatus.run();
            }
        } catch (RuntimeException e) {
            if (!running) {
                work.clear();
            }
            LOG.error("The engine failed on one step and goes on", e);
        }
    }

    /** Waits for the thread, but not for one that is stuck: the file must still be closed. */
    @Override
    public void close() {
        running = false;
        for (int waited = 0; thread.isAlive() && waited < 100 * LONGEST_WAIT_SECONDS; waited++) {
            Threads.pause(0.01);
        }
    }
}
