package org.rolandic.decoding;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rolandic.learning.Calibration;
import org.rolandic.signal.Rows;

/** What a training task showed when it was run as a new person, from the prior of the other tasks. */
record LeftOut(Calibration calibration, Control control) {
    /** Keeps the time of training linear in the number of tasks. */
    private static final int MOST = 16;

    /** The tasks to leave out, of so many. */
    static IntStream some(int tasks) {
        int count = Math.min(MOST, tasks);
        return IntStream.range(0, count).map(i -> i * tasks / count);
    }

    /** Leaves some tasks out in turn, if there are enough and the decoder can do without one. */
    static List<LeftOut> of(Pipeline pipeline, List<String> classes, Decoder decoder, List<List<Trial>> tasks) {
        return some(tasks.size() > 2 ? tasks.size() : 0)
                .boxed()
                .flatMap(left ->
                        decoder.withoutTask(left).map(prior -> run(pipeline, classes, prior, tasks.get(left))).stream())
                .toList();
    }

    private static LeftOut run(Pipeline pipeline, List<String> classes, Decoder prior, List<Trial> trials) {
        Decoder decoder = prior;
        Calibration calibration = Calibration.of(prior.memberCount());
        Control control = Control.unknown();
        double[][] scores = new double[prior.memberCount()][classes.size()];
        for (Trial trial : trials) {
            Decoder.Scorer scorer = decoder.scorer(pipeline);
            double[] shares = calibration.shares();
            control = control.learn(pipeline, classes, trial, features -> {
                scorer.score(features, scores);
                return Rows.combine(Arrays.asList(scores), shares);
            });
            scorer.score(trial.features(), scores);
            calibration = calibration.learn(List.<double[][]>of(scores), trial.label());
            decoder = decoder.learn(pipeline, trial);
        }
        return new LeftOut(calibration, control);
    }
}
