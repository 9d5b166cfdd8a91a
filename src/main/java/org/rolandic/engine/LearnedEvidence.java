package org.rolandic.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.rolandic.decoding.Accrual;
import org.rolandic.decoding.Control;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Predictor;
import org.rolandic.decoding.RestDetector;
import org.rolandic.features.FeatureSpec;
import org.rolandic.signal.Rows;

/**
 * Evidence as the model has learned to weigh it. In a trial the classes are weighed against one another, there is one
 * decision at most, and the evidence runs on after it. Outside trials each class is weighed against rest as well.
 */
final class LearnedEvidence implements Evidence {
    /** Rhythms also dip by themselves, deeply but briefly, so no moment speaks against rest by more than this. */
    private static final double MOST_LOG_ODDS_PER_SECOND = 5;

    private final FeatureSpec spec;
    private final double threshold;
    private final int[] active;
    private final Accrual.Integrals integrals;
    private final double[] likelihoods;

    /** Runs on through commands, so that one does not make the control drop. */
    private final Intent steady;

    private final Commands live;
    private final Commands uncued;
    private final RestLevel restLevel;
    private boolean trialDecided;

    LearnedEvidence(Model model, double threshold) {
        spec = model.pipeline().features();
        this.threshold = threshold;
        active = Control.active(model.classes());
        integrals = new Accrual.Integrals(model.pipeline(), model.classes().size());
        likelihoods = new double[active.length];
        steady = new Intent(active, spec.hop());
        live = new Commands();
        uncued = new Commands();
        restLevel = new RestLevel(spec.hop());
    }

    @Override
    public void connect() {
        restart();
    }

    private void restart() {
        steady.restart();
        live.restart();
        uncued.restart();
    }

    @Override
    public void begin(Finding.TrialBegun trial) {
        integrals.clear();
        trialDecided = false;
    }

    @Override
    public void weigh(WindowFeatures input, boolean sound, Predictor predictor, Window result) {
        Control.Weighing weighing = predictor.weighing();
        double[] scores = predictor.blendedScores();
        if (sound) {
            follow(requireNonNull(input.features), scores, weighing);
        } else {
            Arrays.fill(likelihoods, 1);
            steady.add(likelihoods);
        }
        result.control = steady.control();
        result.uncuedDecided = uncued.add(sound, result.uncuedEvidence);
        if (!input.inTrial) {
            result.decided = live.add(sound, result.evidence);
            return;
        }
        live.restart();
        if (sound) {
            integrals.add(input.sinceCue, spec.hop(), scores);
        }
        integrals.mix(weighing.weights(), weighing.boldness(), result.evidence);
        int best = Rows.argmax(result.evidence);
        // A decision can end the trial, which needs one whole window to be predicted and learned.
        boolean decides = sound && input.whole && !trialDecided && result.evidence[best] >= threshold;
        result.decided = decides ? best : Window.UNDECIDED;
        trialDecided |= decides;
    }

    /** Works out how much likelier the window is under each active class than under rest, and follows the person. */
    private void follow(double[][] features, double[] scores, Control.Weighing weighing) {
        RestDetector.Scorer rest = weighing.rest();
        double activeMean = Control.meanOf(scores, active);
        double trying = 0;
        double score = 0;
        if (rest != null) {
            score = rest.score(features);
            trying = rest.logOdds(restLevel.above(score, rest.gap()));
        } else if (active.length < scores.length) {
            double restMean =
                    (Rows.mean(scores) * scores.length - activeMean * active.length) / (scores.length - active.length);
            trying = weighing.gain() * (activeMean - restMean) / 2;
        }
        for (int i = 0; i < active.length; i++) {
            // At rest no class stands out, so the line between rest and a class lies at half its usual margin.
            double margin = active.length > 1 ? scores[active[i]] - activeMean - weighing.margin() / 2 : 0;
            likelihoods[i] = trying + weighing.gain() * margin / 2;
        }
        double excess = Math.max(0, likelihoods[Rows.argmax(likelihoods)] - MOST_LOG_ODDS_PER_SECOND);
        for (int i = 0; i < active.length; i++) {
            likelihoods[i] = Math.exp(spec.hop() * (likelihoods[i] - excess));
        }
        steady.add(likelihoods);
        if (rest != null && restLevel.follow(score, rest.gap(), steady.control())) {
            restart();
        }
    }

    /** Decisions without a cue. After one, as after a trial, a whole new window has to pass before the next counts. */
    private final class Commands {
        private final Intent intent = new Intent(active, spec.hop());
        private int quietWindows;

        void restart() {
            intent.restart();
            quietWindows = spec.windowLength() / spec.hopLength();
        }

        int add(boolean sound, double[] evidence) {
            boolean listening = quietWindows == 0;
            if (listening) {
                intent.add(likelihoods);
            } else {
                quietWindows--;
            }
            intent.evidence(evidence);
            int best = active[0];
            for (int k : active) {
                best = evidence[k] > evidence[best] ? k : best;
            }
            if (!sound || !listening || evidence[best] < threshold) {
                return Window.UNDECIDED;
            }
            restart();
            return best;
        }
    }
}
