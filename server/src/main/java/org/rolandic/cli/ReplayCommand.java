package org.rolandic.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.rolandic.store.Replay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Run a recorded session again, and compare every probability and all that the person was shown.",
        footer = "  rolandic replay rolandic-data/recordings/session.xdf")
final class ReplayCommand implements Callable<Integer> {
    /** A session that was killed may end between a chunk's results and the chunk. */
    private static final int CUT_OFF_WINDOWS = 50;

    @Parameters(paramLabel = "FILE", description = "A session that `serve` or `demo` recorded.")
    Path file = Path.of("");

    @Override
    public Integer call() {
        Replay.Result result = Replay.of(file);
        result.warnings().forEach(MappingOptions::warn);
        if (result.unmatched() > 0) {
            MappingOptions.warn(result.unmatched() + " windows at the end have no counterpart.");
        }
        boolean same = result.different() == 0 && result.unmatched() <= CUT_OFF_WINDOWS;
        System.out.println(result.windows() + " windows, " + result.trials() + " trials, " + result.swaps()
                + " model changes: "
                + (same
                        ? "every probability is identical."
                        : result.different() + " windows differ, by up to " + result.largestDifference() + "."));
        if (result.screens() + result.differentScreens() > 0) {
            System.out.println(result.screens() + " states of runs, selections and places of the cursor: "
                    + (result.differentScreens() == 0 ? "all are identical." : result.differentScreens() + " differ."));
        }
        return same && result.differentScreens() == 0 ? 0 : 1;
    }
}
