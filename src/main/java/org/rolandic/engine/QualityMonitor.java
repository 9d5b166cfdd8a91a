package org.rolandic.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rolandic.signal.Band;
import org.rolandic.signal.FilterBank;
import org.rolandic.signal.Rows;

/**
 * Judges each channel against its own past and against the others, never against microvolts, since units are often
 * wrong. A channel that stays faulty by itself is dropped until it has been sound for a while.
 */
final class QualityMonitor {
    private static final double CHECK_SECONDS = 0.04;
    private static final double POWER_SECONDS = 0.2;
    private static final double FLAT_SECONDS = 0.12;
    private static final double LEARN_SECONDS = 1;
    private static final double BASELINE_SECONDS = 20;
    private static final double BLINK_RATIO = 25;
    private static final double MUSCLE_RATIO = 12;
    private static final double NOISY_RATIO = 100;
    private static final double DEAD_RATIO = 1e-3;
    private static final double DROP_SECONDS = 2;
    private static final double RETURN_SECONDS = 10;

    /** A level that holds for this long, on most channels or within the range of the others, is the new normal. */
    private static final double ACCEPT_SECONDS = 20;

    private final int channels;
    private final double rate;
    private final int perCheck;
    private final FilterBank filters;
    private final double[] lanes;
    private final double[] energy;
    private final double[] power;
    private final double[] baseline;
    private final double[] sorted;
    private final Fault[] fault;
    private final long[] lastFault;
    private final double[] faultySeconds;
    private final double[] learnedSeconds;
    private final boolean[] dropped;
    private double typical;
    private long checks;

    QualityMonitor(int channels, double rate) {
        this.channels = channels;
        this.rate = rate;
        perCheck = (int) Math.max(1, Math.round(CHECK_SECONDS * rate));
        double top = Math.min(35, 0.45 * rate);
        filters =
                FilterBank.bandPass(List.of(new Band(top / 35, top / 6), new Band(top * 0.6, top)), 3, rate, channels);
        lanes = new double[2 * channels];
        energy = new double[2 * channels];
        power = new double[2 * channels];
        baseline = new double[2 * channels];
        sorted = new double[channels];
        fault = new Fault[channels];
        Arrays.fill(fault, Fault.FLAT);
        lastFault = new long[channels];
        Arrays.fill(lastFault, Long.MIN_VALUE / 2);
        faultySeconds = new double[channels];
        learnedSeconds = new double[channels];
        dropped = new boolean[channels];
    }

    /** Notes the channels whose newest sample is invalid or flat. */
    void inspect(long sample, Conditioner conditioner) {
        for (int c = 0; c < channels; c++) {
            if (conditioner.invalid[c] || conditioner.still[c] >= FLAT_SECONDS * rate) {
                flag(c, conditioner.invalid[c] ? Fault.INVALID : Fault.FLAT, sample);
            }
        }
    }

    private void flag(int channel, Fault found, long sample) {
        fault[channel] = found;
        lastFault[channel] = sample;
    }

    /** Takes a conditioned sample, and returns whether the set of dropped channels has changed. */
    boolean push(long sample, double[] row) {
        filters.apply(row, lanes);
        Rows.addSquares(energy, lanes);
        if ((sample + 1) % perCheck != 0) {
            return false;
        }
        double seconds = perCheck / rate;
        double share = Math.min(1, Math.max(1.0 / ++checks, seconds / POWER_SECONDS));
        Rows.scale(power, 1 - share);
        Rows.addScaled(power, share / perCheck, energy);
        Arrays.fill(energy, 0);
        if (checks % Math.max(1, Math.round(LEARN_SECONDS / 2 / seconds)) == 0) {
            System.arraycopy(baseline, channels, sorted, 0, channels);
            typical = channels >= 3 ? Rows.select(sorted, channels, channels / 2) : 0;
        }
        int faulty = 0;
        for (int c = 0; c < channels; c++) {
            if (sample - lastFault[c] >= perCheck) {
                judge(c, sample, seconds);
            }
            faulty += sample - lastFault[c] < perCheck ? 1 : 0;
        }
        boolean changed = false;
        for (int c = 0; c < channels; c++) {
            changed |= follow(c, sample, seconds, 2 * faulty > channels);
        }
        return changed;
    }

    private void judge(int c, long sample, double seconds) {
        int fast = channels + c;
        boolean known = learnedSeconds[c] >= LEARN_SECONDS;
        if (known && typical > 0 && power[fast] > NOISY_RATIO * typical) {
            flag(c, Fault.NOISY, sample);
        } else if (known && power[fast] < DEAD_RATIO * Math.max(baseline[fast], typical / 10)) {
            flag(c, Fault.FLAT, sample);
        } else if (known && power[fast] > MUSCLE_RATIO * baseline[fast]) {
            flag(c, Fault.MUSCLE, sample);
        } else if (known && power[c] > BLINK_RATIO * baseline[c]) {
            flag(c, Fault.BLINK, sample);
        } else {
            learnedSeconds[c] += seconds;
            double share = seconds / Math.min(learnedSeconds[c], BASELINE_SECONDS);
            for (int lane = c; lane <= fast; lane += channels) {
                baseline[lane] +=
                        share * ((known ? Math.min(power[lane], 3 * baseline[lane]) : power[lane]) - baseline[lane]);
            }
        }
    }

    private boolean follow(int c, long sample, double seconds, boolean widespread) {
        double soundSeconds = (sample - lastFault[c]) / rate;
        faultySeconds[c] = soundSeconds < LEARN_SECONDS ? faultySeconds[c] + seconds : 0;
        boolean now = soundSeconds < seconds;
        if (now
                && faultySeconds[c] > ACCEPT_SECONDS
                && (widespread || power[channels + c] < 10 * typical)
                && fault[c] != Fault.INVALID) {
            learnedSeconds[c] = 0;
        }
        boolean before = dropped[c];
        dropped[c] = before ? soundSeconds < RETURN_SECONDS : now && !widespread && faultySeconds[c] >= DROP_SECONDS;
        return dropped[c] != before;
    }

    boolean dropped(int channel) {
        return dropped[channel];
    }

    /** The channel's newest fault, if it had one at this sample or later. */
    @Nullable
    Fault since(int channel, long sample) {
        return lastFault[channel] >= sample ? fault[channel] : null;
    }
}
