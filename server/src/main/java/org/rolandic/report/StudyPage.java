package org.rolandic.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rolandic.evaluation.Page;
import org.rolandic.support.Text;

/** The report's page: everybody at a glance, and then each person. */
final class StudyPage {
    private record Check(Brain brain, Decoding decoding, Confounds confounds, Confounds.Finding finding) {}

    private record Chapter(Person person, List<Check> checks) {
        static Chapter of(Person person) {
            List<Check> checks = new ArrayList<>();
            for (Brain brain : person.brains) {
                brain.confounds.forEach(
                        (decoding, confounds) -> checks.add(new Check(brain, decoding, confounds, confounds.find())));
            }
            return new Chapter(person, checks);
        }
    }

    private final Page page;
    private final ScoreSection scores;
    private final BrainSection figures;

    private StudyPage(Page page) {
        this.page = page;
        scores = new ScoreSection(page);
        figures = new BrainSection(page);
    }

    static String of(List<Person> people, Collection<String> warnings) {
        Page page = new Page("Report: " + (people.size() == 1 ? people.get(0).name : people.size() + " people"));
        if (!warnings.isEmpty()) {
            page.open("ul class=warnings").each("li", warnings).close("ul");
        }
        List<Chapter> chapters = people.stream().map(Chapter::of).toList();
        StudyPage report = new StudyPage(page);
        report.overview(chapters);
        for (int i = 0; i < chapters.size(); i++) {
            if (chapters.size() > 1) {
                page.add("h2 class=person id=person" + i, people.get(i).name);
            }
            report.chapter(chapters.get(i));
        }
        return page.finish();
    }

    private void overview(List<Chapter> chapters) {
        scores.table("Person", "Task", "Brain or artefact?");
        for (int i = 0; i < chapters.size(); i++) {
            Chapter chapter = chapters.get(i);
            String name = chapters.size() > 1 ? "a href=#person" + i : "span";
            Map<Run.Condition, List<Run>> conditions =
                    Person.grouped(chapter.person().runs(), run -> run.condition);
            Predicate<List<Run>> untried = runs -> runs.stream().allMatch(run -> run.trials.isEmpty());
            if (!conditions.values().stream().allMatch(untried)) {
                conditions.values().removeIf(untried);
            }
            conditions.forEach((condition, runs) -> {
                page.open("tr").open("th").add(name, chapter.person().name).close("th");
                page.add("td class=words", condition.toString());
                page.add(
                        "td class=words",
                        chapter.checks().stream()
                                .filter(check -> check.brain().simulated == condition.simulated()
                                        && runs.stream().anyMatch(run -> run.decoding.equals(check.decoding())))
                                .map(check -> check.finding().verdict().brief)
                                .distinct()
                                .collect(Collectors.joining("; ")));
                scores.scores(Score.of(runs));
            });
        }
        page.close("table")
                .note("Each trial was predicted before its label was learned, and one without a prediction counts as"
                        + " chance. Accuracy has its 95% interval; * marks one that lies above chance, which is dashed."
                        + " A trial is decided when the evidence reaches the threshold within it. A sound one had a usable signal. Void trials count"
                        + " nowhere. Research software, not a medical device.");
    }

    private void chapter(Chapter chapter) {
        Person person = chapter.person();
        Person.grouped(person.runs(), run -> run.condition).forEach((condition, runs) -> {
            page.add("h3", "Scores: " + condition);
            scores.runs(runs);
        });
        chapter.checks().forEach(check -> verdict(check, person));
        for (Brain brain : person.brains) {
            brain.rhythms.forEach((classes, rhythms) -> {
                page.add("h3", "What the brain did: " + String.join(" / ", classes) + which(brain, person));
                figures.rhythms(rhythms);
            });
            if (brain.responses.flashes(true) > 0) {
                page.add("h3", "What the brain did: P300" + which(brain, person));
                figures.responses(brain.responses);
            }
        }
        figures.alpha(person.alpha(false), false);
        figures.alpha(person.alpha(true), true);
    }

    private static String which(Brain brain, Person person) {
        return (brain.simulated ? ", simulated" : "")
                + (person.brains.size() > 1
                        ? ", " + brain.cap.eeg().size() + " channels at " + Text.number(brain.cap.rate()) + " Hz"
                        : "");
    }

    private void verdict(Check check, Person person) {
        Confounds.Finding finding = check.finding();
        Verdict verdict = finding.verdict();
        page.open("figure")
                .add("h3", "Brain or artefact? " + check.decoding().task() + which(check.brain(), person))
                .add(
                        "p class='verdict"
                                + (verdict == Verdict.BRAIN ? " brain'" : verdict.suspect() ? " suspect'" : "'"),
                        verdict.sentence);
        Accuracy decoder = finding.decoder();
        if (decoder != null) {
            Artefacts artefacts = check.confounds().artefacts;
            page.table(List.of("Scored by", "From", "Accuracy"), ScoreSection.PERCENT);
            source("The decoder", check.decoding().toString(), decoder);
            source("Eyes alone", "below 3 Hz at " + Text.list(artefacts.eyeChannels()), finding.eyes());
            source("Muscle alone", "above 35 Hz at " + Text.list(artefacts.muscleChannels()), finding.muscle());
            page.close("table")
                    .note("On " + decoder.trials()
                            + " sound trials. Eyes and muscle are cross-validated, so they learn from later trials too."
                            + " The decoder's output against the cue, given what could be measured of them: p "
                            + (finding.p() < 0.001 ? "< 0.001." : Text.format("= %.3f.", finding.p())));
        }
        page.close("figure");
    }

    private void source(String name, String from, @Nullable Accuracy accuracy) {
        page.open("tr").add("th", name);
        if (accuracy == null) {
            page.each("td", List.of("cannot be measured with this cap", ScoreSection.NOTHING, ""));
        } else {
            page.add("td class=words", from)
                    .add("td", accuracy + (accuracy.aboveChance() ? " *" : ""))
                    .chart("td", ScoreSection.strip(accuracy));
        }
    }
}
