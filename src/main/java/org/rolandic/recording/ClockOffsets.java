package org.rolandic.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The measured offsets of one XDF stream's clock: a robust line for each stretch between two resets. */
final class ClockOffsets {
    private static final double RESET_SECONDS = 1;

    private record Offset(double time, double value) {}

    private record Line(double first, double last, double atFirst, double slope) {}

    private final List<List<Offset>> stretches = new ArrayList<>();
    private Offset latest = new Offset(Double.POSITIVE_INFINITY, 0);

    void add(double time, double value) {
        if (!Double.isFinite(time) || !Double.isFinite(value)) {
            return;
        }
        if (time < latest.time() || Math.abs(value - latest.value()) > RESET_SECONDS) {
            stretches.add(new ArrayList<>());
        }
        latest = new Offset(time, value);
        stretches.get(stretches.size() - 1).add(latest);
    }

    /** Maps the stream's stamps, given in their order, to the recorder's clock. */
    DoubleUnaryOperator correction() {
        List<Line> lines = stretches.stream().map(ClockOffsets::fit).toList();
        if (lines.isEmpty()) {
            return time -> time;
        }
        int[] current = {0};
        return time -> {
            while (current[0] + 1 < lines.size()
                    && Math.abs(time - lines.get(current[0] + 1).first())
                            <= Math.abs(time - lines.get(current[0]).last())) {
                current[0]++;
            }
            Line line = lines.get(current[0]);
            return time + line.atFirst() + line.slope() * (time - line.first());
        };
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
        return new Line(first, offsets.get(offsets.size() - 1).time(), atFirst, slope);
    }
}
