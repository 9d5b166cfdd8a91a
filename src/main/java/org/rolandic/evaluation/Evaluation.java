package org.rolandic.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.engine.Engine;
import org.rolandic.engine.Epoch;
import org.rolandic.engine.Learner;
import org.rolandic.engine.Tally;
import org.rolandic.engine.TrialResult;
import org.rolandic.stream.Cueing;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Scores folders as live sessions: each trial is predicted before its label is learned. */
public final class Evaluation {
    private Evaluation() {}

    /**
     * One folder's result.
     *
     * @param trials the labelled ones, in order
     * @param notices what the engine had to say, each once
     */
    public record Outcome(
            String name,
            List<TrialResult> trials,
            Tally tally,
            List<String> notices,
            boolean openToEyes,
            boolean seenInTraining) {}

    public static Outcome from(Model model, Folder folder, boolean frozen) {
        return from(model, folder, frozen, new Engine.Listener() {});
    }

    /** Plays a folder through an engine, whose results the listener gets as well. */
    public static Outcome from(Model model, Folder folder, boolean frozen, Engine.Listener listener) {
        model.requireClasses(folder.mappedClasses());
        OfflineSession session = new OfflineSession(model, folder.mapping(), frozen, listener);
        folder.play(Cueing.ofClasses(folder.mapping(), model.classes()), session);
        return new Outcome(
                folder.name(),
                requireAny(session.trials(), model),
                session.tally(),
                session.notices(),
                model.pipeline().features().openToEyes(),
                !Collections.disjoint(model.sources(), folder.fingerprints()));
    }

    /** Scores a folder from a model of all the others. */
    public static Outcome leavingOut(Pipeline pipeline, List<Folder> folders, Folder left, boolean frozen) {
        return from(prior(pipeline, folders, left), left, frozen);
    }

    /** The model of all folders but one. For a folder by itself, that has no prior. */
    public static Model prior(Pipeline pipeline, List<Folder> folders, Folder left) {
        List<Folder> others = folders.stream().filter(folder -> folder != left).toList();
        Pipeline wired = Training.wire(pipeline, others.isEmpty() ? folders : others);
        List<String> classes = Training.classes(wired, folders);
        return Model.train(wired, classes, Training.tasks(wired, classes, others), "", Training.sources(others));
    }

    /** Scores trials that are cut already, for protocols that take them out of their order. */
    static List<TrialResult> run(Learner learner, List<Epoch> epochs, boolean adapt) {
        List<TrialResult> results = new ArrayList<>();
        for (Epoch epoch : epochs) {
            if (learner.model().classes().contains(epoch.label())) {
                learner.adoptRefit().ifPresent(failure -> {
                    throw new InputException(failure);
                });
                results.add(learner.finish(epoch, adapt));
            }
        }
        return requireAny(results, learner.model());
    }

    private static List<TrialResult> requireAny(List<TrialResult> results, Model model) {
        InputException.require(
                !results.isEmpty(), "No trial has one of the model's classes: " + Text.list(model.classes()));
        return results;
    }
}
