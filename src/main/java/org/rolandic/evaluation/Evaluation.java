package org.rolandic.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.engine.Epoch;
import org.rolandic.engine.Learner;
import org.rolandic.engine.TrialResult;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Scores folders as live sessions: each trial is predicted before its label is learned. */
public final class Evaluation {
    private Evaluation() {}

    /** One folder's trials, in order. */
    public record Outcome(String name, List<TrialResult> trials, boolean openToEyes, boolean seenInTraining) {}

    public static Outcome from(Model model, Folder folder, boolean frozen) {
        model.requireClasses(folder.mappedClasses());
        return new Outcome(
                folder.name(),
                run(new Learner(model), folder.epochs(model.pipeline(), model.classes()), !frozen),
                model.pipeline().features().openToEyes(),
                !Collections.disjoint(model.sources(), folder.fingerprints()));
    }

    /** Scores a folder from a model of all the others. A folder by itself starts from no prior. */
    public static Outcome leavingOut(Pipeline pipeline, List<Folder> folders, Folder left, boolean frozen) {
        List<Folder> others = folders.stream().filter(folder -> folder != left).toList();
        Pipeline wired = Training.wire(pipeline, others.isEmpty() ? folders : others);
        List<String> classes = Training.classes(wired, folders);
        return from(
                Model.train(wired, classes, Training.tasks(wired, classes, others), "", Training.sources(others)),
                left,
                frozen);
    }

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
        InputException.require(
                !results.isEmpty(),
                "No trial has one of the model's classes: "
                        + Text.list(learner.model().classes()));
        return results;
    }
}
