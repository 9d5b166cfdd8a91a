package org.rolandic.recording;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Reads a BrainVision header with its binary data file and its marker file. */
final class BrainVisionReader {
    private final Path headerFile;
    private final Map<String, String> header;

    private BrainVisionReader(Path headerFile) {
        this.headerFile = headerFile;
        this.header = entries(headerFile);
    }

    static Recording read(Path headerFile) throws IOException {
        return new BrainVisionReader(headerFile).read();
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
        Path dataFile = beside(field("common infos/datafile"), "eeg")
                .orElseThrow(() -> new InputException(
                        "its data file '" + field("common infos/datafile") + "' is not in the same folder"));
        try (FileInput in = new FileInput(dataFile)) {
            Layout layout = new Layout(in.name(), 1e6 / number(field("common infos/samplinginterval")), channels);
            Samples samples = samples(in, layout, resolutions.build().toArray(), Files.size(dataFile));
            return new Recording(layout, samples, markers(in, layout.rate(), samples.size()), List.of(), in.warnings());
        }
    }

    private Samples samples(FileInput in, Layout layout, double[] resolutions, long fileBytes) throws IOException {
        ValueType type = valueType();
        int frameBytes = resolutions.length * type.bytes;
        long frames = fileBytes / frameBytes;
        double declared = number(header.getOrDefault("common infos/datapoints", "0"));
        boolean cut = fileBytes % frameBytes != 0 || declared > frames;
        boolean byChannel = field("common infos/dataorientation").equalsIgnoreCase("VECTORIZED");
        InputException.require(
                !byChannel || !cut, "its data file is stored channel by channel and cut off, so no sample is whole");
        InputException.require(
                !byChannel || fileBytes < Integer.MAX_VALUE - 8, "export data above 2 GB as MULTIPLEXED");
        if (cut) {
            in.warn("the data file is cut off after " + frames + " samples");
        }
        boolean bigEndian =
                header.getOrDefault("binary infos/usebigendianorder", "").equalsIgnoreCase("YES");
        Samples samples = new Samples(resolutions.length);
        double[] sample = new double[resolutions.length];
        int perRead = byChannel ? (int) frames : Math.max(1, (1 << 16) / frameBytes);
        for (ByteBuffer block = in.upTo(perRead * frameBytes);
                block.remaining() >= frameBytes;
                block = in.upTo(perRead * frameBytes)) {
            block.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            int held = block.remaining() / frameBytes;
            for (int i = 0; i < held; i++) {
                for (int c = 0; c < sample.length; c++) {
                    int place = byChannel ? c * held + i : i * sample.length + c;
                    sample[c] = resolutions[c] * type.read(block, place * type.bytes);
                }
                samples.add(samples.size() / layout.rate(), sample);
            }
        }
        return samples;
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

    private List<Marker> markers(FileInput in, double rate, int samples) throws IOException {
        String name = header.getOrDefault("common infos/markerfile", "");
        Optional<Path> file = beside(name, "vmrk");
        if (file.isEmpty() && !name.isEmpty()) {
            in.warn("its marker file '" + name + "' is not in the same folder");
        }
        List<Marker> markers = new ArrayList<>();
        file.map(BrainVisionReader::entries).orElse(Map.of()).forEach((key, value) -> {
            String[] parts = value.split(",", -1);
            if (key.startsWith("marker infos/mk") && parts.length >= 3) {
                double sample = number(parts[2]) - 1;
                boolean fileStart = key.endsWith("/mk1") && parts[0].equals("New Segment");
                if (!fileStart && sample <= samples) {
                    markers.add(new Marker(sample / rate, unescape(parts[0] + "/" + parts[1])));
                }
            }
        });
        return markers;
    }

    /** A file of the header's folder: the named one in any case, or else the one that was renamed with the header. */
    private Optional<Path> beside(String name, String extension) throws IOException {
        String named = name.replaceFirst("(?s).*[/\\\\]", "");
        String renamed = Recordings.nameOf(headerFile).replaceFirst("[^.]*$", extension);
        try (Stream<Path> folder =
                Files.list(requireNonNull(headerFile.toAbsolutePath().getParent()))) {
            List<Path> files = folder.filter(Files::isRegularFile).toList();
            return Stream.<Predicate<String>>of(named::equals, named::equalsIgnoreCase, renamed::equalsIgnoreCase)
                    .flatMap(matches -> files.stream().filter(file -> matches.test(Recordings.nameOf(file))))
                    .findFirst();
        }
    }

    /** The values of an INI file, under lower-case {@code section/key}. */
    private static Map<String, String> entries(Path file) {
        Map<String, String> entries = new LinkedHashMap<>();
        String section = "";
        for (String line : Text.read(file).lines().map(String::strip).toList()) {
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
