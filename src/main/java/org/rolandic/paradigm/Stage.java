package org.rolandic.paradigm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Engine;
import org.rolandic.engine.TrialCue;
import org.rolandic.engine.TrialResult;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;

/** A task's way to the clock, the engine and the page. One stage serves all runs of a paradigm. */
public final class Stage {
    /** A page that has not drawn a cue after this long is not showing it. */
    private static final double LONGEST_DRAW_SECONDS = 3;

    /** A page stamps a frame before it reaches the screen, so a little ahead. */
    private static final double MOST_AHEAD_SECONDS = 0.1;

    private final Conductor conductor;
    private final Random random;
    private final Map<String, Attempts> attempts = new LinkedHashMap<>();
    private final boolean blinded;
    private double now;
    private boolean displayed;
    private double alarm = Double.POSITIVE_INFINITY;
    private @Nullable TrialCue undrawn;
    private long cueId;
    private boolean inTrial;
    private boolean finished;

    Stage(Conductor conductor, long seed, boolean blinded) {
        this.blinded = blinded;
        this.conductor = conductor;
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** The time on the clock of the EEG's time stamps. */
    public double now() {
        return now;
    }

    public Random random() {
        return random;
    }

    public Engine engine() {
        return conductor.engine();
    }

    /** The running model, for a task that needs its windows. */
    Model imageryModel() {
        Model model = engine().model();
        InputException.require(
                !model.spells(),
                "The model " + model.name() + " only spells. Choose the paradigm speller, or another model");
        return model;
    }

    /** Whether a page shows the run, and reports what it draws. */
    public boolean displayed() {
        return displayed;
    }

    /** Sets the one alarm. */
    public void wakeIn(double seconds) {
        alarm = now + seconds;
    }

    /** A number that no earlier cue or flash of the session had. */
    public long newId() {
        return conductor.newId();
    }

    /** Starts a trial at the moment that a page draws the task's present view, or now if no page shows the run. */
    public void cue(@Nullable String label, double seconds, boolean untilDecision) {
        TrialCue cue = new TrialCue(now, seconds, label, untilDecision);
        cueId = newId();
        inTrial = false;
        if (displayed) {
            undrawn = cue;
        } else {
            engine().cue(cue);
        }
    }

    /** Tells the engine and the record of a selection's start, flash or end. */
    public void stimulus(Marker marker) {
        conductor.stimulus(marker);
    }

    /** Whether the samples have reached the newest cue, so that a window's evidence is that trial's. */
    public boolean inTrial() {
        return inTrial;
    }

    void trialBegun() {
        inTrial = true;
    }

    /** Ends the task. */
    public void finish() {
        finished = true;
    }

    /** Whether the paradigm has a sham run, which a score beside the other runs would give away. */
    boolean blinded() {
        return blinded;
    }

    /** The session's baseline of a band's power, which the first run that needs it measures. */
    SummaryStatistics baseline(BandSteering.Measure measure) {
        return conductor.baseline(measure);
    }

    Score score() {
        return conductor.score();
    }

    /** Counts a trial whose cue was drawn independently of the others. */
    void attempted(TrialResult trial) {
        String model = engine().model().name();
        attempts.merge(model, Attempts.of(model, trial), Attempts::plus);
    }

    /** Those trials in all runs so far, by model. */
    List<Attempts> attempts() {
        return List.copyOf(attempts.values());
    }

    void advance(double time) {
        now = time;
    }

    void display() {
        displayed = true;
    }

    /** The cue that waits to be drawn, if any. */
    @Nullable
    Long awaited() {
        return undrawn == null ? null : cueId;
    }

    /** Returns whether that was the cue which waited. */
    boolean drawn(long id, double time) {
        TrialCue cue = undrawn;
        if (cue == null || id != cueId) {
            return false;
        }
        undrawn = null;
        double onset = Math.max(cue.time(), Math.min(time, now + MOST_AHEAD_SECONDS));
        engine().cue(new TrialCue(onset, cue.seconds(), cue.label(), cue.untilDecision()));
        return true;
    }

    boolean drawingOverdue(double time) {
        return undrawn != null && time > undrawn.time() + LONGEST_DRAW_SECONDS;
    }

    boolean alarmDue(double time) {
        return time >= alarm;
    }

    void dropAlarm() {
        alarm = Double.POSITIVE_INFINITY;
    }

    /** Makes the open trial void, and also one whose cue was never drawn. */
    void voidTrial(String why) {
        if (undrawn != null) {
            conductor.neverBegan(undrawn, why);
            undrawn = null;
        }
        engine().voidTrial(why);
        conductor.dropResults();
    }

    /** Whether the task has ended since the last call. */
    boolean takeFinished() {
        boolean was = finished;
        finished = false;
        return was;
    }
}
