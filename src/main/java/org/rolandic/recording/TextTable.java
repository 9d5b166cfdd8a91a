package org.rolandic.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * The shape of a table in a text file, as its first lines show it.
 *
 * @param preamble the lines above the rows, such as a title or the rate
 * @param header the columns' names, or none
 * @param units a row of units below the header, or none
 * @param start the first rows
 * @param firstLine the line, from 1, where the rows begin
 */
record TextTable(
        Charset charset,
        String separator,
        Cells cells,
        List<String> preamble,
        List<String> header,
        List<String> units,
        List<Row> start,
        long firstLine) {
    private static final int START_BYTES = 1 << 17;
    private static final int START_ROWS = 200;

    /** A comma and a space part the numbers where OpenBCI's program wrote decimal commas. */
    private static final List<String> SEPARATORS = List.of("\t", ";", "|", ", ", ",", " ");

    private record Split(String separator, List<Row> rows, double shareOfValues) {
        static Split of(String text, String separator) {
            List<Row> rows = new ArrayList<>();
            try (Stream<Row> all = Row.of(new StringReader(text), separator)) {
                all.limit(START_ROWS).forEach(rows::add);
            } catch (CsvParseException unreadableFromHere) {
                return new Split(separator, rows, 0);
            }
            List<Row> later = rows.subList(rows.size() / 2, rows.size());
            double values = later.stream().mapToInt(Row::values).sum();
            double words = later.stream().mapToInt(Row::words).sum();
            boolean parted =
                    2 * later.stream().filter(row -> row.cells().size() > 1).count() > later.size();
            return new Split(separator, rows, values / Math.max(1, values + words) * (parted ? 1 : 0.1));
        }
    }

    /** Empty if the file does not begin with a table of numbers. It leaves the file at its start. */
    static Optional<TextTable> of(FileInput in) throws IOException {
        byte[] bytes = in.peek(START_BYTES).getBytes(ISO_8859_1);
        Charset charset = Text.charsetOf(bytes, bytes.length == START_BYTES);
        String text = new String(bytes, charset).replace("\uFEFF", "");
        int lastBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
        String whole = bytes.length == START_BYTES ? text.substring(0, lastBreak + 1) : text;
        Split best = SEPARATORS.stream()
                .filter(separator -> separator.equals(",") || whole.contains(separator))
                .map(separator -> Split.of(whole, separator))
                .max(Comparator.comparingDouble(Split::shareOfValues))
                .orElseThrow();
        if (best.separator.equals(", ") && !Cells.of(cellsOf(best.rows)).decimalComma()) {
            best = Split.of(whole, ",");
        }
        return best.shareOfValues == 0 ? Optional.empty() : of(charset, best.separator, best.rows);
    }

    private static Optional<TextTable> of(Charset charset, String separator, List<Row> rows) {
        List<Row> later = rows.subList(rows.size() / 2, rows.size()).stream()
                .sorted(Comparator.comparingInt(Row::values))
                .toList();
        Row usual = later.get(3 * later.size() / 4);
        int first = IntStream.range(0, rows.size())
                .filter(i -> resembles(rows.get(i), usual) && !numbersColumns(rows.get(i)))
                .findFirst()
                .orElse(-1);
        if (first < 0 || usual.values() == 0 || usual.words() > 2 * usual.values()) {
            return Optional.empty();
        }
        int header = -1;
        for (int i = 0; i < first; i++) {
            Row row = rows.get(i);
            if (namesColumns(row, usual)
                    && (header < 0 || row.words() >= rows.get(header).words() - 1)) {
                header = i;
            }
        }
        boolean hasUnits = header >= 0 && isUnits(rows.get(header + 1));
        int body = header < 0 ? first : header + (hasUnits ? 2 : 1);
        while (header < 0 && body > 0 && isDamaged(rows.get(body - 1), usual)) {
            body--;
        }
        List<Row> start = rows.subList(first, rows.size());
        return Optional.of(new TextTable(
                charset,
                separator,
                Cells.of(cellsOf(start)),
                rows.subList(0, header < 0 ? body : header).stream()
                        .map(row -> String.join(separator, row.cells()))
                        .toList(),
                header < 0 ? List.of() : rows.get(header).cells(),
                hasUnits ? rows.get(header + 1).cells() : List.of(),
                start,
                rows.get(body).line()));
    }

    /** Whether a row has a value wherever the usual row has one, or else nothing. */
    private static boolean resembles(Row row, Row usual) {
        return 4 * row.values() >= 3 * usual.values()
                && IntStream.range(0, usual.cells().size())
                        .filter(c -> Cells.isValue(usual.cell(c)))
                        .mapToObj(row::cell)
                        .allMatch(cell -> Cells.isValue(cell) || cell.matches("(?i)|nan?|n/a"));
    }

    private static boolean isDamaged(Row row, Row usual) {
        return 4 * row.values() >= 3 * usual.values() && !numbersColumns(row);
    }

    /** As pandas heads columns that have no names. */
    private static boolean numbersColumns(Row row) {
        List<String> numbers =
                row.cells().subList(row.cell(0).isEmpty() ? 1 : 0, row.cells().size());
        return numbers.size() > 2
                && IntStream.range(0, numbers.size())
                        .allMatch(c -> numbers.get(c).equals(String.valueOf(c)));
    }

    /** Channels may be named by their numbers. */
    private static boolean namesColumns(Row row, Row usual) {
        return row.words() > 0
                && !isUnits(row)
                && 4 * (row.words() + row.values()) >= 3 * usual.values()
                && row.cells().stream().filter(Cells::isValue).allMatch(cell -> cell.matches("\\d{1,3}"));
    }

    private static boolean isUnits(Row row) {
        return row.words() > 0
                && row.cells().stream()
                        .allMatch(
                                cell -> cell.matches(
                                        "(?i)[(\\[]?(|-|[nuµμm]?[Vs]|sec|g|%|unit|a\\.?u\\.?|(micro|milli)?(volt|second)s?)[)\\]]?"));
    }

    private static List<List<String>> cellsOf(List<Row> rows) {
        return rows.stream().map(Row::cells).toList();
    }

    /** Reads the file through. Comments among the rows are skipped. */
    void forEachRow(FileInput in, Consumer<Row> visitor) throws IOException {
        try (Stream<Row> rows = Row.of(withoutMark(in), separator)) {
            rows.filter(row -> row.line() >= firstLine && !isComment(row.cell(0)))
                    .forEach(visitor);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            throw e.getCause() instanceof InputException cause
                    ? cause
                    : new InputException("a row never ends, as after a stray quote (" + e.getMessage() + ")", e);
        }
    }

    private Reader withoutMark(FileInput in) throws IOException {
        PushbackReader text = new PushbackReader(new InputStreamReader(in.stream(), charset));
        int first = text.read();
        if (first >= 0 && first != '\uFEFF') {
            text.unread(first);
        }
        return text;
    }

    private static boolean isComment(String cell) {
        return cell.startsWith("%") || (cell.startsWith("#") && !cell.matches("#[A-Z/0]+[!?]?"));
    }

    /** The number of columns in the usual row. */
    int width() {
        return start.stream().mapToInt(row -> row.cells().size()).sorted().toArray()[start.size() / 2];
    }

    /** The width that nearly all rows reach. Some programs leave out a last column where it is empty. */
    int leastWidth() {
        return start.stream().mapToInt(Row::width).sorted().toArray()[(start.size() + 2) / 4];
    }

    /** A column's first cells that are not empty. */
    List<String> firstCells(int column) {
        return start.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
