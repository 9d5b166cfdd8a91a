package org.rolandic.decoding;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rolandic.features.Block;
import org.rolandic.learning.Calibration;
import org.rolandic.signal.Rounding;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;
import org.rolandic.support.Text;

/**
 * The content of a model or a profile, as it is stored. The JSON of every record in it is part of the format.
 *
 * @param credit whose data it was trained on
 * @param sources the fingerprints of its training runs, so that a score on one of them can be marked
 * @param learned the trials that it has adapted to
 * @param control null in version 1, whose evidence is a plain sum, and for a P300 decoder
 */
record ModelFile(
        String format,
        int version,
        String credit,
        List<String> sources,
        List<String> classes,
        long learned,
        Pipeline pipeline,
        Calibration trials,
        Calibration windows,
        Decoder decoder,
        @Nullable Control control) {
    static final String FORMAT = "rolandic-model";
    static final int VERSION = 2;

    private static final ObjectMapper MAPPER = Json.MAPPER.copy();

    static {
        MAPPER.registerSubtypes(Methods.decoders());
        MAPPER.registerSubtypes(P300Decoder.class);
    }

    static ModelFile parse(byte[] json) {
        try {
            JsonNode tree = Json.MAPPER.readTree(Text.decode(json));
            InputException.require(tree.path("format").asText().equals(FORMAT), "it is not a Rolandic model");
            int version = tree.path("version").asInt();
            InputException.require(
                    version >= 1 && version <= VERSION,
                    "it has format version " + tree.path("version") + ", and this Rolandic reads versions 1 to "
                            + VERSION + ". Update Rolandic");
            String method = tree.at("/pipeline/method").asText();
            if (!method.equals(P300Decoder.NAME)) {
                Methods.named(method);
            }
            return MAPPER.treeToValue(tree, ModelFile.class);
        } catch (JsonMappingException e) {
            throw new InputException(
                    "it is a damaged model: "
                            + (e.getCause() instanceof InputException cause
                                    ? cause.getMessage()
                                    : e.getOriginalMessage()),
                    e);
        } catch (JsonProcessingException e) {
            throw new InputException("it is not whole JSON; it may be cut off or still being written", e);
        }
    }

    /** A model that has adapted to nobody yet. */
    static ModelFile of(
            Pipeline pipeline,
            List<String> classes,
            Decoder decoder,
            Calibration calibration,
            @Nullable Control control,
            String credit,
            List<String> sources) {
        return new ModelFile(
                FORMAT, VERSION, credit, sources, classes, 0, pipeline, calibration, calibration, decoder, control);
    }

    /** A prior, learned from one list of trials per task. */
    static ModelFile train(
            Pipeline pipeline, List<String> classes, List<List<Trial>> tasks, String credit, List<String> sources) {
        Decoder decoder = Methods.named(pipeline.method()).trainer().train(pipeline, classes.size(), tasks);
        List<LeftOut> people = LeftOut.of(pipeline, classes, decoder, tasks);
        Calibration calibration = Calibration.of(decoder.memberCount())
                .informedBy(people.stream().map(LeftOut::calibration).toList());
        Control control = Control.train(
                pipeline, classes, tasks, people.stream().map(LeftOut::control).toList());
        return of(pipeline, classes, decoder, calibration, control, credit, sources);
    }

    ModelFile extend(List<List<Trial>> tasks, String allCredit, List<String> allSources) {
        Calibration fresh = trials.informedBy(List.of());
        Decoder grown = decoder.extend(pipeline, tasks);
        Control prior =
                control == null ? Control.train(pipeline, classes, tasks, List.of()) : control.extend(classes, tasks);
        return of(pipeline, classes, grown, fresh, prior, allCredit, allSources);
    }

    /** See {@link Model#upgraded}. */
    ModelFile upgraded(ModelFile origin) {
        List<Block> blocks = pipeline.features().blocks();
        List<Block> later = origin.pipeline.features().blocks();
        boolean sameStart = origin.classes.equals(classes)
                && later.size() >= blocks.size()
                && later.subList(0, blocks.size()).equals(blocks);
        Optional<Decoder> wider =
                origin.control != null && sameStart ? decoder.widened(origin.decoder) : Optional.empty();
        ModelFile base = wider.isPresent() ? origin : this;
        Control prior = base.control != null ? base.control : Control.train(pipeline, classes, List.of(), List.of());
        return new ModelFile(
                FORMAT,
                VERSION,
                credit,
                sources,
                classes,
                learned,
                base.pipeline,
                trials.widened(base.trials),
                windows.widened(base.windows),
                wider.orElse(decoder),
                new Control(prior.accrual().knowing(trials), prior.margin(), prior.rest()));
    }

    /** With a trial learned. Some of its windows teach how far a single window can be trusted. */
    ModelFile learn(Trial trial, List<double[][]> some) {
        Predictor before = new Predictor(this);
        return new ModelFile(
                format,
                version,
                credit,
                sources,
                classes,
                learned + 1,
                pipeline,
                trials.learn(List.<double[][]>of(before.scores(trial.features())), trial.label()),
                some.isEmpty()
                        ? windows
                        : windows.learn(some.stream().map(before::scores).toList(), trial.label()),
                decoder.learn(pipeline, trial),
                control == null ? null : control.learn(pipeline, classes, trial, before::blendedScores));
    }

    Rounding rounding() {
        return version == 1 ? Rounding.VERSION_1 : Rounding.FAST;
    }

    ModelFile with(long nowLearned, Decoder other) {
        return new ModelFile(
                format, version, credit, sources, classes, nowLearned, pipeline, trials, windows, other, control);
    }
}
