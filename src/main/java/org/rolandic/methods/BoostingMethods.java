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

/** CSSBP, alone or with features of the readiness potential, and its control. */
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
        Block slow = Block.of(Reference.AVERAGE, List.of(new Band(0.1, 3)), Kind.SLOW);
        return List.of(
                Method.of(
                        "cssbp",
                        FeatureSpec.of(0, subBands),
                        Fitter.ofTwoClasses(BoostingMethods::cssbp).slowly()),
                Method.of(
                        "cssbp-rp",
                        FeatureSpec.of(0, subBands, slow),
                        Fitter.ofTwoClasses(BoostingMethods::withReadiness).slowly()),
                Method.of(
                        "rcsp-rp",
                        FeatureSpec.of(
                                0, UsualFeatures.AVERAGED_COVARIANCE.blocks().get(0), slow),
                        Fitter.ofTwoClasses(BoostingMethods::rcspWithReadiness).slowly()));
    }

    private static Classifier boosted(Pipeline pipeline, Data data, int slowGroups) {
        return new Classifier.Boosted(new Boosting(
                        pipeline.channelCount(),
                        pipeline.firstBlock().bands().size(),
                        slowGroups,
                        pipeline.firstRelease() ? Boosting.Target.LABELS : Boosting.Target.RESIDUALS)
                .fit(data));
    }

    static Classifier cssbp(Pipeline pipeline, Data data) {
        return boosted(pipeline, data, 0);
    }

    static Classifier withReadiness(Pipeline pipeline, Data data) {
        return pipeline.firstRelease()
                ? joinedWithReadiness(cssbp(pipeline, data), pipeline, data)
                : boosted(pipeline, data, pipeline.features().groups(1).size());
    }

    /** The paper's control: regularised CSP, combined with the readiness potential. */
    static Classifier rcspWithReadiness(Pipeline pipeline, Data data) {
        return joinedWithReadiness(CovarianceMethods.rcspSlda(pipeline, data), pipeline, data);
    }

    /** PROB: the two kinds of feature count as independent, so their log odds add up. */
    private static Classifier joinedWithReadiness(Classifier rhythms, Pipeline pipeline, Data data) {
        Transform slowBlock = new Transform.Pick(
                IntStream.range(pipeline.features().size(0), data.dimension()).toArray());
        Classifier readiness = Classifier.after(
                slowBlock,
                data,
                slow -> Classifier.of(
                        new Transform.Pick(Rows.highest(Relevance.fisherScore(slow), SLOW_FEATURES)),
                        slow,
                        Lda::shrunk));
        return new Classifier.Joined(List.of(rhythms, readiness), 1);
    }
}
