package org.rolandic.decoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.learning.Standardiser;
import org.rolandic.learning.Transfer;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/** A {@link Transfer} learner on the standardised vectors of one block. */
public record Member(Standardiser standardiser, Transfer learner) {
    /** A vector's mean square is cut to this, so that an outlier neither shouts nor is learned at full weight. */
    private static final double MOST_MEAN_SQUARE = 2;

    /** About how far a trial's recentred log powers and tangent coordinates stray, on any cap and in any unit. */
    private static final double USUAL_DEVIATION = 0.3;

    /** A member with no tasks in its prior yet, scaled to some trials, which may be none. */
    public static Member of(FeatureSpec spec, int block, int classes, List<Trial> trials) {
        int size = spec.size(block);
        Decoder.requireAdaptable(size);
        Standardiser each = trials.isEmpty()
                ? new Standardiser(new Packed(new double[size]), new Packed(Rows.filled(size, USUAL_DEVIATION)))
                : Standardiser.of(Trial.data(trials, classes, x -> x[block]).x());
        // One scale per kind and band keeps the geometry of the tangent space.
        double[] scale = each.deviation().values();
        for (Block.Group group : spec.groups(block)) {
            double[] part = Arrays.copyOfRange(scale, group.start(), group.start() + group.size());
            Arrays.fill(
                    scale, group.start(), group.start() + group.size(), Math.sqrt(Rows.dot(part, part) / part.length));
        }
        return new Member(each, Transfer.of(List.of(), classes, size));
    }

    public int size() {
        return standardiser.mean().values().length;
    }

    public void prepare(double[] x, double[] result) {
        standardiser.apply(x, result);
        Rows.scale(result, Math.min(1, Math.sqrt(MOST_MEAN_SQUARE * result.length / Rows.dot(result, result))));
    }

    public double[] prepare(double[] x) {
        double[] result = new double[x.length];
        prepare(x, result);
        return result;
    }

    /** Its prior with more tasks in it, and nothing of what it has adapted to. */
    public Member withTasks(Stream<Transfer.Task> added) {
        return from(Stream.concat(learner.tasks().stream(), added).toList());
    }

    /** Its prior without one task. */
    public Member withoutTask(int index) {
        List<Transfer.Task> others = new ArrayList<>(learner.tasks());
        others.remove(index);
        return from(others);
    }

    private Member from(List<Transfer.Task> tasks) {
        return new Member(standardiser, Transfer.of(tasks, learner.counts().length, size()));
    }

    /** Learns a vector that is prepared already. */
    public Member learn(double[] prepared, int label, double forget) {
        return new Member(standardiser, learner.learn(prepared, label, forget));
    }
}
