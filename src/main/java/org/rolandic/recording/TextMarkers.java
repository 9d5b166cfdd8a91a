package org.rolandic.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rolandic.recording.Column.Role;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.support.Text;

/** Gathers the events of a text file: each change of a marker column to a value that is not empty or zero. */
final class TextMarkers {
    private record Event(Column column, int sample, double delay, String label) {}

    private final Cells cells;
    private final Mapping mapping;
    private final List<Column> columns = new ArrayList<>();
    private final @Nullable Column dates;
    private final String[] previous;
    private final List<Event> events = new ArrayList<>();

    TextMarkers(Cells cells, TextColumns layout, Mapping mapping) {
        this.cells = cells;
        this.mapping = mapping;
        layout.all().stream().filter(this::isTrigger).limit(1).forEach(columns::add);
        layout.having(Role.MARKER).stream().filter(column -> !isTrigger(column)).forEach(columns::add);
        dates = layout.having(Role.EVENT_TIME).stream().findFirst().orElse(null);
        previous = new String[columns.size()];
        Arrays.fill(previous, "");
    }

    private boolean isTrigger(Column column) {
        return column.name().equalsIgnoreCase(mapping.trigger());
    }

    boolean marks(Row row) {
        return columns.stream()
                .anyMatch(column -> !label(row.cell(column.index())).isEmpty());
    }

    void add(Row row, int sample, double stamp) {
        for (int m = 0; m < columns.size(); m++) {
            Column column = columns.get(m);
            String cell = row.cell(column.index());
            if (dates != null && column.index() + 1 == dates.index()) {
                addDated(column, cell, row.cell(dates.index()), sample, stamp);
                continue;
            }
            String label = label(cell);
            // The numbers of the column that --trigger names are a channel, whose steps are found later.
            boolean channel = isTrigger(column) && !Double.isNaN(cells.number(cell));
            if (!label.isEmpty() && !label.equals(previous[m]) && !channel) {
                events.add(new Event(column, sample, 0, label));
            }
            previous[m] = label;
        }
    }

    /** OpenViBE gives a row any number of events, each with a time of its own. */
    private void addDated(Column column, String codes, String times, int sample, double stamp) {
        if (codes.isEmpty()) {
            return;
        }
        String[] labels = codes.split(":", -1);
        String[] when = times.split(":", -1);
        for (int i = 0; i < labels.length; i++) {
            double delay = i < when.length ? cells.number(when[i]) - stamp : 0;
            events.add(new Event(column, sample, Double.isFinite(delay) ? delay : 0, Marker.canonical(labels[i])));
        }
    }

    /** Zero is a class only where the user says so. */
    private String label(String cell) {
        double number = cells.number(cell);
        String label = Double.isFinite(number) ? Text.number(number) : cell;
        return (number == 0 && !mapping.events().containsKey("0"))
                        || label.equalsIgnoreCase("nan")
                        || label.equalsIgnoreCase("n/a")
                        || label.equals("NA")
                ? ""
                : label;
    }

    /** The first column with events gives bare labels, and any other puts its name in front. */
    List<Marker> markers(Samples samples) {
        Column first = columns.stream()
                .filter(column -> isTrigger(column) || events.stream().anyMatch(event -> event.column.equals(column)))
                .findFirst()
                .orElse(null);
        return events.stream()
                .map(event -> new Marker(
                        samples.time(Math.min(event.sample, samples.size() - 1)) + event.delay,
                        event.column.equals(first) ? event.label : event.column.name() + " " + event.label))
                .toList();
    }
}
