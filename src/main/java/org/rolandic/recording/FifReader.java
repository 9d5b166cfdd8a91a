package org.rolandic.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Reads the raw FIF files that MNE saves, with their annotations and the steps of their stim channel. */
final class FifReader {
    private static final int INFO_BLOCK = 101;
    private static final int CHANNEL_BLOCK = 113;
    private static final int LINK_BLOCK = 118;
    private static final int BAD_CHANNELS_BLOCK = 359;
    private static final int ANNOTATIONS_BLOCK = 3810;
    private static final Set<Integer> RAW_BLOCKS = Set.of(102, 112, 119);

    private static final int LINK_ROLE = 115;
    private static final int RATE = 201;
    private static final int CHANNEL = 203;
    private static final int COMMENT = 206;
    private static final int FIRST_SAMPLE = 208;
    private static final int LONG_NAME = 258;
    private static final int BUFFER = 300;
    private static final int SKIP = 301;
    private static final int NAME_LIST = 3507;
    private static final int ONSETS = 3568;

    private static final int NEXT_FILE = 2;
    private static final int VOLTS = 107;
    private static final int CHANNEL_BYTES = 96;
    private static final Map<Integer, String> TYPES =
            Map.of(2, "EEG", 3, "Trigger", 202, "EOG", 302, "EMG", 402, "ECG");

    private final FileInput in;
    private final List<Channel> channels = new ArrayList<>();
    private final List<Double> gains = new ArrayList<>();
    private @Nullable Samples samples;
    private double rate;
    private int renamed;
    private double firstSample;
    private double skippedBuffers;
    private double nextSample;
    private double[] onsets = {};
    private List<String> descriptions = List.of();

    private FifReader(FileInput in) {
        this.in = in;
    }

    static Recording read(FileInput in, Mapping mapping) throws IOException {
        FifReader reader = new FifReader(in);
        FifTag.forEach(in, reader::take);
        return reader.recording(mapping);
    }

    private void take(FifTag tag) {
        if (RAW_BLOCKS.contains(tag.block())) {
            raw(tag);
        } else if (tag.is(INFO_BLOCK, RATE)) {
            rate = tag.number();
        } else if (tag.is(INFO_BLOCK, CHANNEL) && samples == null) {
            channel(tag.data());
        } else if (tag.is(CHANNEL_BLOCK, LONG_NAME) && renamed < channels.size()) {
            Channel brief = channels.get(renamed);
            channels.set(renamed++, new Channel(tag.text(), brief.unit(), brief.type()));
        } else if (tag.is(ANNOTATIONS_BLOCK, ONSETS)) {
            onsets = tag.numbers();
        } else if (tag.is(ANNOTATIONS_BLOCK, COMMENT)) {
            descriptions = tag.names();
        } else if (tag.is(BAD_CHANNELS_BLOCK, NAME_LIST)) {
            in.warn("it marks " + Text.list(tag.names()) + " as bad. Choose the channels to use with --pick");
        } else if (tag.is(LINK_BLOCK, LINK_ROLE) && tag.number() == NEXT_FILE) {
            in.warn("the recording goes on in another file, which is read as a run of its own");
        }
    }

    private void channel(ByteBuffer info) {
        InputException.require(info.limit() >= CHANNEL_BYTES, "the description of a channel is damaged");
        channels.add(new Channel(
                FileInput.text(info, 80, 16),
                info.getInt(72) == VOLTS ? "V" : "",
                TYPES.getOrDefault(info.getInt(8), "Misc")));
        gains.add((double) info.getFloat(12) * info.getFloat(16));
    }

    private void raw(FifTag tag) {
        switch (tag.kind()) {
            case FIRST_SAMPLE -> firstSample = tag.number();
            case SKIP -> skippedBuffers = Math.max(0, tag.number());
            case BUFFER -> buffer(tag);
            default -> {}
        }
    }

    private void buffer(FifTag tag) {
        InputException.require(!channels.isEmpty() && rate > 0, "it gives no rate or no channels before its samples");
        ValueType type = tag.valueType();
        int frameBytes = channels.size() * type.bytes;
        InputException.require(
                tag.data().limit() % frameBytes == 0,
                "a block of its samples does not fit its " + channels.size() + " channels");
        int count = tag.data().limit() / frameBytes;
        if (samples == null) {
            samples = new Samples(channels.size());
            firstSample += skippedBuffers * count;
        } else {
            nextSample += skippedBuffers * count;
        }
        skippedBuffers = 0;
        double[] sample = new double[channels.size()];
        for (int i = 0; i < count; i++) {
            for (int c = 0; c < sample.length; c++) {
                sample[c] = gains.get(c) * type.read(tag.data(), i * frameBytes + c * type.bytes);
            }
            samples.add(nextSample++ / rate, sample);
        }
    }

    private Recording recording(Mapping mapping) {
        if (samples == null) {
            throw new InputException(
                    in.warnings().isEmpty()
                            ? "it holds no continuous samples, as files of epochs and averages do not."
                                    + " Give the file that raw.save() wrote"
                            : "it holds no samples (" + Text.list(in.warnings()) + ")");
        }
        InputException.require(onsets.length == descriptions.size(), "its annotations are damaged");
        List<Marker> markers = new ArrayList<>();
        for (int i = 0; i < onsets.length; i++) {
            // Onsets count from the start of the acquisition, which a cropped file no longer holds.
            markers.add(new Marker(onsets[i] - firstSample / rate, descriptions.get(i)));
        }
        int stim = stimChannel();
        if (stim >= 0) {
            markers.addAll(Triggers.of(samples, stim, rate, mapping));
        }
        return Runs.of(in, new Layout(in.name(), rate, channels), samples, markers);
    }

    /** The channel that sums the trigger lines, or else the first trigger channel, or -1. */
    private int stimChannel() {
        return Stream.of("STI101", "STI 014", "")
                .flatMapToInt(name -> IntStream.range(0, channels.size())
                        .filter(c -> channels.get(c).type().equals("Trigger")
                                && channels.get(c).label().startsWith(name)))
                .findFirst()
                .orElse(-1);
    }
}
