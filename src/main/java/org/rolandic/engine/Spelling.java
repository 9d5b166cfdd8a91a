package org.rolandic.engine;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.erp.SpellerEvent;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * Follows a speller's markers in the order in which they came, each once the samples have reached it. It looks at the
 * EEG up to each flash, so an answer depends on the markers' times and not on when they arrive.
 */
final class Spelling {
    /** A flash that the samples have not reached after this long is on another clock. */
    private static final double LONGEST_WAIT_SECONDS = 15;

    private static final double LONGEST_SELECTION_SECONDS = 300;
    private static final int MOST_WAITING = 10_000;
    private static final int MOST_TOLD = 20;

    /** An event, with the newest sample when it came. Null stands for a {@code selection.start} that was refused. */
    private record Waiting(double time, @Nullable SpellerEvent event, long since) {}

    private final Queue<Waiting> waiting = new ArrayDeque<>();
    private final Queue<Finding> findings = new ArrayDeque<>();
    private final Set<String> told = new HashSet<>();
    private @Nullable FlashSignal signal;
    private @Nullable FlashSignal ended;
    private @Nullable SelectionUnderWay open;
    private List<String> leftOut = List.of();

    /** Whether flashes may still come for a selection that has been answered or given up. */
    private boolean trailing;

    /** Follows this stream from now on, or none. If the stream cannot show a P300, it says why and nothing changes. */
    void listenTo(@Nullable SignalPath path) {
        if (path == null) {
            makeVoid("model changed");
            told.clear();
            signal = null;
        } else if (signal == null || signal.signal != path) {
            signal = new FlashSignal(path, ended);
        }
    }

    void mark(Marker marker, Model model) {
        String type = Cueing.spellerType(marker.label());
        if (type == null) {
            return;
        }
        if (!model.spells()) {
            tell("A speller's flashes are coming, but the model " + model.name()
                    + " does not read them. Use the model p300.");
            return;
        }
        if (signal == null) {
            tell("A speller's flashes are coming, but no EEG that the model can read.");
        }
        SpellerEvent event = null;
        try {
            InputException.require(Double.isFinite(marker.time()), "its time is not a number");
            InputException.require(waiting.size() < MOST_WAITING, "too many markers are waiting for their EEG");
            event = SpellerEvent.parse(marker.label()).orElse(null);
        } catch (InputException e) {
            tell("A " + type + " marker is not used: " + e.getMessage() + ".");
        }
        if (event != null || (type.equals("selection.start") && waiting.size() < MOST_WAITING)) {
            waiting.add(new Waiting(marker.time(), event, signal == null ? 0 : signal.signal.newest()));
        }
    }

    /** Works up to the next finding, or gives null when it must wait for samples or markers. */
    @Nullable
    Finding next(Model model, boolean useTargets) {
        FlashSignal eeg = signal;
        if (eeg != null) {
            eeg.catchUp();
            while (findings.isEmpty() && !waiting.isEmpty() && follow(waiting.element(), eeg, model, useTargets)) {}
        }
        return findings.poll();
    }

    /** Takes one step with the oldest event, or returns false if that needs more samples. */
    private boolean follow(Waiting next, FlashSignal eeg, Model model, boolean useTargets) {
        boolean overdue = eeg.signal.newest() - next.since() > LONGEST_WAIT_SECONDS * eeg.signal.montage.rate();
        SelectionUnderWay current = open;
        if (current == null) {
            betweenSelections(waiting.remove(), eeg);
        } else if (next.event() instanceof SpellerEvent.Flash flash) {
            if (!eeg.reached(next.time()) && !overdue) {
                return false;
            }
            waiting.remove();
            flash(current, next.time(), flash.symbols(), eeg, model, useTargets);
        } else {
            if (!current.lastEpochIsComplete() && !overdue) {
                return false;
            }
            if (!(next.event() instanceof SpellerEvent.End)) {
                tell("A selection began before the last one had its selection.end, so that one is answered now.");
            }
            current.lookToTheEnd(model);
            answer(current, model, useTargets);
        }
        return true;
    }

    private void betweenSelections(Waiting next, FlashSignal eeg) {
        SpellerEvent event = next.event();
        if (event instanceof SpellerEvent.Start start) {
            told.clear();
            open = new SelectionUnderWay(start, next.time(), eeg);
        } else if (event != null && !trailing) {
            tell("Flashes or a selection.end are coming without a selection.start, and are not used.");
        }
        trailing = event == null || (trailing && event instanceof SpellerEvent.Flash);
    }

    private void flash(
            SelectionUnderWay current,
            double time,
            List<String> symbols,
            FlashSignal eeg,
            Model model,
            boolean useTargets) {
        if (!eeg.reached(time) || !eeg.holds(time)) {
            if (told.add("clock")) {
                findings.add(new Finding.Notice(Text.format(
                        "A flash lies %.1f s from the EEG and is not used. Are both streams on one clock?",
                        time - eeg.signal.clock.time())));
            }
        } else if (time < current.lastFlash()) {
            tell("A flash is stamped earlier than the one before it, and is not used.");
        } else if (time > current.firstFlash() + LONGEST_SELECTION_SECONDS) {
            tell("A selection has gone on for " + Text.number(LONGEST_SELECTION_SECONDS)
                    + " s without a selection.end, and is answered now.");
            answer(current, model, useTargets);
        } else {
            if (!current.start.symbols().containsAll(symbols)) {
                tell("A flash lights a symbol that selection.start did not offer, and that cannot be chosen.");
            }
            if (current.flash(time, symbols, model)) {
                answer(current, model, useTargets);
            } else {
                findings.add(new Finding.Believed(current.beliefs()));
            }
        }
    }

    private void answer(SelectionUnderWay current, Model model, boolean useTargets) {
        List<String> faulty = current.leftOut();
        if (!leftOut.containsAll(faulty)) {
            tell("The speller leaves out " + Text.list(faulty) + " while faulty.");
        }
        leftOut = faulty;
        findings.add(current.answer(model, useTargets));
        open = null;
        trailing = true;
    }

    /** The stream has ended. The open selection is answered with the EEG that there is, and later ones are void. */
    void finish(Model model, boolean useTargets) {
        if (signal != null) {
            SelectionUnderWay current = open;
            if (current != null && current.hasFlashes()) {
                current.lookToTheEnd(model);
                answer(current, model, useTargets);
            }
            makeVoid("no signal");
            ended = signal;
            signal = null;
        }
    }

    /** Gives up the open selection and those that wait, without an answer and without learning from them. */
    void makeVoid(String why) {
        trailing |= open != null || !waiting.isEmpty();
        if (open != null) {
            findings.add(new Finding.SelectionVoided(open.time, why));
            open = null;
        }
        waiting.stream()
                .filter(next -> next.event() instanceof SpellerEvent.Start)
                .forEach(next -> findings.add(new Finding.SelectionVoided(next.time(), why)));
        waiting.clear();
    }

    /** Says a thing once in a selection. */
    private void tell(String message) {
        if (told.size() < MOST_TOLD && told.add(message)) {
            findings.add(new Finding.Notice(message));
        }
    }

    /** The stream's channel at each site; none if no P300 model runs on it. */
    Map<String, String> channels() {
        return signal == null ? Map.of() : signal.channels;
    }
}
