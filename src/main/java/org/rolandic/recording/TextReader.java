package org.rolandic.recording;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.rolandic.recording.Column.Role;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Reads EEG from a table in text, one row a sample. */
final class TextReader {
    private static final double MOST_DAMAGED_SHARE = 0.2;

    /** EEG changes by microvolts from sample to sample, so numbers that change by less than this are volts. */
    private static final double VOLT_STEP = 2e-4;

    private final FileInput in;
    private final TextTable table;
    private final TextColumns columns;
    private final TextClock clock;
    private final TextMarkers markers;
    private final List<Column> validity;
    private final Samples samples;
    private final double[] sample;
    private final int fewestCells;
    private int unreadRows;
    private int damagedRows;
    private int invalidRows;
    private String firstDamage = "";

    private TextReader(FileInput in, TextTable table, Mapping mapping) {
        this.in = in;
        this.table = table;
        columns = TextColumns.of(table, mapping, in::warn);
        clock = new TextClock(in, table, columns);
        markers = new TextMarkers(table.cells(), columns, mapping);
        validity = columns.having(Role.VALIDITY);
        sample = new double[columns.channels().size()];
        samples = new Samples(sample.length);
        fewestCells = Math.min(table.leastWidth(), columns.all().size());
    }

    static Recording read(FileInput in, Mapping mapping) throws IOException {
        TextTable table = TextTable.of(in)
                .orElseThrow(() -> new InputException(
                        "it holds no rows of numbers, and does not begin as an " + Format.NAMES + " file does"));
        TextReader reader = new TextReader(in, table, mapping);
        table.forEachRow(in, reader::take);
        return reader.recording(mapping);
    }

    private void take(Row row) {
        double stamp = clock.stamp(row);
        List<Column> channels = columns.channels();
        if (channels.stream()
                        .allMatch(
                                c -> c.role() != Role.EEG || row.cell(c.index()).isEmpty())
                && markers.marks(row)) {
            // Mind Monitor gives an event a row of its own.
            markers.add(row, samples.size(), stamp);
        } else if (row.width() < fewestCells
                || row.cells().size() > columns.all().size()) {
            damage("line " + row.line() + " has too " + (row.width() < fewestCells ? "few" : "many") + " columns");
            unreadRows++;
        } else if (!Double.isFinite(stamp)) {
            damage("line " + row.line() + " has no readable time");
            unreadRows++;
        } else {
            keepPlaces();
            add(row, stamp);
        }
    }

    /** Rows that could not be read keep their places, unless nothing follows them or came before. */
    private void keepPlaces() {
        Arrays.fill(sample, Double.NaN);
        for (; unreadRows > 0; unreadRows--) {
            if (samples.size() > 0) {
                clock.addUnknown();
                samples.add(0, sample);
            }
        }
    }

    private void add(Row row, double stamp) {
        boolean whole = true;
        for (int c = 0; c < sample.length; c++) {
            Column column = columns.channels().get(c);
            String cell = row.cell(column.index());
            double value = table.cells().number(cell);
            boolean signal = column.role() == Role.EEG || column.role() == Role.BODY;
            boolean finite = Float.isFinite((float) value);
            sample[c] = finite ? value : signal ? Double.NaN : 0;
            if (!finite && signal && whole) {
                whole = false;
                damage("line " + row.line() + " has '" + cell.substring(0, Math.min(cell.length(), 40)) + "' for "
                        + column.name());
            }
        }
        if (validity.stream().anyMatch(column -> table.cells().number(row.cell(column.index())) == 0)) {
            invalidRows++;
        }
        markers.add(row, samples.size(), stamp);
        clock.add(row);
        samples.add(0, sample);
    }

    private void damage(String what) {
        firstDamage = damagedRows++ == 0 ? what : firstDamage;
    }

    private Recording recording(Mapping mapping) {
        String damage =
                (damagedRows == 1 ? "a row is" : damagedRows + " rows are") + " damaged or cut off: " + firstDamage;
        InputException.require(
                samples.size() > 0 && damagedRows <= 1 + MOST_DAMAGED_SHARE * samples.size(),
                damagedRows == 0 ? "it holds no samples" : damage + ". To use only the other columns, pass --pick");
        if (damagedRows > 0) {
            in.warn(damage + ". Such values count as missing");
        }
        if (invalidRows > 0) {
            in.warn("the device marks " + invalidRows + " samples as not valid");
        }
        double rate = clock.finish(samples, mapping.rate());
        String usualUnit = usualUnit();
        List<Channel> channels = columns.channels().stream()
                .map(column -> switch (column.role()) {
                    case EEG -> new Channel(column.name(), column.unit().isEmpty() ? usualUnit : column.unit(), "EEG");
                    case BODY -> new Channel(column.name(), column.unit().isEmpty() ? usualUnit : column.unit(), "");
                    case MARKER -> new Channel(column.name(), "", "Trigger");
                    default -> new Channel(column.name(), "", "Misc");
                })
                .toList();
        return Runs.of(in, new Layout(in.name(), rate, channels), samples, markers.markers(samples));
    }

    private String usualUnit() {
        double largest = 0;
        for (int c = 0; c < sample.length; c++) {
            Column column = columns.channels().get(c);
            double sum = 0;
            for (int i = 1;
                    i < samples.size()
                            && column.role() == Role.EEG
                            && column.unit().isEmpty();
                    i++) {
                double step = Math.abs(samples.value(i, c) - samples.value(i - 1, c));
                sum += Double.isNaN(step) ? 0 : step;
            }
            largest = Math.max(largest, sum / samples.size());
        }
        if (largest == 0 || largest >= VOLT_STEP) {
            return "µV";
        }
        in.warn(Text.format(
                "it gives no unit, and its values change by only %.1g, so they are taken as volts", largest));
        return "V";
    }
}
