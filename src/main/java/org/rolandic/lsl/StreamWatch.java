package org.rolandic.lsl;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;
import org.rolandic.support.Threads;

/**
 * Keeps wanted streams open, from a thread of its own, because finding and opening block. The pulling thread takes the
 * inlets with {@link #take}, and those that it has left are closed here.
 */
abstract class StreamWatch implements AutoCloseable {
    static final double IDLE_SECONDS = 0.1;

    /** liblsl asks its known peers half a second after the multicast, and only that finds every stream on some hosts. */
    private static final double SEARCH_SECONDS = 0.65;

    private final String role;
    private final String flag;
    private final Set<Inlet> open = new HashSet<>();
    private final Thread thread;
    private volatile @Nullable String selector;
    private volatile List<Inlet> offered = List.of();
    private volatile List<Inlet> taken = offered;
    private volatile String advice;
    private volatile boolean running = true;

    StreamWatch(String role, String flag, @Nullable String selector) {
        this.role = role;
        this.flag = flag;
        this.selector = selector;
        advice = "Looking for the " + role + " stream.";
        thread = Threads.named("watch-" + role).newThread(this::watch);
    }

    /** One round on the watch's thread. It must take some time. Inlets that it opens and does not offer are closed after it. */
    abstract void tend(@Nullable String wanted);

    void start() {
        thread.start();
    }

    void select(String wanted) {
        selector = wanted;
    }

    @Nullable
    String selector() {
        return selector;
    }

    /** The inlets to pull from now. It is the same list until they change; those taken before must not be used again. */
    @SuppressWarnings("ReferenceEquality")
    List<Inlet> take() {
        if (taken != offered) {
            synchronized (open) {
                taken = offered;
            }
        }
        return taken;
    }

    String advice() {
        return advice;
    }

    void advise(String text) {
        advice = text;
    }

    List<Inlet> offered() {
        return offered;
    }

    void offer(List<Inlet> inlets) {
        if (!inlets.equals(offered)) {
            offered = List.copyOf(inlets);
        }
    }

    static Resolved search() {
        return new Resolved(SEARCH_SECONDS);
    }

    /** Opens a stream, or advises why it cannot. */
    @Nullable
    Inlet open(Resolved resolved, StreamHeader stream) {
        try {
            Inlet inlet = resolved.open(stream);
            open.add(inlet);
            return inlet;
        } catch (InputException e) {
            advice = "The stream " + stream + " is listed, but " + e.getMessage()
                    + ". Check its program and the firewall.";
            return null;
        }
    }

    void adviseMissing(@Nullable String name, List<StreamHeader> all) {
        List<StreamHeader> others =
                all.stream().filter(stream -> !stream.ours()).toList();
        advice = "No " + role + " stream" + (name == null ? "" : " called '" + name + "'")
                + " is on the network. Start the program that sends it over LSL"
                + (others.isEmpty() ? "." : ", or choose with " + flag + " among: " + Text.list(others) + ".");
    }

    private void watch() {
        while (running) {
            tend(selector);
            List<Inlet> unused;
            synchronized (open) {
                unused = open.stream()
                        .filter(inlet -> !offered.contains(inlet) && !taken.contains(inlet))
                        .toList();
            }
            unused.forEach(Inlet::close);
            unused.forEach(open::remove);
        }
    }

    /** Call it when the pulling thread has stopped. */
    @Override
    public void close() {
        running = false;
        Threads.join(thread);
        open.forEach(Inlet::close);
    }
}
