package org.rolandic.evaluation;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Methods;
import org.rolandic.decoding.Pipeline;
import org.rolandic.decoding.PipelineFile;
import org.rolandic.support.InputException;

/**
 * A benchmark as users write it.
 *
 * @param methods names of methods or of pipeline files
 * @param pipelines further methods, each under a name of its own
 * @param settings pipeline settings for all of {@code methods}, such as a paper's channels
 * @param calibration the numbers of trials on a learning curve
 * @param score what the report plots and tests
 */
public record BenchmarkFile(
        List<Dataset> datasets,
        List<String> methods,
        Map<String, PipelineFile> pipelines,
        @Nullable PipelineFile settings,
        List<Protocol> protocols,
        int folds,
        List<Integer> calibration,
        Score score) {
    /** A score of which more is better. */
    public enum Score {
        ACCURACY,
        AUC,
        KAPPA;

        double of(Scores scores) {
            return this == ACCURACY ? scores.accuracy() : this == AUC ? scores.auc() : scores.kappa();
        }
    }

    public BenchmarkFile {
        methods = requireNonNullElse(methods, List.of());
        pipelines = requireNonNullElse(pipelines, Map.of());
        protocols = requireNonNullElse(protocols, List.of(Protocol.LIVE));
        folds = folds == 0 ? 5 : folds;
        calibration = requireNonNullElse(calibration, List.of(0, 10, 20));
        score = requireNonNullElse(score, Score.ACCURACY);
        InputException.require(
                datasets != null && !datasets.isEmpty() && methods.size() + pipelines.size() > 0,
                "A benchmark needs `datasets` and `methods`");
        InputException.require(
                Stream.of(datasets, methods, protocols, calibration, pipelines.values())
                        .flatMap(Collection::stream)
                        .allMatch(Objects::nonNull),
                "A list has an empty item");
        InputException.require(
                datasets.stream().map(Dataset::name).distinct().count() == datasets.size(),
                "Two data sets have the same name");
        InputException.require(
                folds >= 2 && !calibration.isEmpty() && Collections.min(calibration) >= 0,
                "`folds` must be 2 or more, and `calibration` a list of trial counts");
    }

    /** Every pipeline by its name. Recordings that they name lie relative to the folder. */
    Map<String, Pipeline> named(Path folder, Consumer<String> warnings) {
        Map<String, Pipeline> all = new LinkedHashMap<>();
        for (String name : methods) {
            boolean takesSettings = Methods.names().contains(name);
            if (settings != null && !takesSettings) {
                warnings.accept(name + " ignores `settings`, which apply only to the names of methods");
            }
            all.put(
                    name,
                    settings != null && takesSettings
                            ? settings.pipeline(name, folder, warnings)
                            : Pipeline.named(name, warnings));
        }
        pipelines.forEach((name, file) ->
                all.put(name, file.pipeline(folder, warning -> warnings.accept(name + ": " + warning))));
        return all;
    }
}
