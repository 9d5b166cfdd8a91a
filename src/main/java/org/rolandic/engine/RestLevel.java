package org.rolandic.engine;

/** The rest detector's score while the person rests. Recentring and alertness move it, so it is followed, without labels. */
final class RestLevel {
    private static final double FOLLOWING_SECONDS = 6;

    /**
     * A rise of the level looks like trying, during which the level is not followed, so it would command for ever.
     * Nobody tries for this long without a break, and what does last so long is taken for rest.
     */
    private static final double LONGEST_TRY_SECONDS = 20;

    /** A second of a break takes back this many of trying, so that a flicker does not pass for one. */
    private static final double BREAK_WORTH = 4;

    private final double step;
    private double level = Double.NaN;
    private double trySeconds;

    RestLevel(double step) {
        this.step = step;
    }

    /** How far a score lies above the level. Recentred scores start around zero, halfway between rest and trying. */
    double above(double score, double gap) {
        level = Double.isNaN(level) ? -gap / 2 : level;
        return score - level;
    }

    /** Follows a score, less what trying explains of it. It returns whether a long try is now taken for rest. */
    boolean follow(double score, double gap, double control) {
        double unexplained = above(score, gap) - gap * control;
        level += Math.min(1, step / FOLLOWING_SECONDS) * unexplained;
        trySeconds = Math.max(0, trySeconds + (control > 0.5 ? step : -BREAK_WORTH * step));
        if (trySeconds <= LONGEST_TRY_SECONDS) {
            return false;
        }
        level += gap;
        trySeconds = 0;
        return true;
    }
}
