package org.rolandic.paradigm;

import java.util.List;
import java.util.Random;
import org.rolandic.engine.TrialResult;
import org.rolandic.engine.Window;

/** Made-up evidence, which wanders toward a class that was drawn before the trial began. */
final class Sham implements Steering {
    /** The share of a trial before real evidence begins to move. */
    private static final double STILL = 0.2;

    private static final double SWAY = 0.125;

    private final CuedPlan plan;
    private final Stage stage;
    private final Targets targets;
    private final List<String> classes;
    private double cuedAt;
    private int shown;
    private boolean hit;
    private double reach;
    private double[] swayTurns = {};

    Sham(CuedPlan plan, Stage stage, Targets targets) {
        this.plan = plan;
        this.stage = stage;
        this.targets = targets;
        classes = List.copyOf(targets.named().keySet());
    }

    @Override
    public void cued(String label) {
        Random random = stage.random();
        cuedAt = stage.now();
        hit = random.nextDouble() < plan.shamHitRate;
        shown = (classes.indexOf(label) + (hit ? 0 : 1 + random.nextInt(classes.size() - 1))) % classes.size();
        reach = 0.3 + 0.6 * random.nextDouble();
        swayTurns = random.doubles(classes.size(), -3, 3).toArray();
    }

    /** The sway dies out by the trial's end, so that the cursor agrees with the result. */
    @Override
    public Point cursor(Window window) {
        double passed = (window.time() - cuedAt) / plan.cueSeconds;
        double progress = Math.max(0, Math.min(1, (passed - STILL) / (1 - STILL)));
        double sway = SWAY * Math.sin(Math.PI * progress);
        return targets.cursor(
                k -> (k == shown ? reach * progress : 0) + sway * Math.sin(2 * Math.PI * swayTurns[k] * progress));
    }

    @Override
    public Result result(TrialResult trial) {
        return Result.of(hit);
    }
}
