package org.rolandic.erp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The frames of one selection and of the seconds before it, the channels that are fit for use, and their whitener. */
final class Stretch {
    /** No evidence counts before the background has been seen for this long. */
    private static final double LEAST_FRAMES = 2 * Frame.RATE;

    private static final double LEAD_FRAMES = 4 * Frame.RATE;
    private static final double MEMORY_FRAMES = 90 * Frame.RATE;
    private static final double REFIT_GROWTH = 1.3;

    /** Noise at this many times the expected variance, or far below it, means that the background has changed. */
    private static final double STALE_UNREST = 2.5;

    /** What one selection hands to the next: the background of these channels, and its whitener. */
    record Fit(int channels, Background background, Whitener whitener) {}

    private final double start;
    private final int lead;
    private final List<Frame> frames = new ArrayList<>();
    private final int[] deadFrames;
    private int presentFrames;
    private int dropped;
    private int channels;
    private @Nullable Fit earlier;
    private @Nullable Fit fit;
    private int fittedAt;

    /** Its frames lie on a grid through {@code start}, so they do not depend on when the stream began. */
    Stretch(double start, int width, @Nullable Fit earlier) {
        this.start = start;
        this.earlier = earlier;
        fit = earlier;
        lead = Background.ORDER + (int) LEAD_FRAMES;
        deadFrames = new int[width];
        fittedAt = lead;
    }

    /** Reads the frames up to a time. */
    void extend(double time, Frame.Source source) {
        while (start + timeOf(frames.size()) <= time) {
            Frame frame = source.at(start + timeOf(frames.size()));
            dropped |= frames.size() >= lead ? frame.dropped() : 0;
            frames.add(frame);
            if (Integer.bitCount(frame.dead()) < deadFrames.length) {
                presentFrames++;
                IntStream.range(0, deadFrames.length).forEach(c -> deadFrames[c] += (frame.dead() >> c) & 1);
            }
        }
        channels = IntStream.range(0, deadFrames.length)
                        .filter(c -> 4 * deadFrames[c] < presentFrames)
                        .map(c -> 1 << c)
                        .sum()
                & ~dropped;
    }

    /** The number of frames from the first flash on. */
    int size() {
        return frames.size() - lead;
    }

    List<Frame> sinceFirstFlash() {
        return frames.subList(lead, frames.size());
    }

    private double timeOf(int index) {
        return (index - lead) / Frame.RATE;
    }

    /** The channels in use, as a mask. */
    int channels() {
        return channels;
    }

    /** A frame, counted from the first flash, followed by those before it; or null if one of them is unfit. */
    double @Nullable [] past(int frame) {
        double[] past = new double[Integer.bitCount(channels) * (Background.ORDER + 1)];
        int at = 0;
        for (int lag = 0; lag <= Background.ORDER; lag++) {
            Frame one = frames.get(lead + frame - lag);
            if (channels == 0 || (one.dead() & channels) != 0 || (lag == 0 && (one.disturbed() & channels) != 0)) {
                return null;
            }
            for (int c = 0; c < deadFrames.length; c++) {
                if (((channels >> c) & 1) != 0) {
                    past[at++] = one.values()[c];
                }
            }
        }
        return past;
    }

    /** The whitener, fitted anew if that is due; or null while there is too little sound EEG. */
    @Nullable
    Whitener whitener(double unrest) {
        int fresh = frames.size() - fittedAt;
        if (fit == null || fit.channels() != channels) {
            refit();
        } else if ((unrest > STALE_UNREST || unrest <= Tally.LEAST_UNREST)
                && fresh >= Math.max(LEAST_FRAMES, size() / 4.0)) {
            earlier =
                    earlier == null ? null : faded(earlier, earlier.background().frames() / 8);
            refit();
        } else if (fresh > (REFIT_GROWTH - 1) * fit.background().frames()) {
            refit();
        }
        return fit == null ? null : fit.whitener();
    }

    /** The fit with which the next selection starts. */
    @Nullable
    Fit finish() {
        refit();
        return fit == null ? earlier : faded(fit, MEMORY_FRAMES);
    }

    private static Fit faded(Fit fit, double frames) {
        return new Fit(fit.channels(), fit.background().fadedTo(frames), fit.whitener());
    }

    private void refit() {
        int count = Integer.bitCount(channels);
        Background before =
                earlier != null && earlier.channels() == channels ? earlier.background() : Background.empty(count);
        List<double[]> pasts = new ArrayList<>();
        for (int frame = before.frames() < 2 * LEAD_FRAMES ? Background.ORDER - lead : 0; frame < size(); frame++) {
            double[] past = past(frame);
            if (past != null) {
                pasts.add(past);
            }
        }
        fittedAt = frames.size();
        Whitener judge = fit != null && fit.channels() == channels ? fit.whitener() : null;
        if (pasts.size() + before.frames() < LEAST_FRAMES || (pasts.isEmpty() && judge == null)) {
            fit = null;
            return;
        }
        if (judge == null || before.frames() < pasts.size()) {
            judge = before.plus(pasts, Whitener.rough(pasts, count)).whitener();
        }
        Background background = before.plus(pasts, judge);
        fit = new Fit(channels, background, background.whitener());
    }
}
