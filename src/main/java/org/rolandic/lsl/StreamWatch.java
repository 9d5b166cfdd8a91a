package org.rolandic.lsl;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;
import org.rolandic.support.Threads;

/**
 * Keeps one wanted stream open, from a thread of its own, because finding and opening block. The pulling thread takes
 * each inlet with {@link #take}, and the inlet that it leaves is closed here.
 */
final class StreamWatch implements AutoCloseable {
    /** liblsl asks its known peers half a second after the multicast, and only that finds every stream on some hosts. */
    private static final double SEARCH_SECONDS = 0.65;

    private static final double IDLE_SECONDS = 0.1;

    private final String role;
    private final String flag;
    private final Predicate<StreamHeader> usable;
    private final Predicate<StreamHeader> likely;
    private final Set<Inlet> open = new HashSet<>();
    private final Thread thread;
    private volatile @Nullable String selector;
    private volatile @Nullable Inlet offered;
    private volatile @Nullable Inlet taken;
    private volatile String advice;
    private volatile boolean silent;
    private volatile boolean running = true;
    private @Nullable StreamHeader previous;

    /** Without a selector, the watch takes the one {@code likely} stream. */
    StreamWatch(
            String role,
            String flag,
            @Nullable String selector,
            Predicate<StreamHeader> usable,
            Predicate<StreamHeader> likely) {
        this.role = role;
        this.flag = flag;
        this.selector = selector;
        this.usable = usable;
        this.likely = likely;
        advice = "Looking for the " + role + " stream.";
        thread = Threads.start("watch-" + role, this::watch);
    }

    void select(@Nullable String wanted) {
        selector = wanted;
    }

    /** A sender that dies without closing its socket only falls silent, so silence starts a search too. */
    void setSilent(boolean value) {
        silent = value;
    }

    /** The inlet to pull from now. The one taken before must not be used again. */
    @Nullable
    Inlet take() {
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

    String connectedTo() {
        Inlet inlet = offered;
        return inlet == null ? "" : inlet.header().selector();
    }

    private void watch() {
        while (running) {
            Inlet inlet = offered;
            String wanted = selector;
            if (inlet != null
                    && (inlet.lost() || (wanted != null && !inlet.header().answersTo(wanted)))) {
                offered = null;
            } else if (inlet == null || silent || !inlet.measureClock(0)) {
                search(wanted, inlet);
            } else {
                Threads.pause(IDLE_SECONDS);
            }
            closeUnused();
        }
    }

    private void search(@Nullable String wanted, @Nullable Inlet current) {
        try (Resolved resolved = new Resolved(SEARCH_SECONDS)) {
            List<StreamHeader> all = resolved.headers();
            if (current != null
                    && all.stream()
                            .anyMatch(h -> h.uid().equals(current.header().uid()))) {
                return;
            }
            List<StreamHeader> matches = all.stream()
                    .filter(usable)
                    .filter(header ->
                            wanted == null ? likely.test(header) && resumes(header) : header.answersTo(wanted))
                    .toList();
            if (matches.size() != 1) {
                advice = explain(wanted, matches, all);
                return;
            }
            try {
                Inlet inlet = resolved.open(matches.get(0));
                open.add(inlet);
                previous = inlet.header();
                offered = inlet;
                advice = "";
            } catch (InputException e) {
                advice = "The stream " + matches.get(0) + " is listed, but " + e.getMessage()
                        + ". Check its program and the firewall.";
            }
        }
    }

    /** Another amplifier on the network may sit on another person, so EEG is only resumed under the same name. */
    private boolean resumes(StreamHeader header) {
        return previous == null
                || !previous.typedEeg()
                || (previous.name().equals(header.name()) && previous.host().equals(header.host()));
    }

    private String explain(@Nullable String wanted, List<StreamHeader> matches, List<StreamHeader> all) {
        if (matches.size() > 1) {
            return matches.size() + " streams could be the " + role + " stream: " + Text.list(matches)
                    + ". Choose one with " + flag + " NAME@HOST or " + flag + " NAME@SOURCE_ID.";
        }
        String name = wanted != null ? wanted : previous != null && previous.typedEeg() ? previous.name() : null;
        List<StreamHeader> others =
                all.stream().filter(h -> !h.name().startsWith("Rolandic-")).toList();
        return "No " + role + " stream" + (name == null ? "" : " called '" + name + "'")
                + " is on the network. Start the program that sends it over LSL"
                + (others.isEmpty() ? "." : ", or choose with " + flag + " among: " + Text.list(others) + ".");
    }

    private void closeUnused() {
        List<Inlet> unused;
        synchronized (open) {
            unused = open.stream()
                    .filter(inlet -> inlet != offered && inlet != taken)
                    .toList();
        }
        unused.forEach(Inlet::close);
        unused.forEach(open::remove);
    }

    /** Call it when the pulling thread has stopped. */
    @Override
    public void close() {
        running = false;
        Threads.join(thread);
        open.forEach(Inlet::close);
    }
}
