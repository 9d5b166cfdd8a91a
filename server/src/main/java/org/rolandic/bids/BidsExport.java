package org.rolandic.bids;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.rolandic.recording.ReadOptions;
import org.rolandic.study.Event;
import org.rolandic.study.Study;
import org.rolandic.study.StudyFile;
import org.rolandic.study.Take;
import org.rolandic.support.InputException;

/** Adds a study's recordings to a BIDS data set, one file at a time. */
public final class BidsExport {
    /** How many runs were written and were there already, and how many files could not be read. */
    public record Outcome(int added, int present, int failed) {}

    private final Path root;
    private final BidsFolder folder;
    private final ReadOptions options;
    private final Consumer<String> progress;
    private final Consumer<String> warnings;
    private int added;
    private int present;
    private int failed;

    public BidsExport(
            Path root, String task, ReadOptions options, Consumer<String> progress, Consumer<String> warnings) {
        this.root = root;
        this.folder = new BidsFolder(root, task);
        this.options = options;
        this.progress = progress;
        this.warnings = warnings;
    }

    /** A file that cannot be read is left out with a warning. A data set that cannot be written ends the export. */
    public Outcome add(Study study) {
        List<StudyFile> files =
                study.files().stream().filter(file -> !liesInside(file.path())).toList();
        InputException.require(!files.isEmpty(), "Every recording lies inside " + root + ". Export to another folder");
        for (StudyFile file : files) {
            read(study, file).forEach(this::add);
        }
        return new Outcome(added, present, failed);
    }

    /** An earlier export is not exported again when it lies in a folder that was given. */
    private boolean liesInside(Path file) {
        try {
            if (!Files.exists(root) || !file.toRealPath().startsWith(root.toRealPath())) {
                return false;
            }
            return root.toRealPath().relativize(file.toRealPath()).toString().startsWith("sub-");
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
    }

    private List<BidsRun> read(Study study, StudyFile file) {
        try {
            List<Take> takes = study.read(file, options.mapping(), options.stream());
            Discretion discretion = Discretion.of(file.path());
            return takes.stream()
                    .map(take -> BidsRun.of(take, options.mapping(), discretion))
                    .toList();
        } catch (InputException e) {
            failed++;
            warnings.accept(file.name() + " is left out. " + e.getMessage());
            return List.of();
        }
    }

    private void add(BidsRun run) {
        String source = run.take().file().name();
        Origin origin = Origin.of(run.take());
        Optional<String> twin = folder.holding(origin);
        if (twin.isPresent()) {
            present++;
            progress.accept(source + " is there already, as " + twin.get());
            return;
        }
        Optional<String> overlap = folder.overlapping(origin);
        String name = folder.add(run, origin);
        added++;
        progress.accept(source + " -> " + name);
        overlap.ifPresent(earlier -> warnings.accept(earlier + " holds the same session as " + name
                + " at another length, as when it was exported while it ran. Delete the shorter run."));
        if (run.gaps() > 0) {
            warnings.accept(name + " has " + run.gaps() + " gaps, which its events give as " + EventRows.GAP + ".");
        }
        if (run.take().events().stream().anyMatch(event -> event.kind() == Event.Kind.NOTE)) {
            warnings.accept(name + " has the operator's notes among its events. Read them before you share it.");
        }
    }
}
