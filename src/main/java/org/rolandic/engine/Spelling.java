package org.rolandic.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.P300Decoder;
import org.rolandic.erp.OpenSelection;
import org.rolandic.erp.Responses;
import org.rolandic.erp.SpellerEvent;
import org.rolandic.erp.Verdict;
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

    /** An event, with the newest sample when it came. Null stands for a {@code selection.start} that was refused. */
    private record Waiting(double time, @Nullable SpellerEvent event, long since) {}

    private final Queue<Waiting> waiting = new ArrayDeque<>();
    private final Queue<Finding> findings = new ArrayDeque<>();
    private final Set<String> told = new HashSet<>();
    private @Nullable FlashSignal signal;
    private SpellerEvent.@Nullable Start start;
    private double startTime;
    private @Nullable OpenSelection open;
    private double firstFlash;
    private double lastFlash;

    /** Whether flashes may still come for a selection that has been answered or given up. */
    private boolean trailing;

    /** Follows this stream from now on, or none. If the stream cannot show a P300, it says why and nothing changes. */
    void listenTo(@Nullable SignalPath path) {
        if (path == null) {
            if (signal != null) {
                makeVoid("model changed");
            }
            told.clear();
            signal = null;
        } else if (signal == null || signal.signal != path) {
            signal = new FlashSignal(path);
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
        if (next.event() instanceof SpellerEvent.Flash flash) {
            if (start != null && !eeg.reached(next.time()) && !overdue) {
                return false;
            }
            waiting.remove();
            flash(next.time(), flash.symbols(), eeg, model, useTargets);
        } else if (start != null) {
            double end = lastFlash + OpenSelection.EPOCH_SECONDS;
            if (open != null && !eeg.reached(end) && !overdue) {
                return false;
            }
            if (!(next.event() instanceof SpellerEvent.End)) {
                tell("A selection began before the last one had its selection.end, so that one is answered now.");
            }
            force(eeg, model, useTargets);
        } else {
            waiting.remove();
            if (next.event() instanceof SpellerEvent.Start begun) {
                told.clear();
                start = begun;
                startTime = next.time();
            } else if (next.event() != null && !trailing) {
                tell("A selection.end came without a selection.start.");
            }
            trailing = next.event() == null;
        }
        return true;
    }

    private void flash(double time, List<String> symbols, FlashSignal eeg, Model model, boolean useTargets) {
        SpellerEvent.Start begun = start;
        if (begun == null) {
            if (!trailing) {
                tell("Flashes are coming without a selection.start, and are not used.");
            }
        } else if (!eeg.reached(time) || !eeg.holds(time)) {
            if (told.add("clock")) {
                findings.add(new Finding.Notice(Text.format(
                        "A flash lies %.1f s from the EEG and is not used. Are both streams on one clock?",
                        time - eeg.signal.clock.time())));
            }
        } else if (open != null && time < lastFlash) {
            tell("A flash is stamped earlier than the one before it, and is not used.");
        } else if (open != null && time > firstFlash + LONGEST_SELECTION_SECONDS) {
            tell("A selection has gone on for " + Text.number(LONGEST_SELECTION_SECONDS)
                    + " s without a selection.end, and is answered now.");
            force(eeg, model, useTargets);
        } else {
            if (!begun.symbols().containsAll(symbols)) {
                tell("A flash lights a symbol that selection.start did not offer, and that cannot be chosen.");
            }
            if (open == null) {
                firstFlash = time;
                open = new OpenSelection(begun, time, List.copyOf(eeg.channels.keySet()), eeg.carried);
            }
            lastFlash = time;
            open.flash(time, symbols);
            Verdict verdict = open.look(time, eeg, P300Decoder.responsesOf(model));
            if (verdict.sure()) {
                answer(begun, verdict, eeg, model, useTargets);
            } else {
                findings.add(new Finding.Believed(new SelectionBeliefs(
                        startTime, verdict.flashes(), bySymbol(begun, verdict.ifAttending()), verdict.attending())));
            }
        }
    }

    /** Answers with the EEG that there is. */
    private void force(FlashSignal eeg, Model model, boolean useTargets) {
        SpellerEvent.Start begun = requireNonNull(start);
        double end = Math.max(lastFlash, Math.min(lastFlash + OpenSelection.EPOCH_SECONDS, eeg.signal.clock.time()));
        Verdict verdict = open == null ? Verdict.before(begun) : open.look(end, eeg, P300Decoder.responsesOf(model));
        answer(begun, verdict, eeg, model, useTargets);
    }

    private void answer(SpellerEvent.Start begun, Verdict verdict, FlashSignal eeg, Model model, boolean useTargets) {
        Responses before = P300Decoder.responsesOf(model);
        Responses after = open == null ? before : open.teach(before, useTargets);
        Selection selection = new Selection(
                startTime,
                begun.symbols().get(verdict.best()),
                bySymbol(begun, verdict.spread()),
                verdict.seconds(),
                verdict.sure(),
                begun.target(),
                verdict.flashes(),
                quality(verdict, eeg));
        findings.add(new Finding.Selected(selection, after.equals(before) ? model : P300Decoder.taught(model, after)));
        close();
    }

    private String quality(Verdict verdict, FlashSignal eeg) {
        if (verdict.flashes() == 0) {
            return "no flashes";
        }
        if (verdict.blinks()) {
            return Fault.BLINK.label;
        }
        return verdict.soundShare() >= 0.5 ? SignalPath.OK : eeg.troubleSince(firstFlash);
    }

    private static Map<String, Double> bySymbol(SpellerEvent.Start begun, double[] p) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int s = 0; s < p.length; s++) {
            named.put(begun.symbols().get(s), p[s]);
        }
        return Collections.unmodifiableMap(named);
    }

    /** The stream has ended. The open selection is answered with the EEG that there is, and later ones are void. */
    void finish(Model model, boolean useTargets) {
        if (signal != null) {
            if (open != null) {
                force(signal, model, useTargets);
            }
            makeVoid("no signal");
            signal = null;
        }
    }

    /** Gives up the open selection and those that wait, without an answer and without learning from them. */
    void makeVoid(String why) {
        if (start != null) {
            findings.add(new Finding.SelectionVoided(startTime, why));
            close();
        }
        for (Waiting next; (next = waiting.poll()) != null; trailing = true) {
            if (next.event() instanceof SpellerEvent.Start) {
                findings.add(new Finding.SelectionVoided(next.time(), why));
            }
        }
    }

    private void close() {
        start = null;
        open = null;
        trailing = true;
    }

    /** Says a thing once in a selection. */
    private void tell(String message) {
        if (told.size() < 20 && told.add(message)) {
            findings.add(new Finding.Notice(message));
        }
    }

    /** The stream's channel at each site; none if no P300 model runs on it. */
    Map<String, String> channels() {
        return signal == null ? Map.of() : signal.channels;
    }
}
