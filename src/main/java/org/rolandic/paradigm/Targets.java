package org.rolandic.paradigm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Where each class lies on the screen, and where evidence for the classes puts the cursor. */
final class Targets {
    private static final Point UP = new Point(0, -1);
    private static final Point DOWN = new Point(0, 1);
    private static final Map<String, Point> USUAL = Map.of(
            "up",
            UP,
            "down",
            DOWN,
            "left",
            new Point(-1, 0),
            "right",
            new Point(1, 0),
            "fists",
            UP,
            "feet",
            DOWN,
            "idle",
            UP,
            "move",
            UP,
            "rest",
            DOWN);

    private final List<Point> places;
    private final Map<String, Point> named = new LinkedHashMap<>();

    Targets(List<String> classes) {
        int count = classes.size();
        List<Point> usual = classes.stream()
                .filter(USUAL::containsKey)
                .map(USUAL::get)
                .distinct()
                .toList();
        places = usual.size() == count
                ? usual
                : IntStream.range(0, count)
                        .mapToObj(k -> new Point(
                                rounded(-Math.cos(2 * Math.PI * k / count)),
                                rounded(-Math.sin(2 * Math.PI * k / count))))
                        .toList();
        IntStream.range(0, count).forEach(k -> named.put(classes.get(k), places.get(k)));
    }

    private static double rounded(double value) {
        return Math.round(1000 * value) / 1000.0;
    }

    Map<String, Point> named() {
        return named;
    }

    /** At the centre for no evidence, and at a target for certainty. */
    Point cursor(IntToDoubleFunction evidence) {
        double least =
                IntStream.range(0, places.size()).mapToDouble(evidence).min().orElseThrow();
        double x = 0;
        double y = 0;
        for (int k = 0; k < places.size(); k++) {
            x += (evidence.applyAsDouble(k) - least) * places.get(k).x();
            y += (evidence.applyAsDouble(k) - least) * places.get(k).y();
        }
        return new Point(x, y);
    }
}
