package org.rolandic.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.StreamHeader;

/** Writes an XDF file of twelve cues with a flaw. Its first channel holds the true time, so a cue shows where it landed. */
final class LabFile {
    static final int RATE = 50;
    static final String CODES = "133131133113";

    private record Piece(double time, Consumer<ByteBuffer> bytes) {}

    /** The true time of each cue. */
    double[] onsets =
            IntStream.range(0, CODES.length()).mapToDouble(i -> 4 + 8 * i).toArray();

    DoubleUnaryOperator eegClock = time -> 1000 + time;
    DoubleUnaryOperator markerClock = time -> 1000 + time;
    DoubleUnaryOperator status = time -> 0;
    String markerHost = "lab";

    /** Whether the streams take turns in the file, as a recorder writes them, or lie one after another. */
    boolean interleaved;

    final List<String> warnings = new ArrayList<>();
    private final List<StreamHeader> headers = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();

    static String code(int cue) {
        return CODES.substring(cue, cue + 1);
    }

    LabFile eeg() {
        return eeg("Amp", RATE, 0, 100);
    }

    LabFile eeg(String name, double declared, int from, int to) {
        List<Channel> channels = Layout.of(name, RATE, List.of("C3", "Status")).channels();
        int id = add(new StreamHeader(name, "EEG", declared, SampleFormat.DOUBLE64, channels, name, "lab", "", "", ""));
        for (int first = from * RATE; first < to * RATE; first += RATE / 2) {
            Chunk chunk = new Chunk(2, RATE / 2);
            for (int i = first; !chunk.full(); i++) {
                double time = (double) i / RATE;
                chunk.add(eegClock.applyAsDouble(time), new double[] {time, status.applyAsDouble(time)});
            }
            pieces.add(new Piece(
                    (double) first / RATE + 0.5, out -> XdfEncoder.numbers(out, id, chunk, SampleFormat.DOUBLE64)));
        }
        return this;
    }

    LabFile cues() {
        return markers("Cues", "", 0, LabFile::code);
    }

    /** Columns and values are separated by semicolons. A cue without a value is left out. */
    LabFile markers(String name, String columns, double delay, IntFunction<String> values) {
        List<Channel> channels = Arrays.stream(columns.split(";", -1))
                .map(label -> new Channel(label, "", ""))
                .toList();
        int id = add(new StreamHeader(name, "Markers", 0, SampleFormat.STRING, channels, name, markerHost, "", "", ""));
        for (int i = 0; i < onsets.length; i++) {
            double stamp = markerClock.applyAsDouble(onsets[i] + delay);
            byte[][] row = Arrays.stream(values.apply(i).split(";", -1))
                    .map(text -> text.getBytes(UTF_8))
                    .toArray(byte[][]::new);
            pieces.add(new Piece(onsets[i] + delay, out -> XdfEncoder.texts(out, id, stamp, row)));
        }
        return this;
    }

    /** Measures the newest stream's clock every five seconds, with an error for each true time. */
    LabFile offsets(DoubleUnaryOperator clock, DoubleUnaryOperator error) {
        int id = headers.size();
        for (int time = 1; time < 100; time += 5) {
            double stamp = clock.applyAsDouble(time);
            double offset = 1000 + time - stamp + error.applyAsDouble(time);
            pieces.add(new Piece(time, out -> XdfEncoder.clockOffset(out, id, stamp, offset)));
        }
        return this;
    }

    private int add(StreamHeader header) {
        headers.add(header);
        return headers.size();
    }

    Path write(Path folder) {
        ByteBuffer out = XdfEncoder.buffer(1 << 19);
        XdfEncoder.fileHeader(out);
        IntStream.range(0, headers.size()).forEach(i -> XdfEncoder.streamHeader(out, i + 1, headers.get(i)));
        pieces.stream()
                .sorted(Comparator.comparingDouble(piece -> interleaved ? piece.time() : 0))
                .forEach(piece -> piece.bytes().accept(out));
        try {
            return Files.write(folder.resolve("run.xdf"), Arrays.copyOf(out.array(), out.position()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each cue as its class and the true time of its sample, such as {@code left@4.0}, or {@code left@?} without a sample. */
    List<String> trials(Path folder, Mapping mapping) {
        Cueing cueing = Cueing.ofClasses(mapping, List.of("left", "right"));
        RunCues cues = new RunCues(cueing, warnings::add);
        List<String> trials = new ArrayList<>();
        for (Recording run : Recordings.read(write(folder), ReadOptions.of(mapping))) {
            warnings.addAll(run.warnings());
            Samples samples = run.samples();
            cues.chooseWithTriggers(run).markers().stream()
                    .filter(marker -> cueing.meaningOf(marker.label()) != null)
                    .forEach(marker -> trials.add(cueing.meaningOf(marker.label()) + "@"
                            + IntStream.range(0, samples.size())
                                    .filter(i -> Math.abs(samples.time(i) - marker.time()) <= 0.5 / RATE)
                                    .mapToObj(i -> String.valueOf(Math.round(samples.value(i, 0) * 10) / 10.0))
                                    .findFirst()
                                    .orElse("?")));
        }
        cues.check();
        return trials;
    }

    /** What {@link #trials} must give, with these cues undecided. */
    List<String> truth(int... undecided) {
        return IntStream.range(0, onsets.length)
                .mapToObj(i -> (code(i).equals("1") ? "left@" : "right@")
                        + (Arrays.stream(undecided).anyMatch(cue -> cue == i)
                                ? "?"
                                : Math.round(onsets[i] * 10) / 10.0))
                .toList();
    }
}
