package org.rolandic.recording;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A line of a text file as its cells, without the empty ones at its end, which only its width counts. */
record Row(long line, List<String> cells, int width) {
    private static final int LONGEST_ROW = 1 << 20;

    /** The rows that are not empty. A single space stands for any run of them. */
    static Stream<Row> of(Reader text, String separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(separator.length() == 1)
                .maxBufferSize(LONGEST_ROW)
                .ofCsvRecord(text)
                .stream()
                .map(record -> of(record, separator))
                .filter(row -> !row.cells.isEmpty());
    }

    private static Row of(CsvRecord record, String separator) {
        List<String> cells = new ArrayList<>(record.getFieldCount());
        for (String field : record.getFields()) {
            String cell = Cells.trim(field);
            if (!cell.isEmpty() || !separator.equals(" ")) {
                cells.add(cell);
            }
        }
        int width = cells.size();
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(record.getStartingLineNumber(), cells, width);
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** How many cells are numbers or times. */
    int values() {
        return (int) cells.stream().filter(Cells::isValue).count();
    }

    int words() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count() - values();
    }
}
