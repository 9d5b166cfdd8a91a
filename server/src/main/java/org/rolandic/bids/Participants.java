package org.rolandic.bids;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** The table of people, which only ever gains rows. BIDS allows only letters and digits in a person's label. */
final class Participants {
    private static final String LABEL = "participant_id";
    private static final String ORIGINAL = "original_id";
    private static final int LONGEST_LABEL = 40;

    private final Path file;
    private final List<String> columns;
    private final Map<String, String> labelsById = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private String beforeNextRow;

    Participants(Path root) {
        file = root.resolve("participants.tsv");
        String table = Files.exists(file) ? Text.read(file) : "";
        List<List<String>> rows = table.lines()
                .filter(line -> !line.isBlank())
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        columns = rows.isEmpty() ? List.of(LABEL, ORIGINAL) : rows.get(0);
        InputException.require(columns.get(0).equals(LABEL), file + " does not begin with the column " + LABEL);
        beforeNextRow = rows.isEmpty() ? Tsv.row(columns) : table.endsWith("\n") ? "" : "\n";
        int original = columns.indexOf(ORIGINAL);
        rows.stream().skip(1).forEach(row -> {
            String label = row.get(0).replaceFirst("^sub-", "");
            boolean told =
                    original > 0 && original < row.size() && !row.get(original).equals(Tsv.MISSING);
            labelsById.put(told ? row.get(original) : label, label);
        });
    }

    /** The ID's letters and digits, with a hash of it where they would not tell two people apart. */
    String labelOf(String person) {
        String id = cell(person);
        String known = labelsById.get(id);
        if (known != null) {
            return known;
        }
        String plain = Normalizer.normalize(person, Normalizer.Form.NFKD).replaceAll("[^A-Za-z0-9]", "");
        String label = plain.substring(0, Math.min(plain.length(), LONGEST_LABEL));
        boolean traceable = label.equals(id) || columns.contains(ORIGINAL);
        return !label.isEmpty() && traceable && !lists(label)
                ? label
                : label + "x" + Text.fingerprint(id.toLowerCase(Locale.ROOT).getBytes(UTF_8));
    }

    void add(String person) throws IOException {
        String label = labelOf(person);
        if (lists(label)) {
            return;
        }
        List<String> row = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        row.set(0, "sub-" + label);
        if (columns.contains(ORIGINAL)) {
            row.set(columns.indexOf(ORIGINAL), cell(person));
        }
        Files.writeString(file, beforeNextRow + Tsv.row(row), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        beforeNextRow = "";
        labelsById.put(cell(person), label);
    }

    boolean keepsIds() {
        return columns.contains(ORIGINAL);
    }

    private boolean lists(String label) {
        return labelsById.values().stream().anyMatch(label::equalsIgnoreCase);
    }

    private static String cell(String person) {
        return Tsv.text(Normalizer.normalize(person, Normalizer.Form.NFC));
    }
}
