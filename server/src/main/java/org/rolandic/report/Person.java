package org.rolandic.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rolandic.support.Text;

/** One person's runs and what their EEG showed. */
final class Person {
    final String name;
    final List<Brain> brains = new ArrayList<>();
    private final List<Run> all = new ArrayList<>();
    private List<Run> runs = List.of();

    Person(String name) {
        this.name = name;
    }

    void add(Run run) {
        all.add(run);
    }

    Brain brain(Cap cap, boolean simulated) {
        for (Brain brain : brains) {
            if (brain.cap.equals(cap) && brain.simulated == simulated) {
                return brain;
            }
        }
        Brain fresh = new Brain(cap, simulated);
        brains.add(fresh);
        return fresh;
    }

    /** Settles which runs are shown, and numbers them by day. A file in which nothing happened still has one. */
    void finish() {
        runs = grouped(all, run -> run.file).values().stream()
                .flatMap(own -> own.stream().anyMatch(Run::eventful)
                        ? own.stream().filter(Run::eventful)
                        : own.stream().limit(1))
                .sorted(Comparator.comparing(run -> run.file.day(), Text.NATURAL_ORDER))
                .toList();
        for (int r = 0; r < runs.size(); r++) {
            runs.get(r).number = r + 1;
        }
    }

    List<Run> runs() {
        return runs;
    }

    Alpha alpha(boolean simulated) {
        Alpha sum = new Alpha();
        all.stream().filter(run -> run.file.simulated() == simulated).forEach(run -> sum.add(run.signal.alpha));
        return sum;
    }

    /** In the order in which the keys first come. */
    static <K> Map<K, List<Run>> grouped(List<Run> runs, Function<Run, K> key) {
        return runs.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
