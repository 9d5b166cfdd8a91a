package org.rolandic.recording;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rolandic.stream.Mapping;
import org.rolandic.support.InputException;

/** Tells the recordings of a folder from the notes, tables and copies beside them. */
final class FolderContents {
    /** MNE's files of other things than raw data, and the tables of BIDS and of Rolandic's reports. */
    private static final Pattern NO_RECORDING = Pattern.compile(
            "(?i)(.*[-_](epo|ave|cov|ica|eve|fwd|inv|proj|trans|src|annot|info|bem|dig)(-\\d+)?\\.fif"
                    + "|(.*_(events|channels|electrodes|scans|sessions)|participants)\\.tsv|(trials|results)\\.csv)(\\.gz)?");

    /** From the surest down. */
    private enum Verdict {
        RECORDING,
        /** A table of electrodes that says nothing of its rate, as one of features would not either. */
        UNTIMED,
        /** A table of numbers that does not show itself to be EEG. */
        TABLE,
        /** Has the name of a recording, and nothing like one inside. */
        STRANGE,
        OTHER
    }

    private FolderContents() {}

    static boolean isRecording(Path file) {
        return verdict(file) == Verdict.RECORDING;
    }

    /** Tables count as recordings only in a folder that has nothing surer. */
    static List<Path> recordings(List<Path> folder, Consumer<String> warnings) {
        Map<Path, Verdict> verdicts = new LinkedHashMap<>();
        folder.stream().filter(Files::isRegularFile).forEach(file -> verdicts.put(file, verdict(file)));
        Verdict wanted = Stream.of(Verdict.RECORDING, Verdict.UNTIMED)
                .filter(verdicts::containsValue)
                .findFirst()
                .orElse(Verdict.TABLE);
        List<Path> found = verdicts.keySet().stream()
                .filter(file -> verdicts.get(file) == wanted)
                .toList();
        verdicts.forEach((file, verdict) -> {
            if (verdict != wanted && verdict != Verdict.OTHER) {
                warnings.accept(file + " is left out, because it does not show EEG channels and a rate. If it is a"
                        + " recording, `rolandic inspect` says what it lacks");
            }
        });
        return withoutCopies(found, warnings);
    }

    /** A run that was taken twice would be scored after it had been learned. */
    private static List<Path> withoutCopies(List<Path> files, Consumer<String> warnings) {
        Map<String, List<Path>> byRun = files.stream().collect(Collectors.groupingBy(FolderContents::runName));
        Optional<Path> openBci = files.stream()
                .filter(file -> Recordings.nameOf(file).startsWith("OpenBCI-RAW"))
                .findFirst();
        List<Path> kept = new ArrayList<>();
        for (Path file : files) {
            Optional<Path> original = requireNonNull(byRun.get(runName(file))).stream()
                    .filter(other -> isPreferred(other, file))
                    .findFirst()
                    // OpenBCI's program writes each run twice, under names that differ.
                    .or(() -> openBci.filter(any -> Recordings.nameOf(file).startsWith("BrainFlow-RAW")));
            original.ifPresentOrElse(
                    other -> warnings.accept(file + " is left out as a copy of " + Recordings.nameOf(other)
                            + ". If it is another run, rename it"),
                    () -> kept.add(file));
        }
        return kept;
    }

    private static boolean isPreferred(Path other, Path file) {
        return Format.named(other).orElseThrow().compareTo(Format.named(file).orElseThrow()) < 0
                || Recordings.nameOf(file).equalsIgnoreCase(Recordings.nameOf(other) + ".gz");
    }

    private static String runName(Path file) {
        return Format.stem(file).toLowerCase(Locale.ROOT).replaceFirst("[-_]raw$", "");
    }

    private static Verdict verdict(Path file) {
        Format format = Format.named(file).orElse(null);
        if (format == null || NO_RECORDING.matcher(Recordings.nameOf(file)).matches()) {
            return Verdict.OTHER;
        } else if (format != Format.TEXT && format != Format.BCI2000) {
            return Verdict.RECORDING;
        } else if (!Files.isRegularFile(file)) {
            return Verdict.OTHER;
        }
        try (FileInput in = new FileInput(file)) {
            if (format == Format.BCI2000 && Companions.beside(file, "", "vhdr").isPresent()) {
                return Verdict.OTHER;
            } else if (Format.of(in, file) != Format.TEXT) {
                return Verdict.RECORDING;
            }
            return TextTable.of(in)
                    .map(table -> verdict(in, table))
                    .orElse(Format.extension(file).equals("txt") ? Verdict.OTHER : Verdict.STRANGE);
        } catch (IOException | InputException unreadable) {
            return Verdict.STRANGE;
        }
    }

    private static Verdict verdict(FileInput in, TextTable table) {
        try {
            TextColumns columns = TextColumns.of(table, Mapping.NONE, warning -> {});
            boolean timed = new TextClock(in, table, columns).told();
            if (columns.sure()) {
                return timed ? Verdict.RECORDING : Verdict.UNTIMED;
            }
            return isLong(table) ? Verdict.TABLE : Verdict.STRANGE;
        } catch (InputException unclear) {
            return table.header().isEmpty() && isLong(table) ? Verdict.TABLE : Verdict.STRANGE;
        }
    }

    /** Longer than most lists of trials, and more than a column of their labels. */
    private static boolean isLong(TextTable table) {
        return table.width() > 1 && (table.start().size() >= 150 || table.width() > 32);
    }
}
