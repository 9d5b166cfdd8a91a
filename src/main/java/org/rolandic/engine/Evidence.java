package org.rolandic.engine;

import java.util.Arrays;
import org.rolandic.features.FeatureSpec;
import org.rolandic.signal.Rows;

/**
 * Adds up the windows' log probabilities. Overlapping windows share their samples, so a whole window length of them
 * counts as one observation. Outside a trial, old evidence fades.
 */
final class Evidence {
    private static final double FADE_SECONDS = 6;

    private final double[] logs;
    private long quietUntil;

    Evidence(int classes) {
        logs = new double[classes];
    }

    /** Forgets everything, and ignores the windows before a sample. */
    void restart(long firstWindow) {
        Arrays.fill(logs, 0);
        quietUntil = firstWindow;
    }

    /** Takes a window's probabilities, and writes those of all the evidence. */
    void add(long sample, double[] p, FeatureSpec spec, boolean fading, double[] evidence) {
        double kept = fading ? 1 - spec.hop() / FADE_SECONDS : 1;
        for (int k = 0; k < logs.length && sample >= quietUntil; k++) {
            logs[k] = kept * logs[k] + Math.log(p[k] * p.length) * spec.hop() / spec.window();
        }
        System.arraycopy(logs, 0, evidence, 0, logs.length);
        Rows.softmax(evidence);
    }
}
