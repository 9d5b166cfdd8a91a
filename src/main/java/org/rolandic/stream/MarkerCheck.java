package org.rolandic.stream;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.rolandic.stream.MarkerTally.Seen;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Says what is amiss with the markers that came: none cues, a code is mistyped, or a button hides some. */
public final class MarkerCheck {
    private static final long BYTE = 0xFF;

    /** After this many cues, a class without any is no longer the luck of the draw. */
    private static final int ENOUGH_CUES_PER_CLASS = 5;

    private MarkerCheck() {}

    /** What is amiss with the markers of a stream so far, or nothing. */
    static String soFar(List<Seen> seen, Cueing cueing) {
        long cues = seen.stream()
                .filter(s -> s.cue() != null)
                .mapToLong(Seen::count)
                .sum();
        List<String> warnings = new ArrayList<>();
        if (!seen.isEmpty() && cues == 0) {
            warnings.add("Markers arrive, but none cues a trial: " + Text.list(seen) + ". " + remedy(seen, cueing));
        } else if (cues >= (long) ENOUGH_CUES_PER_CLASS * cueing.expected().size()
                && !uncued(seen, cueing).isEmpty()
                && !idle(seen).isEmpty()) {
            warnings.add("No marker has cued " + quoted(uncued(seen, cueing)) + " yet, and these cue nothing: "
                    + Text.list(idle(seen)) + ". Check --events");
        }
        warnings.addAll(strayBits(seen, cueing.mapping()));
        return warnings.stream().map(sentence -> sentence + ".").collect(Collectors.joining(" "));
    }

    /**
     * Judges the markers of whole recordings, and returns the warnings.
     *
     * @throws InputException if none cues, or if the events have a class that looks mistyped
     */
    public static List<String> verdict(List<Seen> seen, Cueing cueing) {
        Mapping mapping = cueing.mapping();
        List<String> warnings = new ArrayList<>(strayBits(seen, mapping));
        String found = ". Its markers are: " + Text.list(seen) + ". ";
        String hint = warnings.isEmpty() ? "" : ". Also, " + warnings.get(0);
        Set<String> meanings = meanings(seen);
        String asked = mapping.events().isEmpty() || cueing.spelling()
                ? ""
                : " of " + Text.list(mapping.events().keySet());
        InputException.require(
                !meanings.isEmpty(), "no marker cues a trial" + asked + found + remedy(seen, cueing) + hint);
        List<String> uncued = uncued(seen, cueing);
        List<String> absent = mapping.events().keySet().stream()
                .filter(event -> seen.stream().noneMatch(s -> event.equals(mapping.eventOf(s.label()))))
                .toList();
        String missing = "--events names " + Text.list(absent) + ", which it does not have";
        if (!uncued.isEmpty()) {
            String problem = "no marker cues " + quoted(uncued) + (absent.isEmpty() ? "" : ": " + missing) + found;
            // A day without one of three classes is a design. Markers that are left over, or one class alone, are not.
            InputException.require(
                    mapping.events().isEmpty()
                            || (meanings.size() > 1 && idle(seen).isEmpty()),
                    problem + "Check --events" + hint);
            warnings.add(problem + "Only " + quoted(meanings) + " can be scored or learned");
        } else if (!absent.isEmpty() && !cueing.spelling()) {
            warnings.add(missing + found + "Check --events");
        } else if (meanings.size() == 1 && !cueing.spelling()) {
            warnings.add("only " + quoted(meanings) + " is cued" + found
                    + "A score on one class says nothing about control");
        }
        seen.stream()
                .filter(s -> s.cue() != null)
                .collect(Collectors.groupingBy(s -> s.label().toLowerCase(Locale.ROOT)))
                .values()
                .stream()
                .filter(alike -> alike.size() > meanings(alike).size())
                .forEach(alike -> warnings.add(
                        "the markers " + Text.list(alike) + " differ only in letter case, and all cue trials"));
        return warnings;
    }

    private static String remedy(List<Seen> seen, Cueing cueing) {
        if (cueing.spelling()) {
            return "A speller's model needs the JSON markers selection.start, flash and selection.end";
        }
        if (seen.stream().anyMatch(marker -> Cueing.spellerType(marker.label()) != null)) {
            return "A speller's markers need a speller's model, such as --model p300";
        }
        return "Map them to " + (cueing.classes().isEmpty() ? "classes" : Text.list(cueing.classes()))
                + " with --events, such as --events T1=left,T2=right";
    }

    /** Codes that would cue but for some further bits, such as 257 where a button sets bit 256 and 1 cues. */
    private static List<String> strayBits(List<Seen> seen, Mapping mapping) {
        Set<Long> events = codes(mapping.events().keySet().stream().toList());
        Set<Long> idle = codes(idle(seen).stream().map(Seen::label).toList());
        long used = events.stream().reduce(0L, (a, b) -> a | b);
        boolean rawTrigger = mapping.trigger() != null && mapping.triggerMask() == null;
        List<Long> stray = idle.stream()
                .filter(code -> (code & used) != 0 && events.contains(code & used))
                .filter(code -> rawTrigger || (code & BYTE) == (code & used) || idle.contains(code & ~used))
                .sorted()
                .toList();
        if (stray.isEmpty()) {
            return List.of();
        }
        long mask = stray.stream().allMatch(code -> (code & BYTE) == (code & used)) ? used | BYTE : used;
        return List.of("These codes cue nothing, but would without their further bits: "
                + Text.list(stray.stream()
                        .map(code -> code + " (as " + (code & used) + ")")
                        .toList())
                + ". If a button or the amplifier sets those bits, give --trigger-mask " + mask);
    }

    private static Set<Long> codes(List<String> labels) {
        return labels.stream()
                .filter(label -> label.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .collect(Collectors.toSet());
    }

    private static List<Seen> idle(List<Seen> seen) {
        return seen.stream().filter(s -> s.cue() == null).toList();
    }

    private static Set<String> meanings(List<Seen> seen) {
        return seen.stream().map(Seen::cue).filter(Objects::nonNull).collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<String> uncued(List<Seen> seen, Cueing cueing) {
        Set<String> meanings = meanings(seen);
        return cueing.expected().stream()
                .filter(name -> !meanings.contains(name))
                .toList();
    }

    private static String quoted(Collection<String> classes) {
        return Text.list(classes.stream().map(name -> "'" + name + "'").toList());
    }
}
