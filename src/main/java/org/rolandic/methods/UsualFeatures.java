package org.rolandic.methods;

import java.util.List;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.features.Reference;
import org.rolandic.signal.Band;

/** The features that several families read. */
final class UsualFeatures {
    static final double RECENTRE_SECONDS = 120;

    static final FeatureSpec POWER =
            FeatureSpec.of(RECENTRE_SECONDS, Block.of(Reference.LAPLACIAN, Block.MU_AND_BETA, Kind.POWER));
    static final FeatureSpec COVARIANCE = oneBand(Reference.NONE, 30, Kind.COVARIANCE);
    static final FeatureSpec AVERAGED_COVARIANCE = oneBand(Reference.AVERAGE, 30, Kind.COVARIANCE);

    private UsualFeatures() {}

    /** From 8 Hz to {@code high}, without recentring. */
    static FeatureSpec oneBand(Reference reference, double high, Kind kind) {
        return FeatureSpec.of(0, Block.of(reference, List.of(new Band(8, high)), kind));
    }
}
