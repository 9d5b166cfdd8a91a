package org.rolandic.paradigm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Where each class lies on the screen, and where evidence for the classes puts the cursor. */
final class Targets {
    private static final Point LEFT = new Point(-1, 0);
    private static final Point RIGHT = new Point(1, 0);
    private static final Point UP = new Point(0, -1);
    private static final Point DOWN = new Point(0, 1);
    private static final List<Point> SIDES = List.of(LEFT, RIGHT, UP, DOWN);
    private static final Map<String, Point> USUAL = Map.ofEntries(
            Map.entry("left", LEFT),
            Map.entry("right", RIGHT),
            Map.entry("up", UP),
            Map.entry("fists", UP),
            Map.entry("move", UP),
            Map.entry("idle", UP),
            Map.entry("down", DOWN),
            Map.entry("feet", DOWN),
            Map.entry("rest", DOWN));

    private final List<Point> places;
    private final Map<String, Point> named = new LinkedHashMap<>();

    Targets(List<String> classes) {
        places = classes.size() <= SIDES.size() && classes.stream().anyMatch(USUAL::containsKey)
                ? onSides(classes)
                : onCircle(classes.size());
        IntStream.range(0, classes.size()).forEach(k -> named.put(classes.get(k), places.get(k)));
    }

    /** A class takes its usual side unless an earlier one has it. The others take what is left. */
    private static List<Point> onSides(List<String> classes) {
        List<Point> free = new ArrayList<>(SIDES);
        Point[] chosen = new Point[classes.size()];
        for (int k = 0; k < chosen.length; k++) {
            Point usual = USUAL.get(classes.get(k));
            if (free.remove(usual)) {
                chosen[k] = usual;
            }
        }
        // Two classes face each other.
        if (chosen.length == 2 && free.contains(LEFT) && free.contains(RIGHT)) {
            Collections.reverse(free);
        }
        return Arrays.stream(chosen)
                .map(place -> place == null ? free.remove(0) : place)
                .toList();
    }

    private static List<Point> onCircle(int count) {
        return IntStream.range(0, count)
                .mapToDouble(k -> 2 * Math.PI * k / count)
                .mapToObj(angle -> new Point(rounded(-Math.cos(angle)), rounded(-Math.sin(angle))))
                .toList();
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
