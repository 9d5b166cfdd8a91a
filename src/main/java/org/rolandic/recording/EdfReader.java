package org.rolandic.recording;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Reads EDF, EDF+ (continuous or not) and BDF. */
final class EdfReader {
    private static final int BLOCK = 256;
    private static final double RATE_TOLERANCE = 0.005;
    private static final Pattern ONSET = Pattern.compile("([+-]\\d{1,12}(?:\\.\\d*)?)(?:\\x15[\\d.]*)?");

    private EdfReader() {}

    static Recording read(FileInput in, Mapping mapping) throws IOException {
        ByteBuffer header = in.header(BLOCK);
        ValueType type = header.get(0) == -1 ? ValueType.INT24 : ValueType.INT16;
        int count = (int) number(header, 252, 4, "number of signals");
        double headerBytes = number(header, 184, 8, "header size");
        InputException.require(
                count > 0 && headerBytes == BLOCK * (count + 1.0),
                "its header claims " + count + " signals in " + Text.number(headerBytes) + " bytes");
        boolean discontinuous = FileInput.text(header, 192, 44).matches("(?s)[EB]DF\\+D.*");
        List<Signal> signals = signals(in.header(BLOCK * count), count, type);
        Map<Boolean, List<Signal>> isAnnotation = signals.stream()
                .collect(Collectors.partitioningBy(s -> s.channel().label().matches("[EB]DF Annotations")));
        double recordSeconds = number(header, 244, 8, "record duration");
        RecordAssembler assembler = new RecordAssembler(in, requireNonNull(isAnnotation.get(false)), recordSeconds);
        List<Marker> markers = new ArrayList<>();
        DoubleStream.Builder stamps = DoubleStream.builder();
        for (ByteBuffer record; (record = assembler.next(Signal.recordBytes(signals))) != null; ) {
            stamps.add(annotations(record, requireNonNull(isAnnotation.get(true)), markers));
            assembler.add(record);
        }
        double[] onsets = stamps.build().toArray();
        double start = onsets.length == 0 || Double.isNaN(onsets[0]) ? 0 : onsets[0];
        double stampedRate = assembler.rate() * recordSeconds / usualStep(onsets);
        // The records' stamps may show the header's duration to be wrong, unless they may as well show pauses.
        boolean wrongHeader = Math.abs(stampedRate / assembler.rate() - 1) > RATE_TOLERANCE
                && (!discontinuous
                        || (mapping.rate() != null && Math.abs(stampedRate / mapping.rate() - 1) <= RATE_TOLERANCE));
        if (wrongHeader && mapping.rate() == null) {
            in.warn(Text.format(
                    "its header gives %s Hz, but the time stamps of its records give %.6g Hz. Pass the true --rate",
                    Text.number(assembler.rate()), stampedRate));
        }
        double stretch = wrongHeader ? stampedRate / assembler.rate() : 1;
        if (discontinuous) {
            assembler.startRecordsAt(
                    Arrays.stream(onsets).map(time -> (time - start) * stretch).toArray());
        }
        markers.replaceAll(marker -> new Marker((marker.time() - start) * stretch, marker.label()));
        return assembler.finish((long) number(header, 236, 8, "number of records"), markers, mapping);
    }

    /** The median time from one record to the next, or NaN. */
    private static double usualStep(double[] onsets) {
        double[] steps = IntStream.range(1, onsets.length)
                .mapToDouble(i -> onsets[i] - onsets[i - 1])
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        return 2 * steps.length < onsets.length || steps.length == 0 ? Double.NaN : steps[(steps.length - 1) / 2];
    }

    private static List<Signal> signals(ByteBuffer fields, int count, ValueType type) {
        List<Signal> signals = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            // BCI2000 pads its labels with dots.
            String label = FileInput.text(fields, 16 * i, 16).replaceFirst("\\.+$", "");
            Channel channel = new Channel(label, FileInput.text(fields, 96 * count + 8 * i, 8), "");
            double[] physical = {
                number(fields, 104 * count + 8 * i, 8, "physical minimum"),
                number(fields, 112 * count + 8 * i, 8, "physical maximum")
            };
            double[] digital = {
                number(fields, 120 * count + 8 * i, 8, "digital minimum"),
                number(fields, 128 * count + 8 * i, 8, "digital maximum")
            };
            long samples = (long) number(fields, 216 * count + 8 * i, 8, "samples per record");
            signals.add(Signal.after(signals, channel, type, samples, physical, digital));
        }
        return signals;
    }

    /** Adds a record's annotations to the markers, and returns the record's own onset, or NaN. */
    private static double annotations(ByteBuffer record, List<Signal> signals, List<Marker> markers) {
        double recordOnset = Double.NaN;
        for (Signal signal : signals) {
            String text = Text.decodeEightBit(Arrays.copyOfRange(record.array(), signal.start(), signal.end()));
            for (String list : text.split("\\x00+", -1)) {
                String[] parts = list.split("\\x14", -1);
                Matcher stamp = ONSET.matcher(parts[0]);
                if (parts.length < 2 || !stamp.matches()) {
                    continue;
                }
                double onset = Double.parseDouble(stamp.group(1));
                if (Double.isNaN(recordOnset) && parts[1].isEmpty()) {
                    recordOnset = onset;
                }
                Arrays.stream(parts)
                        .skip(1)
                        .filter(label -> !label.isEmpty())
                        .forEach(label -> markers.add(new Marker(onset, label)));
            }
        }
        return recordOnset;
    }

    private static double number(ByteBuffer bytes, int at, int width, String meaning) {
        String text = FileInput.text(bytes, at, width);
        try {
            return Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw new InputException("its header has '" + text + "' as the " + meaning, e);
        }
    }
}
