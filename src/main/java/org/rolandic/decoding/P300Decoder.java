package org.rolandic.decoding;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Objects;
import org.rolandic.erp.Frame;
import org.rolandic.erp.OpenSelection;
import org.rolandic.erp.Responses;
import org.rolandic.erp.Sites;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.features.Reference;
import org.rolandic.learning.Calibration;

/**
 * The P300 decoder as a part of a {@link Model}, so that it is stored and swapped like any other. It reads flashes and
 * not windows: its pipeline only describes the band and the sites, and a window or a trial tells it nothing.
 */
@JsonTypeName(P300Decoder.NAME)
public record P300Decoder(Responses responses) implements Decoder {
    public static final String NAME = "p300";

    private static final List<String> CLASSES = List.of("other", "target");

    public P300Decoder {
        Objects.requireNonNull(responses, "no responses");
    }

    /** A model that has not adapted to anybody. */
    public static Model model(Responses responses, String credit, List<String> sources) {
        Block sites = new Block(List.of(Kind.AM), Sites.ALL, 0, Reference.NONE, List.of(Frame.BAND));
        FeatureSpec features =
                new FeatureSpec(2 * Frame.RATE, OpenSelection.EPOCH_SECONDS, 1 / Frame.RATE, 0, List.of(sites));
        Pipeline pipeline = Pipeline.of(NAME, Pipeline.Trials.AUTO, features);
        return Model.of(pipeline, CLASSES, new P300Decoder(responses), Calibration.of(1), credit, sources);
    }

    public static boolean runs(Pipeline pipeline) {
        return pipeline.method().equals(NAME);
    }

    /** What a model that {@link Model#spells} knows. */
    public static Responses responsesOf(Model model) {
        return ((P300Decoder) model.decoder()).responses();
    }

    /** The model after one more selection. */
    public static Model taught(Model model, Responses responses) {
        return model.taught(new P300Decoder(responses));
    }

    @Override
    public Scorer scorer(Pipeline pipeline) {
        return (features, scores) -> {};
    }

    @Override
    public Decoder learn(Pipeline pipeline, Trial trial) {
        return this;
    }

    @Override
    public double[] weights(Pipeline pipeline, double[] shares) {
        return responses.sizes();
    }
}
