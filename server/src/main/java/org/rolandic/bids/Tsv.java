package org.rolandic.bids;

import java.util.List;
import java.util.stream.Collectors;

/** The tables of BIDS. */
final class Tsv {
    static final String MISSING = "n/a";

    private Tsv() {}

    static String row(List<String> cells) {
        return cells.stream().map(cell -> cell.isEmpty() ? MISSING : cell).collect(Collectors.joining("\t", "", "\n"));
    }

    /** A user's text on one line, with an apostrophe before what would be read as a formula, a quotation or a gap. */
    static String text(String text) {
        String line = text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").strip();
        boolean misread = line.matches("[=+@-].+|\".*|" + MISSING) && !line.matches("[+-]\\d+(\\.\\d+)?");
        return misread ? "'" + line : line;
    }
}
