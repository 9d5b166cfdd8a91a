package org.rolandic.decoding;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.rolandic.learning.Calibration;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;
import org.rolandic.support.Text;

/**
 * The content of a model or a profile, as it is stored. The JSON of every record in it is part of the format.
 *
 * @param credit whose data it was trained on
 * @param sources the fingerprints of its training runs, so that a score on one of them can be marked
 * @param learned the trials that it has adapted to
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
        Decoder decoder) {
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

    ModelFile with(long nowLearned, Calibration nowTrials, Calibration nowWindows, Decoder nowDecoder) {
        return new ModelFile(
                format, version, credit, sources, classes, nowLearned, pipeline, nowTrials, nowWindows, nowDecoder);
    }
}
