package org.rolandic.paradigm;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.rolandic.engine.Engine;
import org.rolandic.engine.TrialResult;
import org.rolandic.engine.Window;
import org.rolandic.signal.Band;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * The cursor's height is a band's log power, in deviations from its mean at rest. A trial is a hit if the mean height
 * has the cued sign.
 */
final class BandSteering implements Steering {
    static final String UP = "up";
    static final String DOWN = "down";

    private static final double DEVIATIONS_TO_TARGET = 2;

    /** A trial or a baseline needs this share of its windows to be sound. */
    private static final double LEAST_SOUND = 1.0 / 3;

    /** What a baseline was measured on. */
    record Measure(Band band, List<String> channels, double smoothSeconds) {}

    private final NeurofeedbackPlan plan;
    private final Engine engine;
    private final SummaryStatistics baseline;
    private final SummaryStatistics heights = new SummaryStatistics();
    private final double hop;
    private int watched;
    private int windows;
    private double height;

    BandSteering(NeurofeedbackPlan plan, Stage stage) {
        this.plan = plan;
        engine = stage.engine();
        baseline = stage.baseline(new Measure(plan.band, plan.channels, plan.smoothSeconds));
        hop = engine.model().pipeline().features().hop();
    }

    private OptionalDouble power() {
        return engine.bandPower(plan.band, plan.channels, plan.smoothSeconds);
    }

    @Override
    public boolean ready() {
        // Refuses a cap that cannot give the band, here and not in mid-chunk.
        power();
        boolean measured = baseline.getN() * hop >= plan.baselineSeconds && baseline.getStandardDeviation() > 0;
        InputException.require(
                measured || watched * hop * LEAST_SOUND < plan.baselineSeconds,
                "The signal at " + Text.list(plan.channels)
                        + " was too seldom sound to measure a baseline. Check the contact");
        return measured;
    }

    @Override
    public void watch(Window window) {
        watched++;
        power().ifPresent(baseline::addValue);
    }

    @Override
    public void cued(String label) {
        heights.clear();
        windows = 0;
        height = 0;
    }

    /** It stands still while the signal is bad. */
    @Override
    public Point cursor(Window window) {
        windows++;
        power().ifPresent(power -> {
            double deviations = (power - baseline.getMean()) / baseline.getStandardDeviation();
            height = Math.max(-1, Math.min(1, deviations / DEVIATIONS_TO_TARGET));
            heights.addValue(height);
        });
        return new Point(0, -height);
    }

    @Override
    public Result result(TrialResult trial) {
        return heights.getN() <= LEAST_SOUND * windows
                ? Result.BAD_SIGNAL
                : Result.of(UP.equals(trial.label()) == (heights.getMean() > 0));
    }
}
