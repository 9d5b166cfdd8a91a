package org.rolandic.recording;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;

/** Reads BCI2000's data files, versions 1.0 and 1.1, with their states as events. */
final class Bci2000Reader {
    private Bci2000Reader() {}

    /** A state that {@code trigger} names becomes the last channel, and gives no events of its own. */
    static Recording read(FileInput in, @Nullable String trigger) throws IOException {
        Bci2000Header header = Bci2000Header.read(in);
        double rate = Bci2000Parameter.quantity(header.parameter("SamplingRate").value(), "SamplingRate");
        Map<String, StateTrack> states = new LinkedHashMap<>();
        header.states().forEach(state -> states.put(state.name(), new StateTrack(state)));
        List<Channel> channels = channels(header);
        states.keySet().stream()
                .filter(name -> name.equalsIgnoreCase(trigger))
                .limit(1)
                .forEach(name -> channels.add(new Channel(name, "", "Trigger")));
        Layout layout = new Layout(in.name(), rate, channels);
        Samples samples = samples(in, header, layout, List.copyOf(states.values()));

        // Only the cue's label has a slash, so that `--events 1=left` means that state alone.
        String cue = Stream.of("StimulusCode", "TargetCode")
                .filter(name ->
                        states.containsKey(name) && !states.get(name).changes().isEmpty())
                .findFirst()
                .orElse("");
        List<Marker> markers = new ArrayList<>(Bci2000Speller.markers(in, header, states, rate, samples.size()));
        states.forEach((name, track) -> {
            if (!name.equalsIgnoreCase(trigger)) {
                markers.addAll(track.markers(name + (name.equals(cue) ? "/" : " "), rate));
            }
        });
        return Runs.of(in, layout, samples, markers);
    }

    private static List<Channel> channels(Bci2000Header header) {
        List<String> names =
                header.has("ChannelNames") ? header.parameter("ChannelNames").list() : List.of();
        List<Channel> channels = new ArrayList<>();
        for (int c = 0; c < header.channels(); c++) {
            channels.add(Channel.eeg(c < names.size() ? names.get(c) : String.valueOf(c + 1)));
        }
        return channels;
    }

    private static Samples samples(FileInput in, Bci2000Header header, Layout layout, List<StateTrack> states)
            throws IOException {
        double[] gains = perChannel(header, "SourceChGain");
        double[] offsets = perChannel(header, "SourceChOffset");
        int vectorStart = header.channels() * header.type().bytes;
        Frames frames = new Frames(in, vectorStart + header.stateBytes(), ByteOrder.LITTLE_ENDIAN);
        double[] sample = new double[layout.channels().size()];
        String trigger = sample.length > gains.length ? layout.labels().get(gains.length) : "";
        Samples samples = new Samples(sample.length);
        while (frames.advance()) {
            for (int c = 0; c < gains.length; c++) {
                sample[c] = (frames.read(header.type(), c * header.type().bytes) - offsets[c]) * gains[c];
            }
            for (StateTrack state : states) {
                long value = state.step(frames, vectorStart, samples.size());
                if (state.name().equals(trigger)) {
                    sample[gains.length] = (double) value;
                }
            }
            samples.add(samples.size() / layout.rate(), sample);
        }
        if (frames.cut()) {
            in.warn("the file is cut off after " + samples.size() + " samples");
        }
        return samples;
    }

    private static double[] perChannel(Bci2000Header header, String name) {
        List<String> values = header.parameter(name).list();
        InputException.require(
                values.size() >= header.channels(),
                "its " + name + " has " + values.size() + " values for " + header.channels() + " channels");
        return values.stream()
                .limit(header.channels())
                .mapToDouble(value -> Bci2000Parameter.quantity(value, name))
                .toArray();
    }
}
