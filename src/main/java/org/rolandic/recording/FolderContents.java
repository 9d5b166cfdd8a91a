package org.rolandic.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.rolandic.stream.Mapping;
import org.rolandic.support.InputException;

/** Tells the recordings of a folder from the notes, tables and copies beside them. */
final class FolderContents {
    /** MNE's files of other things than raw data, and the tables of BIDS and of Rolandic's reports. */
    private static final Pattern NO_RECORDING = Pattern.compile(
            "(?i)(.*[-_](epo|ave|cov|ica|eve|fwd|inv|proj|trans|src|annot|info|bem|dig)(-\\d+)?\\.fif"
                    + "|(.*_(events|channels|electrodes|scans|sessions)|participants)\\.tsv|(trials|results)\\.csv)(\\.gz)?");

    private enum Verdict {
        RECORDING,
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
        Verdict wanted = verdicts.containsValue(Verdict.RECORDING) ? Verdict.RECORDING : Verdict.TABLE;
        List<Path> found = verdicts.keySet().stream()
                .filter(file -> verdicts.get(file) == wanted)
                .toList();
        verdicts.forEach((file, verdict) -> {
            if (verdict != wanted && verdict != Verdict.OTHER) {
                warnings.accept(file + " is left out, because it does not show EEG channels and a rate. If it is a"
                        + " recording, `rolandic inspect` says what it lacks");
            }
        });
        return found.stream()
                .filter(file -> {
                    Optional<Path> original = originalOf(file, found);
                    original.ifPresent(
                            other -> warnings.accept(file + " is left out as a copy of " + Recordings.nameOf(other)));
                    return original.isEmpty();
                })
                .toList();
    }

    /** A run that was taken twice would be scored after it had been learned. */
    private static Optional<Path> originalOf(Path file, List<Path> found) {
        Comparator<Path> preference =
                Comparator.comparing(path -> Format.named(path).orElseThrow());
        boolean brainFlow = Recordings.nameOf(file).startsWith("BrainFlow-RAW");
        String run = runName(file);
        return found.stream()
                .filter(other ->
                        (preference.compare(other, file) < 0 && runName(other).equals(run))
                                || Recordings.nameOf(file).equalsIgnoreCase(Recordings.nameOf(other) + ".gz")
                                // OpenBCI's program writes each run twice, under names that differ.
                                || (brainFlow && Recordings.nameOf(other).startsWith("OpenBCI-RAW")))
                .min(preference);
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
            return columns.sure() && timed
                    ? Verdict.RECORDING
                    : columns.sure() || isLong(table) ? Verdict.TABLE : Verdict.STRANGE;
        } catch (InputException unclear) {
            return table.header().isEmpty() && isLong(table) ? Verdict.TABLE : Verdict.STRANGE;
        }
    }

    /** Longer than most lists of trials, and more than a column of their labels. */
    private static boolean isLong(TextTable table) {
        return table.width() > 1 && (table.start().size() >= 150 || table.width() > 32);
    }
}
