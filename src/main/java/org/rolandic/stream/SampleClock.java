package org.rolandic.stream;

import org.rolandic.support.Text;

/**
 * Turns rough time stamps into a steady time for each sample, without looking ahead.
 *
 * <p>Transport can only make a stamp late, so the clock follows the earliest stamps: it drops to an early stamp at
 * once, and rises only when a whole second of stamps has been late, or when one stamp is later than the stream's
 * jitter explains. A rise is counted as lost samples. Exact stamps pass unchanged.
 */
public final class SampleClock {
    /** Longer than any marker is expected to be late. */
    private static final double HISTORY_SECONDS = 40;

    private static final double RESET_SECONDS = 1.5;
    private static final double SUDDEN_GAP_SECONDS = 0.1;
    private static final double GRADUAL_GAP_SECONDS = 0.35;
    private static final double JITTER_KEPT_PER_SECOND = 0.97;
    private static final double RATE_CHECK_SECONDS = 3;
    private static final double RATE_TOLERANCE = 0.15;
    private static final double GROSS_RATE_ERROR = 0.4;

    /** What came between a sample and the one before. */
    public enum Step {
        STEADY,
        GAP,
        RESET
    }

    private final double rate;
    private final double period;
    private final double[] times;
    private long count;
    private long timelineStart;
    private double time;
    private double jitter;
    private double lost;
    private double jump;
    private double longestGap;
    private double takenBack;
    private double blockStart;
    private double leastLateness = Double.POSITIVE_INFINITY;
    private double mostLateness;
    private long rateCheckSample;
    private double rateCheckStamp;
    private int wrongRateChecks;
    private boolean grossAtStart;
    private double measuredRate;

    public SampleClock(double rate) {
        this.rate = rate;
        this.period = 1 / rate;
        this.measuredRate = rate;
        this.times = new double[(int) Math.ceil(HISTORY_SECONDS * rate) + 1];
    }

    public Step advance(double rawStamp) {
        double expected = time + period;
        double stamp = Double.isFinite(rawStamp) ? rawStamp : expected;
        double lateness = stamp - expected;
        Step step = Step.STEADY;
        if (count == 0 || lateness < -RESET_SECONDS - jitter) {
            step = count == 0 ? Step.STEADY : Step.RESET;
            timelineStart = count;
            restartAt(stamp);
            restartRateCheck(stamp);
        } else if (lateness > 0.5 * period + Math.min(3 * jitter, RESET_SECONDS) && pastFirstBlock(lateness)) {
            lost += lateness * rate;
            longestGap = Math.max(longestGap, lateness);
            jump = lateness;
            takenBack = 0;
            step = lateness >= SUDDEN_GAP_SECONDS ? Step.GAP : Step.STEADY;
            restartAt(stamp);
            if (lateness > RESET_SECONDS) {
                restartRateCheck(stamp);
            }
        } else {
            step = follow(stamp, expected);
        }
        checkRate(stamp);
        times[(int) (count++ % times.length)] = time;
        return step;
    }

    /** The first second shows how rough the stamps are; until then only a long gap is believed. */
    private boolean pastFirstBlock(double lateness) {
        return count - timelineStart > rate || lateness > RESET_SECONDS;
    }

    private Step follow(double stamp, double expected) {
        double lateness = stamp - expected;
        time = Math.max(time + 0.1 * period, Math.min(expected, stamp));
        // A jump that the next stamps take back was a burst, not a loss.
        double back = Math.max(0, Math.min(expected - time, jump - takenBack));
        takenBack += back;
        lost -= back * rate;
        longestGap = Math.max(0, longestGap - back);
        jitter = Math.max(jitter, Math.min(Math.max(takenBack, -lateness), RESET_SECONDS));
        leastLateness = Math.min(leastLateness, lateness);
        mostLateness = Math.max(mostLateness, lateness);
        if (stamp - blockStart < 1) {
            return Step.STEADY;
        }
        jump = 0;
        takenBack = 0;
        double rise = Math.max(0, leastLateness);
        jitter = Math.max(jitter * JITTER_KEPT_PER_SECOND, mostLateness - rise);
        // A rise within the jitter is the clocks drifting apart, not a loss.
        lost += rise > Math.max(0.5 * period, jitter / 2) ? rise * rate : 0;
        restartAt(time + rise);
        blockStart = stamp;
        return rise >= GRADUAL_GAP_SECONDS ? Step.GAP : Step.STEADY;
    }

    private void restartAt(double stamp) {
        time = stamp;
        blockStart = stamp;
        leastLateness = Double.POSITIVE_INFINITY;
        mostLateness = 0;
    }

    private void checkRate(double stamp) {
        long samples = count - rateCheckSample;
        if (rateCheckSample == 0 && samples > 0) {
            // Until the first check, only a gross error shows through the bursts.
            measuredRate = rateSince(samples, stamp);
            grossAtStart = Math.abs(measuredRate / rate - 1) > GROSS_RATE_ERROR;
        }
        if (stamp - rateCheckStamp >= RATE_CHECK_SECONDS || samples >= 2 * RATE_CHECK_SECONDS * rate) {
            measuredRate = rateSince(samples, stamp);
            wrongRateChecks = Math.abs(measuredRate / rate - 1) > RATE_TOLERANCE ? wrongRateChecks + 1 : 0;
            restartRateCheck(stamp);
        }
    }

    /** One gap is a loss, not a wrong rate. */
    private double rateSince(long samples, double stamp) {
        return samples / Math.max(stamp - rateCheckStamp - longestGap, period);
    }

    private void restartRateCheck(double stamp) {
        longestGap = 0;
        grossAtStart = false;
        rateCheckSample = count;
        rateCheckStamp = stamp;
    }

    /** The time of the newest sample. */
    public double time() {
        return time;
    }

    /** The time of a sample; outside the history, what the nominal rate implies. */
    public double timeOf(long sample) {
        long held = Math.max(oldest(), Math.min(sample, count - 1));
        return times[(int) (held % times.length)] + (sample - held) * period;
    }

    /** The sample nearest to a time that has passed, or -1 if that time is out of reach. */
    public long sampleAt(double when) {
        long low = oldest();
        long high = count - 1;
        if (count == 0 || when < timeOf(low) - SUDDEN_GAP_SECONDS) {
            return -1;
        }
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (timeOf(middle) + period / 2 < when) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private long oldest() {
        return Math.max(timelineStart, count - times.length);
    }

    public long lostSamples() {
        return Math.round(lost);
    }

    /** Whether the samples have come far faster or slower than declared in two checks running, or in the first. */
    public boolean rateIsWrong() {
        return (grossAtStart && count > rate / 2)
                || wrongRateChecks >= 2
                || (wrongRateChecks == 1 && rateCheckSample <= 2 * RATE_CHECK_SECONDS * rate);
    }

    /** What to tell of a stream that declares no rate. The measured one is NaN where it is not known. */
    public static String noRate(String stream, double measured) {
        if (!Double.isFinite(measured)) {
            return "'" + stream + "' declares no rate. Give it with --rate";
        }
        // Amplifiers run at whole rates, and rough stamps miss them by a little.
        String rate = measured < 10 ? Text.format("%.2f", measured) : Long.toString(Math.round(measured));
        return "'" + stream + "' declares no rate, and its time stamps show about " + rate
                + " samples a second. Give the amplifier's rate, such as --rate " + rate;
    }

    public double measuredRate() {
        return measuredRate;
    }
}
