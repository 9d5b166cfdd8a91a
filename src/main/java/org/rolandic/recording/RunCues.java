package org.rolandic.recording;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.MarkerCheck;
import org.rolandic.stream.MarkerTally;
import org.rolandic.support.InputException;

/** Settles what cues the trials of one person's runs, and checks that the markers are as the user said. */
public final class RunCues {
    private final Cueing cueing;
    private final Consumer<String> warnings;
    private final MarkerTally tally = new MarkerTally();
    private boolean ownCues;

    public RunCues(Cueing cueing, Consumer<String> warnings) {
        this.cueing = cueing;
        this.warnings = warnings;
    }

    /** The run with only the markers and cues that an engine should get. The engine reads a trigger channel itself. */
    public Recording choose(Recording run) {
        Mapping mapping = cueing.mapping();
        if (!cueing.spelling()
                && !run.cues().isEmpty()
                && (mapping.events().isEmpty() || run.markers().isEmpty())) {
            ownCues = true;
            return run.with(
                    run.markers().stream()
                            .filter(marker -> Cueing.spellerType(marker.label()) != null)
                            .toList(),
                    run.cues());
        }
        if (mapping.markers() != null
                && run.sources().isEmpty()
                && !run.markers().isEmpty()) {
            warnings.accept("--markers has no effect on a file without marker streams, so all its markers are used");
        }
        List<Marker> triggers = Triggers.of(run, mapping);
        XdfMarkerChoice choice =
                new XdfMarkerChoice(cueing::meaningOf, XdfMarkerChoice.severalAllowed(mapping), warnings);
        List<Marker> markers = new ArrayList<>();
        if (mapping.markers() != null || !choice.cues(triggers)) {
            markers.addAll(choice.among(run));
        } else if (choice.cues(run.markers()) && !choice.agree(run.markers(), triggers)) {
            warnings.accept("its markers cue other trials than the trigger channel '" + mapping.trigger()
                    + "' does, and are left out. To use both, name their stream with --markers");
        }
        Stream.concat(markers.stream(), triggers.stream()).forEach(marker -> tally.count(marker.label(), cueing));
        return run.with(markers, List.of());
    }

    /** As {@link #choose}, with the markers of the trigger channel among the others, for a reader that is no engine. */
    public Recording chooseWithTriggers(Recording run) {
        Recording chosen = choose(run);
        return chosen.cues().isEmpty() ? withTriggers(chosen, cueing.mapping()) : chosen;
    }

    /** The run with the markers of the mapping's trigger channel. A reader may have found some of them already. */
    public static Recording withTriggers(Recording run, Mapping mapping) {
        List<Marker> fresh = new ArrayList<>(Triggers.of(run, mapping));
        fresh.removeAll(new HashSet<>(run.markers()));
        return run.with(Stream.concat(run.markers().stream(), fresh.stream()).toList(), run.cues());
    }

    /** Refuses a run whose marker streams send the same markers, whichever of those are to cue. */
    public static void requireDistinct(Recording run, Mapping mapping) {
        XdfMarkerChoice.requireDistinct(run, mapping);
    }

    /** Whether anything in the runs so far cues a trial. */
    public boolean found() {
        return ownCues || tally.seen(cueing).stream().anyMatch(seen -> seen.cue() != null);
    }

    /**
     * Judges the runs so far. A session's own cues need no judging.
     *
     * @throws InputException if nothing cues, or if an event looks mistyped
     */
    public void check() {
        if (!ownCues
                || (!cueing.mapping().events().isEmpty() && !tally.seen(cueing).isEmpty())) {
            MarkerCheck.verdict(tally.seen(cueing), cueing).forEach(warnings);
        }
    }

    /** As {@link #check}, for a command that scores nothing: a refusal becomes a warning. */
    public void warn() {
        try {
            check();
        } catch (InputException e) {
            warnings.accept(InputException.reason(e));
        }
    }
}
