package org.rolandic.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Decision;
import org.rolandic.engine.Engine;
import org.rolandic.engine.Scorekeeper;
import org.rolandic.engine.Tally;
import org.rolandic.engine.TrialCue;
import org.rolandic.engine.TrialResult;
import org.rolandic.engine.Window;
import org.rolandic.recording.Feed;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cue;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;

/** The engine that serves, fed from recordings, with its scores. */
final class OfflineSession implements Feed {
    private final Engine engine;
    private final Engine.Listener onlooker;
    private final Scorekeeper keeper = new Scorekeeper();
    private final List<TrialResult> trials = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private boolean refitting;

    OfflineSession(Model model, Mapping mapping, boolean frozen, Engine.Listener onlooker) {
        this.onlooker = onlooker;
        engine = new Engine(model, mapping, new Results(), Engine.USUAL_THRESHOLD, false);
        engine.setAdapting(!frozen);
    }

    /** The trials that have one of the model's classes. */
    List<TrialResult> trials() {
        return trials;
    }

    Tally tally() {
        return keeper.tally();
    }

    List<String> notices() {
        return List.copyOf(notices);
    }

    @Override
    public void connect(Layout layout) {
        engine.connect(layout);
    }

    @Override
    public void cue(Cue cue) {
        String label = cue.label();
        boolean known = label == null || engine.model().classes().contains(label);
        if (!known) {
            notices.add("the trials of '" + label + "' are not scored, as it is none of the model's classes");
        }
        engine.cue(new TrialCue(cue.time(), cue.seconds(), known ? label : null, false));
    }

    @Override
    public void mark(Marker marker) {
        engine.mark(marker);
    }

    @Override
    public void push(Chunk chunk) {
        engine.push(chunk);
    }

    @Override
    public void finish() {
        engine.finish();
    }

    private final class Results implements Engine.Listener {
        @Override
        public void window(Window window) {
            keeper.window(window);
            onlooker.window(window);
        }

        @Override
        public void cue(@Nullable String label) {
            keeper.cue(label);
            onlooker.cue(label);
        }

        @Override
        public void decision(Decision decision) {
            keeper.decision(decision);
            onlooker.decision(decision);
        }

        @Override
        public void uncuedDecision(Decision decision) {
            keeper.uncuedDecision(decision);
            onlooker.uncuedDecision(decision);
        }

        @Override
        public void trial(TrialResult trial) {
            keeper.trial(trial);
            onlooker.trial(trial);
            if (trial.label() != null && trial.p().containsKey(trial.label())) {
                trials.add(trial);
            }
            refitting = true;
            engine.adoptRefit();
            refitting = false;
        }

        @Override
        public void notice(String message) {
            // A server runs on after a failed refit, but a score would then be that of another method.
            InputException.require(!refitting, message);
            notices.add(message);
            onlooker.notice(message);
        }
    }
}
