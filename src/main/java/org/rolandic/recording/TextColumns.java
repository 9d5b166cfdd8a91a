package org.rolandic.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rolandic.recording.Column.Role;
import org.rolandic.stream.Electrode;
import org.rolandic.stream.Mapping;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * What each column of a text file holds.
 *
 * @param channels the columns that become channels, in order
 * @param usualRates the rates of the device that the columns show it to be, if any
 * @param sure whether names or a known layout show that it holds EEG
 */
record TextColumns(List<Column> all, List<Column> channels, List<Double> usualRates, boolean sure) {
    private static final List<Double> UNICORN_RATE = List.of(250.0);
    private static final int FEWEST_STEPS = 20;

    static TextColumns of(TextTable table, Mapping mapping, Consumer<String> warnings) {
        return table.header().isEmpty() ? UnnamedColumns.of(table, mapping, warnings) : named(table, mapping, warnings);
    }

    /** The EEG first, so that {@code --channels} names it, then eyes and muscles, then a trigger that was asked for. */
    static TextColumns of(List<Column> all, List<Double> usualRates, boolean sure, Mapping mapping) {
        List<Column> channels = new ArrayList<>(having(all, Role.EEG));
        InputException.require(
                !channels.isEmpty(),
                "none of its columns is EEG: "
                        + Text.list(all.stream().map(Column::name).toList()) + ". Name those that are with --pick");
        channels.addAll(having(all, Role.BODY));
        all.stream()
                .filter(column -> column.name().equalsIgnoreCase(mapping.trigger()) && !channels.contains(column))
                .limit(1)
                .forEach(column -> channels.add(column.as(Role.MARKER)));
        return new TextColumns(all, channels, usualRates, sure);
    }

    private static TextColumns named(TextTable table, Mapping mapping, Consumer<String> warnings) {
        List<String> header = table.header();
        InputException.require(
                header.size() >= table.width(),
                "its header names " + header.size() + " columns, but its rows have " + table.width()
                        + (table.separator().equals(",")
                                ? ". Decimal commas need semicolons between the columns"
                                : ""));
        InputException.require(
                !(header.get(0).startsWith("Time:") && header.contains("End Time")),
                "it holds OpenViBE's features or spectra. Record the signal with the CSV File Writer's signal input");
        List<Column> columns = new ArrayList<>();
        for (int c = 0; c < header.size(); c++) {
            Column column = Column.named(
                    c, header.get(c), c < table.units().size() ? table.units().get(c) : "");
            // OpenBCI's version 5 has no name for the marker that follows the time stamp.
            boolean marker = c > 0 && header.subList(c - 1, c + 1).equals(List.of("Timestamp", "Other"));
            columns.add(marker ? column.as(Role.MARKER) : checked(column, table, mapping));
        }
        boolean openVibe = header.get(0).matches("Time:.*Hz") || header.contains("Sampling Rate");
        boolean electrodes = !having(columns, Role.EEG).isEmpty();
        List<Column> unknown = having(columns, Role.UNKNOWN);
        // Beside electrodes, a column of an unknown kind may well be the answer that the decoder is to find.
        boolean doubtful = electrodes && !openVibe;
        if (doubtful && !unknown.isEmpty()) {
            warnings.accept("these columns are not taken for EEG: "
                    + Text.list(unknown.stream().map(Column::name).toList())
                    + ". To use one, name it with --pick or --trigger");
        }
        columns.replaceAll(column -> column.role() == Role.UNKNOWN && !doubtful ? column.as(Role.EEG) : column);
        boolean unicorn = having(columns, Role.EEG).size() == 8
                && header.stream().anyMatch(name -> name.matches("(?i)validation indicator|valid|battery level"));
        return of(columns, unicorn ? UNICORN_RATE : List.of(), electrodes || openVibe, mapping);
    }

    /** Where a name says nothing, or what the content belies, the content decides. */
    private static Column checked(Column column, TextTable table, Mapping mapping) {
        List<String> cells = table.firstCells(column.index());
        boolean values = 2 * cells.stream().filter(Cells::isValue).count() > cells.size();
        if (mapping.pick().stream().map(Electrode::canonical).anyMatch(Electrode.canonical(column.name())::equals)) {
            return column.as(Role.EEG);
        } else if (column.role() == Role.TIME || column.role() == Role.COUNTER) {
            return values ? column : column.as(Role.OTHER);
        } else if (column.role() != Role.UNKNOWN) {
            return column;
        } else if (!values) {
            return column.as(cells.isEmpty() || cells.size() == table.start().size() ? Role.OTHER : Role.MARKER);
        } else if (Cells.isClock(cells.get(0))) {
            return column.as(Role.TIME);
        }
        return countsUp(table, column.index()) ? column.as(Role.COUNTER) : column;
    }

    /** Whether a column nearly always rises by one. */
    static boolean countsUp(TextTable table, int column) {
        double[] values = table.firstCells(column).stream()
                .mapToDouble(table.cells()::number)
                .toArray();
        long steps = IntStream.range(1, values.length)
                .filter(i -> values[i] - values[i - 1] == 1)
                .count();
        return steps >= Math.max(FEWEST_STEPS, 0.9 * values.length);
    }

    private static List<Column> having(List<Column> columns, Role role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }

    List<Column> having(Role role) {
        return having(all, role);
    }
}
