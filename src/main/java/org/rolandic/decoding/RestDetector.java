package org.rolandic.decoding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rolandic.features.FeatureSpec;
import org.rolandic.learning.Data;
import org.rolandic.learning.Transfer;
import org.rolandic.signal.Rows;

/**
 * A direction in the last block's features along which trying lies above rest. It is learned from the difference
 * between each trial and the pause before it, in which slow drifts cancel.
 *
 * @param gap of that difference along the direction, each time from before it was learned
 */
public record RestDetector(Member member, Moments gap) {
    /** Before anything is known, no gap, and the variance of a difference of standardised scores. */
    private static final Moments UNKNOWN_GAP = Moments.prior(0, 4);

    /** The scores of this many seconds count as one observation. */
    private static final double OBSERVATION_SECONDS = 1;

    /** Whether the features are recentred vectors, as it needs them. */
    public static boolean suits(FeatureSpec spec) {
        int block = spec.blocks().size() - 1;
        return spec.recentre() > 0
                && spec.blocks().get(block).bearsAbsence()
                && spec.size(block) <= Decoder.MOST_ADAPTED_FEATURES;
    }

    /** Learns a prior from each task's trials in which the person was trying. */
    static RestDetector train(Pipeline pipeline, List<List<Trial>> tasks) {
        FeatureSpec spec = pipeline.features();
        List<Trial> all = tasks.stream().flatMap(List::stream).toList();
        List<List<Trial>> paused = withPauses(tasks);
        Member member = new RestDetector(Member.of(spec, spec.blocks().size() - 1, 2, all), UNKNOWN_GAP)
                .extend(paused)
                .member();
        List<Moments> gaps = LeftOut.some(paused.size())
                .mapToObj(left -> {
                    RestDetector detector = new RestDetector(member.withoutTask(left), Moments.NONE);
                    for (Trial trial : paused.get(left)) {
                        detector = detector.learn(pipeline, trial);
                    }
                    return detector.gap;
                })
                .toList();
        return new RestDetector(member, UNKNOWN_GAP.informedBy(gaps));
    }

    private static List<List<Trial>> withPauses(List<List<Trial>> tasks) {
        return tasks.stream()
                .map(task -> task.stream()
                        .filter(trial -> !trial.course().pause().isEmpty())
                        .toList())
                .filter(task -> !task.isEmpty())
                .toList();
    }

    /** The prior with more tasks in it. */
    RestDetector extend(List<List<Trial>> tasks) {
        return new RestDetector(
                member.withTasks(withPauses(tasks).stream().map(this::task)), gap.informedBy(List.of()));
    }

    private Transfer.Task task(List<Trial> trials) {
        List<double[]> rows = new ArrayList<>();
        for (Trial trial : trials) {
            double[] half = halfDifference(trial);
            rows.add(Rows.times(half, -1));
            rows.add(half);
        }
        return Transfer.Task.of(
                new Data(rows, IntStream.range(0, rows.size()).map(i -> i % 2).toArray(), 2));
    }

    private double[] halfDifference(Trial trial) {
        double[] rest = member.prepare(Rows.mean(trial.course().pause()));
        return Rows.times(Rows.minus(member.prepare(last(trial.features())), rest), 0.5);
    }

    private static double[] last(double[][] features) {
        return features[features.length - 1];
    }

    /** Learns a trial in which the person was trying, if a pause came before it. */
    RestDetector learn(Pipeline pipeline, Trial trial) {
        List<double[]> pause = trial.course().pause();
        List<Course.Glimpse> trying = trial.course().whole(pipeline);
        if (pause.isEmpty() || trying.isEmpty()) {
            return this;
        }
        Scorer scorer = scorer();
        double above = mean(trying, glimpse -> scorer.score(glimpse.features())) - mean(pause, scorer::ofBlock);
        double[] half = halfDifference(trial);
        return new RestDetector(
                member.learn(half, 1, pipeline.forget()).learn(Rows.times(half, -1), 0, 0), gap.plus(above));
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).average().orElseThrow();
    }

    Scorer scorer() {
        return new Scorer(this);
    }

    /** The detector with a workspace, for one thread. */
    public static final class Scorer {
        private final Member member;
        private final double[] direction;
        private final double[] prepared;
        private final double gap;
        private final double slope;

        private Scorer(RestDetector detector) {
            member = detector.member;
            double[] weights = member.learner().current().mean(0);
            direction = Rows.times(weights, 1 / Math.sqrt(Rows.dot(weights, weights) + Double.MIN_NORMAL));
            prepared = new double[weights.length];
            gap = Math.max(0, detector.gap.mean());
            // A difference has twice the variance of either side.
            slope = gap / (detector.gap.variance() / 2) / OBSERVATION_SECONDS;
        }

        public double score(double[][] features) {
            return ofBlock(last(features));
        }

        private double ofBlock(double[] block) {
            member.prepare(block, prepared);
            return Rows.dot(direction, prepared);
        }

        /** How far the score of trying lies above that of rest. */
        public double gap() {
            return gap;
        }

        /** The log likelihood ratio of trying against rest, per second, of a score so far above that of rest. */
        public double logOdds(double aboveRest) {
            return slope * (aboveRest - gap / 2);
        }
    }
}
