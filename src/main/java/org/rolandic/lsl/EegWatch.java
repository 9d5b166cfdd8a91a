package org.rolandic.lsl;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.Text;
import org.rolandic.support.Threads;

/** Keeps one EEG stream open. Of several outlets of one name and computer, it takes the one that sends. */
final class EegWatch extends StreamWatch {
    /** Longer than the pauses between an amplifier's bursts. */
    private static final double LISTEN_SECONDS = 0.6;

    /** After this much silence the connection itself may be dead, though its stream is still listed. */
    private static final double DEAD_SECONDS = 3;

    /** A program may publish its new outlet this long before its old one falls silent. */
    private static final double HANDOVER_SECONDS = 5;

    private static final int MOST_TRIED = 8;

    private volatile double silentSince = Double.NaN;
    private @Nullable StreamHeader previous;

    /** Without a selector, it takes the only stream of type EEG. */
    EegWatch(@Nullable String selector) {
        super("EEG", "--stream", selector);
    }

    /** A sender that hangs only falls silent, so silence starts a search too. NaN says that samples come. */
    void setSilentSince(double time) {
        silentSince = time;
    }

    @Override
    void tend(@Nullable String wanted) {
        Inlet current = offered().isEmpty() ? null : offered().get(0);
        if (current != null
                && (current.lost() || (wanted != null && !current.header().answersTo(wanted)))) {
            offer(List.of());
        } else if (current != null && current.measureClock(0) && Double.isNaN(silentSince)) {
            advise("");
            Threads.pause(IDLE_SECONDS);
        } else {
            try (Resolved resolved = search()) {
                find(resolved, wanted, current);
            }
        }
    }

    private void find(Resolved resolved, @Nullable String wanted, @Nullable Inlet current) {
        List<StreamHeader> matches = matches(resolved.headers(), wanted);
        if (matches.isEmpty()) {
            adviseMissing(wanted != null ? wanted : previous == null ? null : previous.name(), resolved.headers());
        } else if (current != null) {
            succeed(resolved, matches, current);
        } else if (matches.size() == 1) {
            Inlet inlet = open(resolved, matches.get(0));
            if (inlet != null) {
                connect(inlet);
            }
        } else {
            boolean twins = matches.stream().allMatch(stream -> twins(stream, matches.get(0)));
            List<Inlet> sending = twins ? sending(resolved, matches) : List.of();
            if (sending.size() == 1) {
                connect(sending.get(0));
            } else {
                advise(matches.size() + " streams could be the EEG stream: " + Text.list(matches)
                        + ". Choose one with --stream among "
                        + Text.list(matches.stream()
                                .map(stream -> stream.selectorAmong(matches))
                                .toList()) + ".");
            }
        }
    }

    private List<StreamHeader> matches(List<StreamHeader> all, @Nullable String wanted) {
        List<StreamHeader> matches = all.stream()
                .filter(stream ->
                        stream.format() != SampleFormat.STRING && (stream.rate() > 0 || !stream.typedMarkers()))
                // Another amplifier on the network may sit on another person, so EEG is only resumed under the same
                // name.
                .filter(stream -> wanted != null
                        ? stream.answersTo(wanted)
                        : stream.typedEeg() && (previous == null || twins(stream, previous)))
                .toList();
        List<StreamHeader> regular =
                matches.stream().filter(StreamHeader::carriesSignal).toList();
        return regular.isEmpty() ? matches : regular;
    }

    private static boolean twins(StreamHeader one, StreamHeader other) {
        return one.name().equals(other.name()) && one.host().equals(other.host());
    }

    /** Moves on from a silent stream to the one outlet that sends in its place. That may be its own, connected anew. */
    private void succeed(Resolved resolved, List<StreamHeader> matches, Inlet current) {
        boolean listed = matches.stream().anyMatch(current::reads);
        List<Inlet> sending = sending(
                resolved,
                matches.stream()
                        .filter(stream -> current.reads(stream)
                                ? Lsl.now() - silentSince > DEAD_SECONDS
                                : !listed || twins(stream, current.header()))
                        .toList());
        // Another device that was running beside this one all along may sit on another person.
        List<Inlet> successors = sending.stream()
                .filter(other ->
                        other.header().sourceId().equals(current.header().sourceId())
                                || other.created() > silentSince - HANDOVER_SECONDS)
                .toList();
        if (sending.isEmpty() || Double.isNaN(silentSince) || current.hasSamples()) {
            advise("");
        } else if (successors.size() == 1) {
            connect(successors.get(0));
        } else {
            advise("Another outlet of its name sends. If that is the same person's, choose it with --stream among "
                    + Text.list(sending.stream()
                            .map(other -> other.header().selectorAmong(matches))
                            .toList()) + ".");
        }
    }

    /** Opens the streams and listens for a moment. The samples that come stay in their inlets. */
    private List<Inlet> sending(Resolved resolved, List<StreamHeader> streams) {
        List<Inlet> inlets = streams.stream()
                .limit(MOST_TRIED)
                .map(stream -> open(resolved, stream))
                .filter(Objects::nonNull)
                .toList();
        for (double end = Lsl.now() + LISTEN_SECONDS;
                !inlets.stream().allMatch(Inlet::hasSamples) && Lsl.now() < end; ) {
            Threads.pause(IDLE_SECONDS);
        }
        return inlets.stream().filter(Inlet::hasSamples).toList();
    }

    private void connect(Inlet inlet) {
        // A stream without a rate is often not the amplifier's main one, so it does not bar others.
        previous = inlet.header().carriesSignal() ? inlet.header() : previous;
        silentSince = Double.NaN;
        offer(List.of(inlet));
        advise("");
    }
}
