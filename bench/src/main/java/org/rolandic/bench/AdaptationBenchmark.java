package org.rolandic.bench;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Epoch;
import org.rolandic.engine.Learner;
import org.rolandic.engine.TrialResult;
import org.rolandic.simulation.SimulatedSubject;

/** All that the default model does at the end of a labelled trial, after it has learned so many. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class AdaptationBenchmark {
    @Param({"20", "2000"})
    public int learned;

    private Model model;
    private Epoch epoch;

    @Setup
    public void learn() {
        Learner learner = new Learner(Model.builtIn("left-right"));
        List<Epoch> epochs = Fixtures.subject(SimulatedSubject.CAP, 1, 40, 1)
                .epochs(learner.model().pipeline(), Fixtures.CLASSES);
        IntStream.range(0, learned).forEach(i -> learner.finish(epochs.get(i % epochs.size()), true));
        model = learner.model();
        double[][] features = requireNonNull(epochs.get(1).features());
        epoch = new Epoch(0, 4, "left", features, Collections.nCopies(6, features), "ok");
    }

    @Benchmark
    public TrialResult step() {
        return new Learner(model).finish(epoch, true);
    }
}
