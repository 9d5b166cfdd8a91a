package org.rolandic.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.rolandic.support.Threads;

/**
 * An output that never makes its writer wait. A terminal takes nothing while its text is selected, nor does a full
 * pipe, and decoding must go on.
 */
final class Terminal extends OutputStream {
    private static final int MOST_WAITING = 10_000;
    private static final double LONGEST_DRAIN_SECONDS = 1;

    private final PrintStream target;
    private final BlockingQueue<byte[]> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    private final AtomicLong unwritten = new AtomicLong();
    private final AtomicLong dropped = new AtomicLong();

    Terminal(PrintStream target) {
        this.target = target;
        Threads.start("terminal", this::work);
    }

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        unwritten.incrementAndGet();
        if (!waiting.offer(Arrays.copyOfRange(bytes, from, from + length))) {
            unwritten.decrementAndGet();
            dropped.addAndGet(length);
        }
    }

    private void work() {
        try {
            while (true) {
                byte[] bytes = waiting.take();
                target.write(bytes, 0, bytes.length);
                if (waiting.isEmpty() && dropped.get() > 0) {
                    target.println("[" + dropped.getAndSet(0)
                            + " bytes are left out here, because the terminal took no output]");
                }
                target.flush();
                unwritten.decrementAndGet();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Gives the terminal a moment to take what waits. */
    void drain() {
        for (int waited = 0; unwritten.get() > 0 && waited < 100 * LONGEST_DRAIN_SECONDS; waited++) {
            Threads.pause(0.01);
        }
    }
}
