package org.rolandic.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Layout;
import org.rolandic.support.Text;

/**
 * Cuts the EEG of an XDF file into runs where its stream restarts or its clock steps back, moves the runs so that time
 * only advances, and finds the run of each marker.
 */
final class XdfTimeline {
    /** Rough stamps go back by less. */
    static final double STEP_SECONDS = 0.5;

    /** A step must last this long, or it was a burst or a wild stamp. */
    private static final double LASTING_SECONDS = 2;

    private static final double JITTER_SECONDS = 0.05;

    /** The samples {@code from} up to {@code to} of a stream, whose stamps are to be moved by {@code shift}. */
    record Run(XdfTrack signal, double rate, int from, int to, double shift) {
        double first() {
            return signal.samples.time(from);
        }

        double last() {
            return signal.samples.time(to - 1);
        }

        Layout layout() {
            return signal.header.withRate(rate).layout();
        }

        Samples samples() {
            if (shift == 0 && to - from == signal.samples.size()) {
                return signal.samples;
            }
            double[] values = new double[signal.header.channels().size()];
            Samples part = new Samples(values.length);
            for (int i = from; i < to; i++) {
                signal.samples.get(i, values);
                part.add(signal.samples.time(i) + shift, values);
            }
            return part;
        }
    }

    /** An event in its run. One whose time is in doubt lies just after the run's end, so that it gets no decision. */
    record Placed(int run, double time, List<String> labels) {}

    private final List<Run> runs = new ArrayList<>();
    private final FileInput in;

    XdfTimeline(List<XdfTrack> signals, @Nullable Double givenRate, FileInput in) {
        this.in = in;
        for (XdfTrack signal : signals) {
            double rate = XdfSignals.rateOf(signal, givenRate, in);
            int from = 0;
            for (int i = 1; i <= signal.samples.size(); i++) {
                if (i == signal.samples.size() || stepsBack(signal.samples, from, i, rate)) {
                    add(signal, rate, from, i);
                    from = i;
                }
            }
        }
    }

    private static boolean stepsBack(Samples samples, int from, int at, double rate) {
        if (!(samples.time(at) < samples.time(at - 1) - STEP_SECONDS)) {
            return false;
        }
        int span = (int) Math.min(1000, Math.ceil(LASTING_SECONDS * rate));
        return at - from >= span / 2
                && origin(samples, at, Math.min(samples.size(), at + span), rate)
                        < origin(samples, Math.max(from, at - span), at, rate) - STEP_SECONDS;
    }

    /** When sample 0 was taken, if some stamps are to be believed. */
    private static double origin(Samples samples, int from, int to, double rate) {
        return new Median()
                .evaluate(IntStream.range(from, to)
                        .mapToDouble(i -> samples.time(i) - i / rate)
                        .toArray());
    }

    private void add(XdfTrack signal, double rate, int from, int to) {
        double shift = 0;
        if (!runs.isEmpty()) {
            Run before = runs.get(runs.size() - 1);
            double back = before.last() + 1 / rate - signal.samples.time(from);
            shift = before.shift() + (back > STEP_SECONDS ? back : 0);
            if (back > STEP_SECONDS) {
                in.warn(Text.format(
                        "the clock of '%s' steps back by %.1f s after %.1f s. What follows is read as a run of its own,"
                                + " and a trial that spans the step may stay undecided",
                        signal.header.name(),
                        back,
                        before.last() + before.shift() - runs.get(0).first()));
            }
        }
        runs.add(new Run(signal, rate, from, to, shift));
    }

    List<Run> runs() {
        return runs;
    }

    List<Placed> place(XdfTrack events) {
        double[] times = events.rowTimes();
        List<Placed> placed = new ArrayList<>();
        int doubtful = 0;
        for (int r = 0; r < runs.size(); r++) {
            Run run = runs.get(r);
            ClockStep.Crossing end = end(r, events, times, placed.size());
            for (int i = placed.size(); i < end.latest(); i++) {
                boolean known = i < end.earliest() && !Double.isNaN(times[i]);
                doubtful += known ? 0 : 1;
                // In their order, and out of the reach of the last sample.
                double time = known ? times[i] : run.last() + (2 + doubtful) / run.rate();
                placed.add(new Placed(r, time + run.shift(), events.rows.get(i).labels()));
            }
        }
        if (doubtful > 0) {
            in.warn(doubtful + " of the markers of '" + events.header.name()
                    + "' could lie before or after a step of the clock. Their trials stay undecided");
        }
        warnOfOwnSteps(events, placed);
        return placed;
    }

    /** Where the events of a run end. It moves the later times of a stream that missed a step of the EEG's clock. */
    private ClockStep.Crossing end(int r, XdfTrack events, double[] times, int from) {
        Run run = runs.get(r);
        Run next = r + 1 < runs.size() ? runs.get(r + 1) : null;
        if (next == null || next.shift() == run.shift()) {
            int end = from;
            while (end < times.length && (next == null || !(times[end] >= next.first() - JITTER_SECONDS))) {
                end++;
            }
            return new ClockStep.Crossing(end, end, false);
        }
        ClockStep step = new ClockStep(run.last(), next.first(), next.shift() - run.shift());
        ClockStep.Shared shared = next.signal() != run.signal()
                ? ClockStep.Shared.CERTAIN
                : events.onOtherComputerThan(run.signal()) ? ClockStep.Shared.UNLIKELY : ClockStep.Shared.LIKELY;
        double[] written = events.rows.stream()
                .mapToDouble(row -> timeAt(row.place()) - run.shift())
                .toArray();
        ClockStep.Crossing crossing = step.crossing(times, written, from, shared);
        if (crossing.missed()) {
            Arrays.setAll(times, i -> i < crossing.latest() ? times[i] : times[i] - step.size());
            in.warn("the markers of '" + events.header.name()
                    + "' do not show the step of the EEG's clock, so their own clock is taken to have run on");
        }
        return crossing;
    }

    private double timeAt(XdfTrack.@Nullable Place place) {
        for (Run run : runs) {
            if (place != null && run.signal() == place.signal() && place.samples() <= run.to()) {
                return run.signal().samples.time(place.samples() - 1) + run.shift();
            }
        }
        return Double.NaN;
    }

    private void warnOfOwnSteps(XdfTrack events, List<Placed> placed) {
        for (int i = 1;
                i < placed.size()
                        && events.role == XdfTrack.Role.MARKERS
                        && !runs.get(0).signal().ofSession();
                i++) {
            double back = placed.get(i - 1).time() - placed.get(i).time();
            if (back > 2 * STEP_SECONDS) {
                in.warn(Text.format(
                        "the markers of '%s' step back by %.1f s after %.1f s, but the EEG does not."
                                + " If their clock was set back, the later ones label the wrong samples",
                        events.header.name(),
                        back,
                        placed.get(i - 1).time() - runs.get(0).first()));
                return;
            }
        }
    }
}
