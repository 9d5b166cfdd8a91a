package org.rolandic.evaluation;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.P300Decoder;
import org.rolandic.erp.Responses;
import org.rolandic.support.InputException;
import org.rolandic.support.Threads;

/** Scores and trains P300 models on folders, each of which is one person. */
public record SpellingStudy(List<Folder> folders, Consumer<String> warnings) {
    /** A folder, and what the decoder knew after all of its flashes and targets. */
    private record Person(Folder folder, Responses responses) {}

    public SpellingStudy {
        InputException.require(
                folders.stream().allMatch(folder -> folder.mappedClasses().isEmpty()),
                "A P300 model follows a speller's markers, so leave out --events");
    }

    /** Starts each folder from this model. If {@code frozen}, the decoder sees no target. */
    public SpellingScores score(Model model, boolean frozen, boolean everyTrial) {
        return score(folder -> model, frozen, everyTrial);
    }

    /** Starts each folder from a prior of all the others. */
    public SpellingScores scoreLeavingOut(boolean frozen, boolean everyTrial) {
        List<Person> people = people(warning -> {});
        Model none = Model.builtIn(P300Decoder.NAME);
        return score(
                left -> extend(
                        none,
                        people.stream()
                                .filter(person -> person.folder() != left)
                                .toList(),
                        ""),
                frozen,
                everyTrial);
    }

    private SpellingScores score(Function<Folder, Model> start, boolean frozen, boolean everyTrial) {
        return SpellingScores.overall(Threads.map(folders, folder -> {
            Model model = start.apply(folder);
            SpellingRun run = SpellingRun.of(model, folder, !frozen, warnings);
            return SpellingScores.of(
                    folder.name(), run, !Collections.disjoint(model.sources(), folder.fingerprints()), everyTrial);
        }));
    }

    /** The model's prior with these people in it. What a profile had adapted to is not part of its prior. */
    public Model train(Model from, String credit) {
        return extend(from, people(warnings), credit);
    }

    private List<Person> people(Consumer<String> told) {
        Model patient = P300Decoder.model(Responses.forTraining(), "", List.of());
        return Threads.map(folders, folder -> {
            Model adapted = SpellingRun.of(patient, folder, true, told).model();
            InputException.require(adapted.learned() > 0, folder.name() + ": no selection has EEG that can be used");
            return new Person(folder, P300Decoder.responsesOf(adapted));
        });
    }

    private static Model extend(Model from, List<Person> people, String credit) {
        Responses prior = P300Decoder.responsesOf(from);
        for (Person person : people) {
            prior = prior.withPerson(person.responses());
        }
        return P300Decoder.model(
                prior,
                (from.credit() + " " + credit).strip(),
                Stream.concat(
                                from.sources().stream(),
                                people.stream().flatMap(person -> person.folder().fingerprints().stream()))
                        .toList());
    }
}
