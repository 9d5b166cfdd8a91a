package org.rolandic.methods;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rolandic.decoding.Method;
import org.rolandic.decoding.Pipeline;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.features.Reference;
import org.rolandic.learning.Boosting;
import org.rolandic.learning.Data;
import org.rolandic.learning.Lda;
import org.rolandic.learning.Relevance;
import org.rolandic.signal.Band;
import org.rolandic.signal.Rows;

/** CSSBP, alone or with features of the readiness potential. */
public final class BoostingMethods implements RefitFamily {
    /** The paper does not list its sub-bands. These are 4 Hz and 8 Hz wide, 4 Hz apart, and the whole range. */
    static final List<Band> BANDS = Stream.of(
                    Band.sliding(8, 32, 4, 4), Band.sliding(8, 32, 8, 4), List.of(new Band(8, 30)))
            .flatMap(List::stream)
            .toList();

    private static final int SLOW_FEATURES = 6;

    @Override
    public List<Method> methods() {
        Block subBands = Block.of(Reference.NONE, BANDS, Kind.COVARIANCE);
        return List.of(
                Method.of(
                        "cssbp",
                        FeatureSpec.of(0, subBands),
                        Fitter.ofTwoClasses(BoostingMethods::cssbp).slowly()),
                Method.of(
                        "cssbp-rp",
                        FeatureSpec.of(0, subBands, Block.of(Reference.AVERAGE, List.of(new Band(0.1, 3)), Kind.SLOW)),
                        Fitter.ofTwoClasses(BoostingMethods::withReadiness).slowly()));
    }

    static Classifier cssbp(Pipeline pipeline, Data data) {
        return new Classifier.Boosted(new Boosting(
                        pipeline.channelCount(), pipeline.firstBlock().bands().size())
                .fit(data));
    }

    /** PROB: the two kinds of feature count as independent, so their log odds add up. */
    static Classifier withReadiness(Pipeline pipeline, Data data) {
        Transform slowBlock = new Transform.Pick(
                IntStream.range(pipeline.features().size(0), data.dimension()).toArray());
        Classifier readiness = Classifier.after(
                slowBlock,
                data,
                slow -> Classifier.of(
                        new Transform.Pick(Rows.highest(Relevance.fisherScore(slow), SLOW_FEATURES)),
                        slow,
                        Lda::shrunk));
        return new Classifier.Joined(List.of(cssbp(pipeline, data), readiness), 1);
    }
}
