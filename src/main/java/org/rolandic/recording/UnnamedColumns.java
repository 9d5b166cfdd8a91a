package org.rolandic.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rolandic.recording.Column.Role;
import org.rolandic.stream.Mapping;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** The columns of files without a header: BrainFlow's, the old OpenBCI program's, and Unicorn Recorder's. */
final class UnnamedColumns {
    private static final Pattern CHANNEL_COUNT = Pattern.compile("(?i)number of channels\\s*=\\s*(\\d{1,3})");
    private static final int UNICORN_COLUMNS = 17;
    private static final int UNICORN_COUNTER = 15;

    /** A layout of BrainFlow's, whose last two columns are the time and the marker. */
    private record Board(String name, int columns, int firstEeg, int channels, List<Double> rates) {
        Board(String name, int columns, int firstEeg, int channels, double... rates) {
            this(name, columns, firstEeg, channels, Arrays.stream(rates).boxed().toList());
        }
    }

    private static final List<Board> BOARDS = List.of(
            new Board("Callibri", 4, 1, 1, 250),
            new Board("Synchroni Trio", 6, 1, 2, 250),
            new Board("Muse 2016 or Enophone", 7, 1, 4, 256, 250),
            new Board("Muse, BrainBit or Explore", 8, 1, 4, 256, 250),
            new Board("Muse S Athena", 11, 1, 4, 256),
            new Board("PiEEG or Synchroni", 11, 1, 8, 250),
            new Board("BrainBit", 12, 1, 4, 250),
            new Board("Crown, Notion or Explore", 12, 1, 8, 256, 250),
            new Board("Knight or BioListener", 13, 1, 8, 125, 500),
            new Board("ANT Neuro", 14, 1, 8, 2000, 512),
            new Board("Ganglion", 15, 1, 4, 200),
            new Board("Unicorn", 19, 0, 8, 250),
            new Board("Knight", 22, 1, 8, 125),
            new Board("ANT Neuro", 22, 1, 16, 2000),
            new Board("Cyton", 24, 1, 8, 250, 1000),
            new Board("Ganglion with WiFi", 25, 1, 4, 1600),
            new Board("NTL", 25, 1, 8, 250),
            new Board("OB3000", 27, 1, 23, 500),
            new Board("Galea", 29, 9, 16, 250),
            new Board("Cyton with Daisy", 32, 1, 16, 125, 250, 1000),
            new Board("ANT Neuro", 34, 1, 24, 4096),
            new Board("FreeEEG32 or IronBCI", 35, 1, 32, 512),
            new Board("Explore+", 36, 1, 32, 250),
            new Board("ANT Neuro", 38, 1, 32, 2000),
            new Board("ANT Neuro", 62, 1, 32, 2000),
            new Board("ANT Neuro", 70, 1, 64, 2000),
            new Board("ANT Neuro", 94, 1, 64, 2000),
            new Board("FreeEEG128", 131, 1, 128, 256));

    private final TextTable table;
    private final Mapping mapping;
    private final List<Role> roles;

    private UnnamedColumns(TextTable table, Mapping mapping) {
        this.table = table;
        this.mapping = mapping;
        this.roles = new ArrayList<>(Collections.nCopies(table.width(), Role.OTHER));
    }

    static TextColumns of(TextTable table, Mapping mapping, Consumer<String> warnings) {
        UnnamedColumns columns = new UnnamedColumns(table, mapping);
        return Optional.of(columns)
                .filter(unnamed -> mapping.channels().size() < table.width())
                .flatMap(unnamed ->
                        columns.openBci().or(() -> columns.brainFlow(warnings)).or(() -> columns.unicorn(warnings)))
                .orElseGet(columns::asGiven);
    }

    /** The index, the EEG, three values of the accelerometer in later versions, and a time in the latest. */
    private Optional<TextColumns> openBci() {
        String preamble = String.join("\n", table.preamble());
        if (!preamble.contains("OpenBCI") && !preamble.contains("OBCI")) {
            return Optional.empty();
        }
        int first = preamble.contains("Second Column") ? 2 : 1;
        int end = roles.size();
        while (end > first && (isClock(end - 1) || isUnixTime(end - 1))) {
            roles.set(--end, Role.TIME);
        }
        int room = end - first;
        Matcher declared = CHANNEL_COUNT.matcher(preamble);
        int channels = declared.find() ? Integer.parseInt(declared.group(1)) : room >= 16 ? 16 : room >= 8 ? 8 : 4;
        InputException.require(
                channels <= room, "its rows have " + roles.size() + " columns, too few for " + channels + " channels");
        roles.set(first - 1, isUnixTime(first - 1) ? Role.TIME : Role.COUNTER);
        return Optional.of(layout(first, channels, List.of()));
    }

    private Optional<TextColumns> brainFlow(Consumer<String> warnings) {
        int width = roles.size();
        // Before version 4 the time was the last column.
        int time = isUnixTime(width - 1) ? width - 1 : width - 2;
        List<Board> boards = BOARDS.stream()
                .filter(board -> board.columns == time + 2 && isUnixTime(time))
                .toList();
        int named = mapping.channels().size();
        InputException.require(
                boards.size() < 2 || named > 0,
                "it has no header, and its " + width + " columns fit these boards of BrainFlow's: "
                        + Text.list(boards.stream()
                                .map(board -> board.name + " (" + board.channels + " channels)")
                                .toList())
                        + ". Name its EEG channels in order with --channels");
        return boards.stream()
                .filter(board -> board.channels >= named)
                .min(Comparator.comparingInt(Board::channels))
                .map(board -> {
                    roles.set(board.firstEeg == 0 ? UNICORN_COUNTER : 0, Role.COUNTER);
                    roles.set(width - 1, Role.MARKER);
                    roles.set(time, Role.TIME);
                    warnings.accept(guess("BrainFlow's " + board.name, board.firstEeg, board.channels));
                    return layout(board.firstEeg, board.channels, board.rates);
                });
    }

    private Optional<TextColumns> unicorn(Consumer<String> warnings) {
        int extra = roles.size() - UNICORN_COLUMNS;
        if (extra < 0 || extra > 1 || mapping.channels().size() > 8 || !TextColumns.countsUp(table, UNICORN_COUNTER)) {
            return Optional.empty();
        }
        roles.set(roles.size() - 1, Role.MARKER);
        roles.set(UNICORN_COUNTER, Role.COUNTER);
        roles.set(UNICORN_COUNTER + 1, Role.VALIDITY);
        warnings.accept(guess("Unicorn Recorder", 0, 8));
        return Optional.of(layout(0, 8, List.of(250.0)));
    }

    private String guess(String source, int first, int channels) {
        return "it has no header, so its layout is taken to be that of " + source + ", with EEG in columns "
                + (first + 1) + " to " + (first + channels) + ". If not, name all " + roles.size()
                + " columns with --channels";
    }

    private TextColumns layout(int first, int channels, List<Double> rates) {
        List<Column> columns = IntStream.range(0, roles.size())
                .mapToObj(c -> c >= first && c < first + channels
                        ? new Column(c, "EEG " + (c - first + 1), "µV", Role.EEG)
                        : new Column(c, "Column " + (c + 1), "", roles.get(c)))
                .toList();
        return TextColumns.of(columns, rates, true, mapping);
    }

    /** Every column that the user names is a channel, since names go by position. */
    private TextColumns asGiven() {
        List<String> names = mapping.channels();
        InputException.require(
                !names.isEmpty(),
                "it has no header, so it does not give the layout of its " + roles.size() + " columns. Name them in"
                        + " order with --channels, such as --channels Time,Misc,C3,Cz,C4,Marker. Without a Time column,"
                        + " pass --rate too");
        List<Column> columns = IntStream.range(0, roles.size())
                .mapToObj(c -> c < names.size()
                        ? Column.named(c, names.get(c), "")
                        : new Column(c, "Column " + (c + 1), "", Role.OTHER))
                .map(column -> column.role() == Role.UNKNOWN ? column.as(Role.EEG) : column)
                .toList();
        return new TextColumns(columns, columns, List.of(), false);
    }

    private boolean isClock(int column) {
        return table.firstCells(column).stream().limit(1).anyMatch(Cells::isClock);
    }

    /** In seconds or milliseconds, from this century. */
    private boolean isUnixTime(int column) {
        List<String> cells = column < 0 ? List.of() : table.firstCells(column);
        double value = cells.isEmpty() ? 0 : table.cells().number(cells.get(cells.size() / 2));
        return (value > 1e9 && value < 4e9) || (value > 1e12 && value < 4e12);
    }
}
