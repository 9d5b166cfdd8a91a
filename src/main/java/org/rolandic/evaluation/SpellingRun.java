package org.rolandic.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Engine;
import org.rolandic.engine.Selection;
import org.rolandic.erp.SpellerEvent;
import org.rolandic.recording.Feed;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cue;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** One folder of P300 recordings, played through the live engine. */
final class SpellingRun implements Feed, Engine.Listener {
    private final Engine engine;
    private final List<Selection> answers = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private final List<Double> pauses = new ArrayList<>();
    private int selections;
    private int targets;
    private double lastFlash = Double.NaN;
    private boolean pausing;

    private SpellingRun(Model model, Folder folder) {
        engine = new Engine(model, folder.mapping(), this);
    }

    static SpellingRun of(Model model, Folder folder, boolean useTargets, Consumer<String> warnings) {
        SpellingRun run = new SpellingRun(model, folder);
        run.engine.setAdapting(useTargets);
        folder.play(Cueing.ofSpeller(folder.mapping()), run);
        InputException.require(
                run.answers.stream().anyMatch(answer -> answer.flashes() > 0),
                folder.name() + ": no selection has flashes within its EEG. "
                        + String.join(" ", run.notices.stream().limit(3).toList()));
        run.notices.forEach(notice -> warnings.accept(folder.name() + ": " + notice));
        return run;
    }

    @Override
    public void connect(Layout layout) {
        lastFlash = Double.NaN;
        engine.connect(layout);
    }

    @Override
    public void cue(Cue cue) {
        notices.add("Its trials of imagery are not scored.");
    }

    @Override
    public void mark(Marker marker) {
        engine.mark(marker);
        String type = String.valueOf(Cueing.spellerType(marker.label()));
        if (type.equals("selection.start")) {
            selections++;
            targets += hasTarget(marker) ? 1 : 0;
            pausing = !Double.isNaN(lastFlash);
        } else if (type.equals("flash")) {
            if (pausing) {
                pauses.add(marker.time() - lastFlash);
            }
            pausing = false;
            lastFlash = marker.time();
        }
    }

    /** A start that cannot be read counts as a miss, so that damage never raises a score. */
    private static boolean hasTarget(Marker marker) {
        try {
            return SpellerEvent.parse(marker.label()).orElse(null) instanceof SpellerEvent.Start start
                    && start.target() != null;
        } catch (InputException malformed) {
            return true;
        }
    }

    @Override
    public void push(Chunk chunk) {
        engine.push(chunk);
    }

    @Override
    public void finish() {
        engine.finish();
    }

    @Override
    public void selection(Selection selection) {
        answers.add(selection);
        if (!selection.quality().equals("ok")) {
            notices.add(Text.format("The selection at %.1f s is a guess (%s).", selection.time(), selection.quality()));
        }
    }

    @Override
    public void selectionVoided(double time, String why) {
        notices.add(Text.format("The selection at %.1f s has no answer (%s).", time, why));
    }

    @Override
    public void notice(String message) {
        notices.add(message);
    }

    Model model() {
        return engine.model();
    }

    List<Selection> answers() {
        return answers;
    }

    int selections() {
        return selections;
    }

    int targets() {
        return targets;
    }

    @Nullable
    Double pauseSeconds() {
        return pauses.isEmpty() ? null : pauses.stream().sorted().toList().get(pauses.size() / 2);
    }
}
