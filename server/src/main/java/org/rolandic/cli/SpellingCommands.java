package org.rolandic.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.P300Decoder;
import org.rolandic.evaluation.SpellingScores;
import org.rolandic.evaluation.SpellingStudy;
import org.rolandic.recording.ReadOptions;
import org.rolandic.recording.Recordings;
import org.rolandic.stream.Cueing;
import org.rolandic.support.Json;
import org.rolandic.support.Text;

/** What {@code evaluate} and {@code train} do with P300 recordings. */
record SpellingCommands(MappingOptions input, List<Path> paths) {
    /** Whether the model or the method is P300; or, where neither is given, the first recording. */
    boolean asked(@Nullable Model model, @Nullable String method) {
        if (model != null || method != null) {
            return model != null ? model.spells() : P300Decoder.NAME.equals(method);
        }
        return input.mapping().events().isEmpty()
                && Recordings.read(Recordings.list(paths.get(0)).get(0), new ReadOptions(input.stream, input.mapping()))
                        .stream()
                        .allMatch(run -> run.cues().isEmpty()
                                && run.markers().stream()
                                        .anyMatch(marker -> Cueing.spellerType(marker.label()) != null));
    }

    private SpellingStudy study() {
        return new SpellingStudy(input.folders(paths), MappingOptions::warn);
    }

    void train(@Nullable Model from, String credit, Path out) {
        Model model = study().train(requireNonNullElse(from, Model.builtIn(P300Decoder.NAME)), credit);
        model.save(out);
        System.out.println("Wrote " + out + ": p300, with a prior from "
                + P300Decoder.responsesOf(model).people().size() + " folders");
    }

    void evaluate(@Nullable Model model, boolean frozen, boolean json, boolean everyTrial) {
        SpellingScores all =
                model == null ? study().scoreLeavingOut(frozen, everyTrial) : study().score(model, frozen, everyTrial);
        List<SpellingScores> subjects = requireNonNullElse(all.subjects(), List.of());
        if (all.seenInTraining()) {
            MappingOptions.warn("the model was trained on recordings of "
                    + Text.list(subjects.stream()
                            .filter(SpellingScores::seenInTraining)
                            .map(SpellingScores::name)
                            .toList())
                    + ", so this score flatters it.");
        }
        System.out.println(
                json
                        ? Json.text(all)
                        : table(Stream.concat(subjects.stream(), Stream.of(all)).toList()));
    }

    private static String table(List<SpellingScores> rows) {
        int width = rows.stream().mapToInt(row -> name(row).length()).max().orElse(0) + 3;
        String line = "%-" + width + "s %10s %9s %8s %7s %15s %15s  %s";
        StringBuilder table = new StringBuilder(Text.format(
                line,
                "Folder",
                "Selections",
                "Accuracy",
                "Seconds",
                "Sure",
                "Sure but wrong",
                "Right a minute",
                "Text"));
        for (SpellingScores row : rows) {
            table.append(System.lineSeparator())
                    .append(Text.format(
                                    line,
                                    name(row),
                                    row.trials(),
                                    figure(row.accuracy(), 100, "%"),
                                    figure(row.seconds(), 1, ""),
                                    figure(row.sure(), 100, "%"),
                                    row.sureButWrong(),
                                    figure(row.correctPerMinute(), 1, ""),
                                    requireNonNullElse(row.text(), "").replaceAll("\\p{Cc}", " "))
                            .stripTrailing());
        }
        return table.toString();
    }

    private static String name(SpellingScores row) {
        return requireNonNullElse(row.name(), "All");
    }

    private static String figure(@Nullable Double value, double scale, String unit) {
        return value == null ? "-" : Text.format("%.1f%s", scale * value, unit);
    }
}
