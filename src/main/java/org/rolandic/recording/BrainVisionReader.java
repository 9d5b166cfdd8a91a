package org.rolandic.recording;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Reads a BrainVision header with its binary data file and its marker file. */
final class BrainVisionReader {
    private static final int MOST_TEXT_BYTES = 1 << 26;

    private final FileInput in;
    private final Path headerFile;
    private final Map<String, String> header;

    private BrainVisionReader(FileInput in, Path headerFile) throws IOException {
        this.in = in;
        this.headerFile = headerFile;
        this.header = entries(in);
    }

    static Recording read(FileInput in, Path headerFile) throws IOException {
        return new BrainVisionReader(in, headerFile).read();
    }

    private Recording read() throws IOException {
        InputException.require(
                field("common infos/dataformat").equalsIgnoreCase("BINARY"),
                "only binary BrainVision data is supported. Export it as binary");
        List<Channel> channels = new ArrayList<>();
        DoubleStream.Builder resolutions = DoubleStream.builder();
        double count = number(field("common infos/numberofchannels"));
        for (int c = 1; c <= count; c++) {
            String[] parts = (field("channel infos/ch" + c) + ",,,").split(",", -1);
            channels.add(new Channel(unescape(parts[0]), parts[3].isBlank() ? "µV" : parts[3].strip(), ""));
            resolutions.add(parts[2].isBlank() ? 1 : number(parts[2]));
        }
        Path dataFile = Companions.data(headerFile, field("common infos/datafile"), "eeg");
        Layout layout = new Layout(in.name(), 1e6 / number(field("common infos/samplinginterval")), channels);
        Samples samples = samples(dataFile, layout.rate(), resolutions.build().toArray());
        return Runs.of(in, layout, samples, markers(layout.rate()));
    }

    private Samples samples(Path dataFile, double rate, double[] resolutions) throws IOException {
        ValueType type = valueType();
        boolean byChannel = field("common infos/dataorientation").equalsIgnoreCase("VECTORIZED");
        Samples samples = new Samples(resolutions.length);
        double[] sample = new double[resolutions.length];
        boolean cut;
        try (FileInput data = FileInput.headerless(dataFile)) {
            Frames frames = new Frames(data, sample.length * type.bytes, order());
            while (frames.advance()) {
                for (int c = 0; c < sample.length; c++) {
                    sample[c] = resolutions[c] * frames.read(type, c * type.bytes);
                }
                samples.add(samples.size() / rate, sample);
            }
            cut = frames.cut()
                    || !data.warnings().isEmpty()
                    || number(header.getOrDefault("common infos/datapoints", "0")) > samples.size();
        }
        InputException.require(
                !byChannel || !cut, "its data file is stored channel by channel and cut off, so no sample is whole");
        if (cut) {
            in.warn("the data file is cut off after " + samples.size() + " samples");
        }
        if (byChannel) {
            rereadByChannel(dataFile, samples, resolutions);
        }
        return samples;
    }

    /** Where each channel starts is known only once the samples have been counted. */
    private void rereadByChannel(Path dataFile, Samples samples, double[] resolutions) throws IOException {
        ValueType type = valueType();
        try (FileInput data = FileInput.headerless(dataFile)) {
            Frames values = new Frames(data, type.bytes, order());
            for (int c = 0; c < resolutions.length; c++) {
                for (int i = 0; i < samples.size() && values.advance(); i++) {
                    samples.set(i, c, resolutions[c] * values.read(type, 0));
                }
            }
        }
    }

    private ByteOrder order() {
        return header.getOrDefault("binary infos/usebigendianorder", "").equalsIgnoreCase("YES")
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
    }

    private ValueType valueType() {
        String format = field("binary infos/binaryformat");
        return switch (format.toUpperCase(Locale.ROOT)) {
            case "INT_16" -> ValueType.INT16;
            case "UINT_16" -> ValueType.UINT16;
            case "INT_32" -> ValueType.INT32;
            case "IEEE_FLOAT_32" -> ValueType.FLOAT32;
            default -> throw new InputException("the binary format '" + format + "' is not supported");
        };
    }

    private List<Marker> markers(double rate) throws IOException {
        String name = header.getOrDefault("common infos/markerfile", "");
        Optional<Path> file = Companions.beside(headerFile, name, "vmrk");
        if (file.isEmpty()) {
            if (!name.isEmpty()) {
                in.warn("its marker file '" + name + "' is not in the same folder");
            }
            return List.of();
        }
        List<Marker> markers = new ArrayList<>();
        try (FileInput text = new FileInput(file.get())) {
            entries(text).forEach((key, value) -> {
                String[] parts = value.split(",", -1);
                if (!key.startsWith("marker infos/mk") || (key.endsWith("/mk1") && parts[0].equals("New Segment"))) {
                    return;
                }
                if (parts.length < 3) {
                    in.warn("its marker file has a marker that is damaged or cut off, and is left out");
                } else {
                    markers.add(new Marker((number(parts[2]) - 1) / rate, unescape(parts[0] + "/" + parts[1])));
                }
            });
            text.warnings().forEach(warning -> in.warn("in its marker file, " + warning));
        }
        return markers;
    }

    /** The values of an INI file, under lower-case {@code section/key}. */
    private static Map<String, String> entries(FileInput file) throws IOException {
        String text = Text.decode(file.upTo(MOST_TEXT_BYTES).array());
        InputException.require(file.nextByte() < 0, "its header or its marker file is larger than 64 MB");
        Map<String, String> entries = new LinkedHashMap<>();
        String section = "";
        for (String line : text.lines().map(String::strip).toList()) {
            int equals = line.indexOf('=');
            if (line.startsWith("[") && line.endsWith("]")) {
                section = line.substring(1, line.length() - 1);
            } else if (equals > 0 && !line.startsWith(";")) {
                String key = section + "/" + line.substring(0, equals).strip();
                entries.put(
                        key.toLowerCase(Locale.ROOT), line.substring(equals + 1).strip());
            }
        }
        return entries;
    }

    private String field(String key) {
        String value = header.get(key);
        if (value == null) {
            throw new InputException("its header lacks the entry " + key);
        }
        return value;
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new InputException("it has '" + text + "' where a number belongs", e);
        }
    }

    private static String unescape(String text) {
        return text.replace("\\1", ",");
    }
}
