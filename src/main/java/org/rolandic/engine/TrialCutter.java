package org.rolandic.engine;

import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Control;
import org.rolandic.decoding.Pipeline;

/** Holds the open trial of one stream, and cuts it from the history of windows when it ends. */
final class TrialCutter {
    /** A marker and a client that cue one class within this time mean one trial. */
    private static final double SAME_CUE_SECONDS = 0.25;

    private record Open(long cue, long end, @Nullable String label) {}

    private final SignalPath signal;
    private final FeatureWindows windows;
    private final Queue<Finding> findings;
    private final double rate;
    private Pipeline pipeline;
    private Glimpses glimpses;
    private @Nullable Open open;
    private long lastTried = Long.MIN_VALUE / 2;
    private String lastFault = "";

    TrialCutter(SignalPath signal, FeatureWindows windows, Pipeline pipeline, Queue<Finding> findings) {
        this.signal = signal;
        this.windows = windows;
        this.pipeline = pipeline;
        this.findings = findings;
        rate = signal.montage.rate();
        glimpses = new Glimpses(pipeline, rate);
    }

    void use(Pipeline next) {
        pipeline = next;
        glimpses = glimpses.under(next);
    }

    /** Whether a window that ends at the newest sample belongs to the open trial. */
    boolean wantsWindow() {
        return open != null && signal.newest() >= firstWindow(open.cue());
    }

    /** Writes a window's place in the trial, and remembers why windows fail, to say why a trial does. */
    void saw(WindowFeatures window) {
        window.inTrial = open != null;
        window.sinceCue = open == null ? 0 : (window.sample - open.cue()) / rate;
        window.whole = wantsWindow();
        window.rate = rate;
        lastFault = window.features == null ? window.quality : lastFault;
    }

    /** Offers a window, wanted or not, to the courses of trials. */
    void glimpse(WindowFeatures window) {
        if (window.features != null) {
            glimpses.offer(window.sample, window.features);
        }
    }

    void begin(long sample, TrialCue cue) {
        String label = cue.label();
        if (open != null
                && label != null
                && label.equals(open.label())
                && Math.abs(sample - open.cue()) < SAME_CUE_SECONDS * rate) {
            return;
        }
        close(sample, null);
        open = new Open(
                sample, sample + Math.round(Math.min(cue.seconds(), Pipeline.LONGEST_TRIAL_SECONDS) * rate), label);
        windows.hold(sample, open.end());
        lastFault = "";
        findings.add(new Finding.TrialBegun(label, firstWindow(sample), cue.untilDecision()));
    }

    private long firstWindow(long cue) {
        return cue + Math.round((pipeline.trialStart() + pipeline.features().window()) * rate);
    }

    void endIfDue() {
        if (open != null && signal.newest() >= open.end()) {
            end(null);
        }
    }

    /** Ends the open trial, if there is one. A label replaces the one that it began with. */
    void end(@Nullable String label) {
        close(Long.MAX_VALUE, label);
    }

    /** Ends the open trial, if there is one, as one that does not count. */
    void makeVoid(String why) {
        Open trial = open;
        open = null;
        if (trial != null) {
            lastTried = signal.newest();
            findings.add(new Finding.Voided(Epoch.empty(
                    signal.clock.timeOf(trial.cue()), (signal.newest() - trial.cue()) / rate, trial.label(), why)));
        }
    }

    private void close(long latest, @Nullable String label) {
        Open trial = open;
        open = null;
        if (trial == null) {
            return;
        }
        long end = Math.min(Math.min(latest, trial.end()), signal.newest());
        WindowHistory.Summary summary = windows.between(firstWindow(trial.cue()), end);
        String cued = label == null ? trial.label() : label;
        findings.add(new Epoch(
                signal.clock.timeOf(trial.cue()),
                Math.max(0, end - trial.cue()) / rate,
                cued,
                summary == null ? null : summary.features(),
                summary == null ? List.of() : summary.windows(),
                summary != null ? SignalPath.OK : lastFault.isEmpty() ? "too short" : lastFault,
                glimpses.course(trial.cue(), end, lastTried)));
        lastTried = Control.isRest(cued) ? lastTried : end;
    }
}
