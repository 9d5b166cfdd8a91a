package org.rolandic.engine;

import java.util.Arrays;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Predictor;
import org.rolandic.features.FeatureSpec;
import org.rolandic.signal.Rows;

/**
 * The evidence of a model of format version 1, which knows nothing of rest. It adds up the windows' log probabilities,
 * a whole window length of them as one observation, and lets them fade outside trials. Decisions end trials, so
 * recorded sessions replay only while this computes exactly what it does.
 */
final class SummedEvidence implements Evidence {
    private static final double FADE_SECONDS = 6;

    private final FeatureSpec spec;
    private final double threshold;
    private final Sum cued;
    private final Sum uncued;

    SummedEvidence(Model model, double threshold) {
        spec = model.pipeline().features();
        this.threshold = threshold;
        cued = new Sum(model.classes().size());
        uncued = new Sum(model.classes().size());
    }

    @Override
    public void connect() {
        cued.restart(0);
        uncued.restart(0);
    }

    @Override
    public void begin(Finding.TrialBegun trial) {
        cued.restart(trial.firstWindow());
    }

    @Override
    public void weigh(WindowFeatures input, boolean sound, Predictor predictor, Window result) {
        result.decided = cued.add(input, sound, result.probabilities, !input.inTrial, result.evidence);
        result.uncuedDecided = uncued.add(input, sound, result.probabilities, true, result.uncuedEvidence);
    }

    private final class Sum {
        private final double[] logs;
        private long quietUntil;

        Sum(int classes) {
            logs = new double[classes];
        }

        /** Forgets everything, and ignores the windows before a sample. */
        void restart(long firstWindow) {
            Arrays.fill(logs, 0);
            quietUntil = firstWindow;
        }

        int add(WindowFeatures input, boolean sound, double[] p, boolean fading, double[] evidence) {
            double kept = fading ? 1 - spec.hop() / FADE_SECONDS : 1;
            for (int k = 0; k < logs.length && input.sample >= quietUntil; k++) {
                logs[k] = kept * logs[k] + Math.log(p[k] * p.length) * spec.hop() / spec.window();
            }
            System.arraycopy(logs, 0, evidence, 0, logs.length);
            Rows.softmax(evidence);
            int best = Rows.argmax(evidence);
            if (!sound || evidence[best] < threshold) {
                return Window.UNDECIDED;
            }
            restart(input.sample + Math.round(spec.window() * input.rate));
            return best;
        }
    }
}
