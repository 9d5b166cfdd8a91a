package org.rolandic.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.P300Decoder;
import org.rolandic.erp.OpenSelection;
import org.rolandic.erp.Responses;
import org.rolandic.erp.SpellerEvent;
import org.rolandic.erp.Verdict;

/** One selection on one stream, from its {@code selection.start} to its answer. */
final class SelectionUnderWay {
    final SpellerEvent.Start start;
    final double time;

    private final FlashSignal eeg;
    private @Nullable OpenSelection flashed;
    private Verdict verdict;
    private double firstFlash = Double.POSITIVE_INFINITY;
    private double lastFlash = Double.NEGATIVE_INFINITY;

    SelectionUnderWay(SpellerEvent.Start start, double time, FlashSignal eeg) {
        this.start = start;
        this.time = time;
        this.eeg = eeg;
        verdict = Verdict.before(start);
    }

    boolean hasFlashes() {
        return flashed != null;
    }

    double firstFlash() {
        return firstFlash;
    }

    double lastFlash() {
        return lastFlash;
    }

    /** Takes a flash that the samples have reached, and returns whether the EEG up to it makes a symbol sure. */
    boolean flash(double onset, List<String> symbols, Model model) {
        if (flashed == null) {
            firstFlash = onset;
            flashed = new OpenSelection(start, onset, List.copyOf(eeg.channels.keySet()), eeg.carried);
        }
        lastFlash = onset;
        flashed.flash(onset, symbols);
        verdict = flashed.look(onset, eeg, P300Decoder.responsesOf(model));
        return verdict.sure();
    }

    boolean lastEpochIsComplete() {
        return flashed == null || eeg.reached(lastFlash + OpenSelection.EPOCH_SECONDS);
    }

    /** Looks once more, at as much of the last flash's epoch as there is. */
    void lookToTheEnd(Model model) {
        if (flashed != null) {
            double end = Math.min(lastFlash + OpenSelection.EPOCH_SECONDS, eeg.signal.clock.time());
            verdict = flashed.look(Math.max(lastFlash, end), eeg, P300Decoder.responsesOf(model));
        }
    }

    SelectionBeliefs beliefs() {
        return new SelectionBeliefs(time, verdict.flashes(), bySymbol(verdict.ifAttending()), verdict.attending());
    }

    /** The stream's channels that were faulty while the others were used. */
    List<String> leftOut() {
        return eeg.channels.keySet().stream()
                .filter(site -> !verdict.sites().isEmpty() && !verdict.sites().contains(site))
                .map(eeg.channels::get)
                .toList();
    }

    /** The answer of the last look, and the work of learning from it, which the answer need not wait for. */
    Finding.Selected answer(Model model, boolean useTarget) {
        Selection selection = new Selection(
                time,
                start.symbols().get(verdict.best()),
                bySymbol(verdict.spread()),
                verdict.seconds(),
                verdict.sure(),
                start.target(),
                verdict.flashes(),
                quality());
        return new Finding.Selected(selection, () -> taught(model, useTarget));
    }

    private Model taught(Model model, boolean useTarget) {
        Responses before = P300Decoder.responsesOf(model);
        Responses after = flashed == null ? before : flashed.teach(before, useTarget);
        return after.equals(before) ? model : P300Decoder.taught(model, after);
    }

    private String quality() {
        if (flashed == null) {
            return "no flashes";
        }
        if (verdict.blinks()) {
            return Fault.BLINK.label;
        }
        return verdict.sure() || verdict.soundShare() >= 0.5 ? SignalPath.OK : eeg.troubleSince(firstFlash);
    }

    private Map<String, Double> bySymbol(double[] p) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int s = 0; s < p.length; s++) {
            named.put(start.symbols().get(s), p[s]);
        }
        return Collections.unmodifiableMap(named);
    }
}
