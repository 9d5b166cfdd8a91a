package org.rolandic.stream;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * The XML description that LSL and XDF give a stream.
 *
 * @param note free text that Rolandic keeps in {@code desc/rolandic} of the streams that it records
 * @param original the XML as its sender gave it, or nothing for a stream of Rolandic's own
 */
public record StreamHeader(
        String name,
        String type,
        double rate,
        SampleFormat format,
        List<Channel> channels,
        String sourceId,
        String host,
        String uid,
        String note,
        String original) {
    private static final int MOST_CHANNELS = 16_384;

    public static StreamHeader of(String name, String type, double rate, SampleFormat format, List<Channel> channels) {
        return new StreamHeader(name, type, rate, format, channels, "rolandic:" + name, "", "", "", "");
    }

    public static StreamHeader parse(String xml) {
        Xml info = Xml.parse(xml);
        double count = number(info, "channel_count");
        InputException.require(
                count >= 1 && count <= MOST_CHANNELS, "a stream header claims " + Text.number(count) + " channels");
        List<Xml> described = info.all("desc", "channels", "channel");
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < (int) count; i++) {
            Xml channel = i < described.size() ? described.get(i) : null;
            channels.add(
                    channel == null
                            ? new Channel("", "", "")
                            : new Channel(
                                    channel.text(channel.text("label").isEmpty() ? "name" : "label"),
                                    channel.text("unit"),
                                    channel.text("type")));
        }
        return new StreamHeader(
                info.text("name"),
                info.text("type"),
                number(info, "nominal_srate"),
                SampleFormat.named(info.text("channel_format")),
                channels,
                info.text("source_id"),
                info.text("hostname"),
                info.text("uid"),
                info.text("desc", "rolandic"),
                xml);
    }

    private static double number(Xml info, String key) {
        try {
            return Double.parseDouble(info.text(key));
        } catch (NumberFormatException e) {
            throw new InputException("a stream header has '" + info.text(key) + "' as its " + key, e);
        }
    }

    public StreamHeader withNote(String text) {
        return new StreamHeader(name, type, rate, format, channels, sourceId, host, uid, text, original);
    }

    public StreamHeader withFormat(SampleFormat other) {
        return new StreamHeader(name, type, rate, other, channels, sourceId, host, uid, note, original);
    }

    public StreamHeader withRate(double other) {
        return new StreamHeader(name, type, other, format, channels, sourceId, host, uid, note, original);
    }

    public StreamHeader withUid(String other) {
        return new StreamHeader(name, type, rate, format, channels, sourceId, host, other, note, original);
    }

    public StreamHeader withSourceId(String id) {
        return new StreamHeader(name, type, rate, format, channels, id, host, uid, note, original);
    }

    /** The EEG stream as the user says it is. Channels that the mapping drops get a type that is not EEG. */
    public StreamHeader as(Mapping mapping) {
        List<String> given = mapping.channels();
        Set<String> picked = mapping.pick().stream().map(Electrode::canonical).collect(Collectors.toSet());
        List<Channel> named = new ArrayList<>();
        for (Channel channel : channels) {
            boolean renamed = named.size() < given.size();
            String label = renamed ? given.get(named.size()) : channel.label();
            boolean kept =
                    (renamed || given.isEmpty()) && (picked.isEmpty() || picked.contains(Electrode.canonical(label)));
            named.add(new Channel(label, channel.unit(), !kept ? "Misc" : renamed ? "EEG" : channel.type()));
        }
        return new StreamHeader(
                name,
                "EEG",
                requireNonNullElse(mapping.rate(), rate),
                format,
                named,
                sourceId,
                host,
                uid,
                note,
                original);
    }

    /** All that the sender said, with this header's fields in their places. {@code desc/rolandic_original} has it verbatim. */
    public String toXml() {
        StringBuilder described = new StringBuilder();
        for (Channel channel : channels) {
            described.append("<channel>" + tag("label", channel.label()) + tag("unit", channel.unit())
                    + tag("type", channel.type()) + "</channel>");
        }
        String own = "<info>" + tag("name", name) + tag("type", type)
                + tag("channel_count", String.valueOf(channels.size())) + tag("nominal_srate", Text.number(rate))
                + tag("channel_format", format.label()) + tag("source_id", sourceId) + tag("hostname", host)
                + "<desc><channels>" + described + "</channels>" + (note.isEmpty() ? "" : tag("rolandic", note))
                + (original.isEmpty() ? "" : tag("rolandic_original", original)) + "</desc></info>";
        return "<?xml version=\"1.0\"?>"
                + (original.isEmpty() ? own : Xml.parse(original).overlay(Xml.parse(own)));
    }

    private static String tag(String tag, String text) {
        return "<" + tag + ">" + Text.escapeMarkup(text) + "</" + tag + ">";
    }

    public Layout layout() {
        return new Layout(name, rate, channels);
    }

    public boolean carriesSignal() {
        return format != SampleFormat.STRING && rate > 0;
    }

    /** Whether it calls itself EEG, even if it declares no rate. */
    public boolean typedEeg() {
        return format != SampleFormat.STRING && type.equalsIgnoreCase("EEG");
    }

    public boolean typedMarkers() {
        return type.matches("(?i).*(marker|event|trigger|stim).*");
    }

    /** Whether a Rolandic server sends it. */
    public boolean ours() {
        return name.startsWith("Rolandic-");
    }

    /** Whether {@code NAME}, {@code NAME@HOST}, {@code NAME@SOURCE_ID}, {@code NAME@UID} or {@code SOURCE_ID} means this stream. */
    public boolean answersTo(String selector) {
        return selector.equals(name)
                || selector.equals(sourceId)
                || selector.equals(name + "@" + sourceId)
                || selector.equals(name + "@" + uid)
                || selector.equalsIgnoreCase(name + "@" + host);
    }

    /** A narrow way to ask for this stream, which still holds when its program restarts. */
    public String selector() {
        return name + "@" + (sourceId.isEmpty() ? host : sourceId);
    }

    /** The shortest way to ask for this stream and for none of the others. */
    public String selectorAmong(List<StreamHeader> streams) {
        return Stream.of(name, name + "@" + host, name + "@" + sourceId)
                .filter(selector -> !selector.isEmpty() && !selector.endsWith("@"))
                .filter(selector ->
                        streams.stream().noneMatch(other -> !other.uid.equals(uid) && other.answersTo(selector)))
                .findFirst()
                .orElse(name + "@" + uid);
    }

    @Override
    public String toString() {
        return name + " (type " + type + (host.isEmpty() ? "" : ", host " + host) + ", source id "
                + (sourceId.isEmpty() ? "none" : sourceId) + ")";
    }
}
