package org.rolandic.recording;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/** Reads a continuous EEGLAB data set, whose samples are in its .set file or in an .fdt file beside it. */
final class EeglabReader {
    private static final int MOST_CHANNELS = 1 << 14;

    private final FileInput in;
    private final Map<String, Array> fields = new HashMap<>();

    /** Since 2021 EEGLAB saves the fields as variables, and before that as one struct. */
    private EeglabReader(FileInput in, MatFile mat) {
        this.in = in;
        mat.getEntries().forEach(entry -> fields.put(entry.getName(), entry.getValue()));
        while (fields.remove("EEG") instanceof Struct set && set.getNumElements() == 1) {
            set.getFieldNames().forEach(name -> fields.put(name, set.get(name, 0)));
        }
    }

    static Recording read(FileInput in, Path file) throws IOException {
        try (MatFile mat = MatFiles.read(file)) {
            return new EeglabReader(in, mat).read(file);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            // The library has no exception of its own for content that makes no sense.
            throw new InputException("its MATLAB data is damaged (" + InputException.reason(e) + ")", e);
        }
    }

    private Recording read(Path file) throws IOException {
        InputException.require(
                fields.containsKey("data") && fields.containsKey("srate"),
                "it is a MATLAB file, but no whole EEGLAB data set. It holds "
                        + Text.list(fields.keySet().stream().sorted().toList()));
        double trials = number(fields.get("trials"));
        InputException.require(
                !(trials > 1),
                "it is cut into " + Text.number(trials) + " epochs. Give the continuous data set that they came from");
        double count = fields.get("data") instanceof Matrix data ? data.getNumRows() : number(fields.get("nbchan"));
        InputException.require(count >= 1 && count <= MOST_CHANNELS, "it claims " + Text.number(count) + " channels");
        Layout layout = new Layout(in.name(), number(fields.get("srate")), channels((int) count));
        Samples samples = fields.get("data") instanceof Matrix data
                ? samples(data, layout)
                : samples(Companions.data(file, text(fields.get("data")), "fdt"), layout);
        double declared = number(fields.get("pnts"));
        if (declared > samples.size()) {
            in.warn("its data is cut off after " + samples.size() + " of " + Text.number(declared) + " samples");
        }
        InputException.require(
                !(declared < samples.size()),
                "its data has " + samples.size() + " samples where it claims " + Text.number(declared)
                        + ", so the two do not belong together");
        return Runs.of(in, layout, samples, markers(layout.rate()));
    }

    private List<Channel> channels(int count) {
        List<Channel> channels = new ArrayList<>();
        for (int c = 0; c < count; c++) {
            String label = text(item("chanlocs", c, "labels"));
            channels.add(
                    new Channel(label.isEmpty() ? "EEG " + (c + 1) : label, "µV", text(item("chanlocs", c, "type"))));
        }
        return channels;
    }

    private static Samples samples(Matrix data, Layout layout) {
        double[] sample = new double[layout.channels().size()];
        Samples samples = new Samples(sample.length);
        for (int i = 0; i < data.getNumCols(); i++) {
            for (int c = 0; c < sample.length; c++) {
                sample[c] = data.getDouble(i * sample.length + c);
            }
            samples.add(i / layout.rate(), sample);
        }
        return samples;
    }

    private Samples samples(Path dataFile, Layout layout) throws IOException {
        InputException.require(
                !Format.extension(dataFile).equals("dat"),
                "its samples are in EEGLAB's old .dat format. Save the data set again with a newer EEGLAB");
        double[] sample = new double[layout.channels().size()];
        Samples samples = new Samples(sample.length);
        try (FileInput data = FileInput.headerless(dataFile)) {
            Frames frames = new Frames(data, sample.length * Float.BYTES, ByteOrder.LITTLE_ENDIAN);
            while (frames.advance()) {
                for (int c = 0; c < sample.length; c++) {
                    sample[c] = frames.read(ValueType.FLOAT32, c * Float.BYTES);
                }
                samples.add(samples.size() / layout.rate(), sample);
            }
            data.warnings().forEach(in::warn);
        }
        return samples;
    }

    private List<Marker> markers(double rate) {
        List<Marker> markers = new ArrayList<>();
        int count = fields.get("event") instanceof Struct events ? events.getNumElements() : 0;
        for (int i = 0; i < count; i++) {
            double sample = number(item("event", i, "latency")) - 1;
            String label = text(item("event", i, "type"));
            if (Double.isNaN(sample)) {
                in.warn("events without a latency are left out");
            } else {
                markers.add(new Marker(sample / rate, label));
            }
            if (label.equals("boundary") && sample > 0) {
                in.warn("data was cut out or joined at its 'boundary' events, and a trial may span one");
            }
        }
        return markers;
    }

    private @Nullable Array item(String array, int index, String field) {
        return fields.get(array) instanceof Struct items
                        && index < items.getNumElements()
                        && items.getFieldNames().contains(field)
                ? items.get(field, index)
                : null;
    }

    private static double number(@Nullable Array value) {
        return value instanceof Matrix numbers && numbers.getNumElements() > 0 ? numbers.getDouble(0) : Double.NaN;
    }

    private static String text(@Nullable Array value) {
        if (value instanceof Char characters) {
            return characters.asCharSequence().toString().strip();
        }
        return Double.isNaN(number(value)) ? "" : Text.number(number(value));
    }
}
