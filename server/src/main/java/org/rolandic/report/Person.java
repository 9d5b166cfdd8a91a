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
    private final List<Run> runs = new ArrayList<>();

    Person(String name) {
        this.name = name;
    }

    void add(Run run) {
        runs.add(run);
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

    /** By day. A file in which nothing happened still has one. */
    List<Run> runs() {
        return grouped(runs, run -> run.file).values().stream()
                .flatMap(own -> own.stream().anyMatch(Run::eventful)
                        ? own.stream().filter(Run::eventful)
                        : own.stream().limit(1))
                .sorted(Comparator.comparing(run -> run.file.day(), Text.NATURAL_ORDER))
                .toList();
    }

    Alpha alpha(boolean simulated) {
        Alpha all = new Alpha();
        runs.stream().filter(run -> run.file.simulated() == simulated).forEach(run -> all.add(run.signal.alpha));
        return all;
    }

    /** In the order in which the keys first come. */
    static <K> Map<K, List<Run>> grouped(List<Run> runs, Function<Run, K> key) {
        return runs.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
