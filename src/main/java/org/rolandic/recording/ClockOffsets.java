package org.rolandic.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The measured offsets of one XDF stream's clock: a robust line for each stretch between two resets. */
final class ClockOffsets {
    private static final double RESET_SECONDS = 1;

    /** LabRecorder measures this often. */
    private static final double USUAL_INTERVAL_SECONDS = 5;

    /** A value that more measurements in a row agree on is no accident. */
    private static final int MOST_WILD_IN_A_ROW = 3;

    private record Offset(double time, double value) {}

    private record Line(double first, double last, double atFirst, double slope) {
        double at(double time) {
            return atFirst + slope * (time - first);
        }
    }

    private final List<Offset> measured = new ArrayList<>();

    void add(double time, double value) {
        if (Double.isFinite(time) && Double.isFinite(value)) {
            measured.add(new Offset(time, value));
        }
    }

    int count() {
        return measured.size();
    }

    /** What a user should know about the offsets of the stream with this name. */
    List<String> doubts(String name) {
        List<String> doubts = new ArrayList<>();
        List<Offset> sound = sound();
        if (sound.size() < measured.size()) {
            doubts.add(measured.size() - sound.size() + " of the " + measured.size() + " clock offsets of '" + name
                    + "' are wild, and are not used");
        }
        if (IntStream.range(1, sound.size())
                .anyMatch(i -> !agree(sound.get(i - 1), sound.get(i)) && !stepped(sound.get(i - 1), sound.get(i)))) {
            doubts.add("the clock offsets of '" + name
                    + "' jump, but its clock does not. Markers may label the wrong samples");
        }
        return doubts;
    }

    /** Moves a stream's stamps, in their order, to the recorder's clock. One that could lie on either side of a reset becomes NaN. */
    void correct(double[] stamps) {
        List<Line> lines = stretches(sound()).stream().map(ClockOffsets::fit).toList();
        double[] raw = stamps.clone();
        double[] unknown = new double[lines.size() > 1 ? raw.length : 0];
        Arrays.fill(unknown, Double.NaN);
        int from = 0;
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k);
            ClockStep.Crossing reset = k + 1 == lines.size()
                    ? new ClockStep.Crossing(raw.length, raw.length, false)
                    : reset(raw, unknown, from, line, lines.get(k + 1));
            for (; from < reset.latest(); from++) {
                stamps[from] = from < reset.earliest() ? raw[from] + line.at(raw[from]) : Double.NaN;
            }
        }
    }

    private static ClockStep.Crossing reset(double[] stamps, double[] unknown, int from, Line before, Line after) {
        double back = after.atFirst() - before.at(before.last());
        if (back > 0 || after.first() < before.last()) {
            // The reset lies somewhere between the two measurements.
            double between = Math.max(USUAL_INTERVAL_SECONDS, after.first() + back - before.last());
            ClockStep step = new ClockStep(
                    before.last() + between, after.first() - between, Math.max(back, before.last() - after.first()));
            ClockStep.Crossing crossing = step.crossing(stamps, unknown, from, ClockStep.Shared.CERTAIN);
            boolean dense = crossing.latest() - crossing.earliest() > 10 * (step.end() - step.start());
            if (!dense) {
                return crossing;
            }
        }
        // A clock that was set forward leaves the widest gap between the two measurements.
        int place = from;
        while (place < stamps.length && !(stamps[place] > before.last())) {
            place++;
        }
        for (int i = place + 1; place > 0 && i < stamps.length && stamps[i - 1] < after.first(); i++) {
            place = stamps[i] - stamps[i - 1] > stamps[place] - stamps[place - 1] ? i : place;
        }
        return new ClockStep.Crossing(place, place, false);
    }

    private static List<List<Offset>> stretches(List<Offset> offsets) {
        List<List<Offset>> stretches = new ArrayList<>();
        for (int i = 0; i < offsets.size(); i++) {
            Offset offset = offsets.get(i);
            if (i == 0 || offset.time() < offsets.get(i - 1).time() || !agree(offset, offsets.get(i - 1))) {
                stretches.add(new ArrayList<>());
            }
            last(stretches).add(offset);
        }
        return stretches;
    }

    /**
     * The measurements without the wild ones. A true reset lasts, and moves the clock's own readings too. A wild value is
     * brief, or the old value comes back while the readings run on.
     */
    private List<Offset> sound() {
        List<List<Offset>> stretches = stretches(measured);
        boolean fewAroundReset = stretches.size() == 2
                && measured.size() <= 2 * MOST_WILD_IN_A_ROW
                && stepped(last(stretches.get(0)), stretches.get(1).get(0));
        if (stretches.size() < 2 || fewAroundReset) {
            return measured;
        }
        Offset usual = measured.stream()
                .sorted(Comparator.comparingDouble(Offset::value))
                .toList()
                .get(measured.size() / 2);
        List<Offset> sound = new ArrayList<>();
        for (int k = 0; k < stretches.size(); k++) {
            List<Offset> stretch = stretches.get(k);
            Offset first = stretch.get(0);
            boolean continues = agree(first, usual) || (!sound.isEmpty() && agree(first, last(sound)));
            boolean stepped = k > 0 && stepped(last(stretches.get(k - 1)), first);
            boolean returns = k + 1 < stretches.size()
                    && !sound.isEmpty()
                    && agree(last(sound), stretches.get(k + 1).get(0));
            boolean lasts = stretch.size() > MOST_WILD_IN_A_ROW;
            if (continues || (lasts && (stepped || !returns))) {
                sound.addAll(stretch);
            }
        }
        return sound;
    }

    /** Whether the clock's own readings show the jump that its offset makes. */
    private static boolean stepped(Offset before, Offset after) {
        double interval = after.time() - before.time();
        double jump = after.value() - before.value();
        return interval < 0
                || (interval + jump >= 0
                        && Math.abs(interval + jump - USUAL_INTERVAL_SECONDS)
                                < Math.abs(interval - USUAL_INTERVAL_SECONDS));
    }

    private static boolean agree(Offset one, Offset other) {
        return Math.abs(one.value() - other.value()) <= RESET_SECONDS;
    }

    private static <T> T last(List<T> items) {
        return items.get(items.size() - 1);
    }

    /** The median slope between points half the stretch apart, so that a delayed measurement does no harm. */
    private static Line fit(List<Offset> offsets) {
        int half = offsets.size() / 2;
        double[] slopes = IntStream.range(0, offsets.size() - half)
                .mapToDouble(
                        i -> (offsets.get(i + half).value() - offsets.get(i).value())
                                / (offsets.get(i + half).time() - offsets.get(i).time()))
                .filter(Double::isFinite)
                .toArray();
        double slope = slopes.length == 0 ? 0 : new Median().evaluate(slopes);
        double first = offsets.get(0).time();
        double atFirst = new Median()
                .evaluate(offsets.stream()
                        .mapToDouble(offset -> offset.value() - slope * (offset.time() - first))
                        .toArray());
        return new Line(first, last(offsets).time(), atFirst, slope);
    }
}
