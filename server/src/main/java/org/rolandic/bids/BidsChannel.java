package org.rolandic.bids;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Electrode;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Montage;

/**
 * A channel as BIDS describes it.
 *
 * @param source its place in the recording
 */
record BidsChannel(int source, String name, Type type, String unit) {
    enum Type {
        EEG,
        EOG,
        EMG,
        ECG,
        TRIG,
        MISC
    }

    /** Every channel that the user did not drop, under names that differ. */
    static List<BidsChannel> of(Layout layout, Mapping mapping, Discretion discretion) {
        int trigger = Montage.of(layout, mapping).trigger();
        List<String> picked = mapping.pick().stream().map(Electrode::canonical).toList();
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<BidsChannel> channels = new ArrayList<>();
        for (int c = 0; c < layout.channels().size(); c++) {
            Channel own = layout.channels().get(c);
            boolean renamed = c < mapping.channels().size();
            Channel channel = renamed ? new Channel(mapping.channels().get(c), own.unit(), "") : own;
            boolean kept = (renamed || mapping.channels().isEmpty())
                    && (picked.isEmpty() || picked.contains(Electrode.canonical(channel.label())));
            if (kept || c == trigger) {
                String name = Tsv.text(discretion.clean(channel.label()));
                name = name.isEmpty() ? "Ch" + (c + 1) : name;
                while (!taken.add(name)) {
                    name = name + "-" + (c + 1);
                }
                Type type = c == trigger ? Type.TRIG : typeOf(channel);
                channels.add(new BidsChannel(c, name, type, unitOf(channel, type)));
            }
        }
        return channels;
    }

    private static Type typeOf(Channel channel) {
        String said = (channel.type() + " " + channel.label())
                .toUpperCase(Locale.ROOT)
                .replace("EKG", "ECG");
        return channel.carriesTriggers()
                ? Type.TRIG
                : channel.carriesEeg()
                        ? Type.EEG
                        : Stream.of(Type.EOG, Type.EMG, Type.ECG)
                                .filter(type -> said.contains(type.name()))
                                .findFirst()
                                .orElse(Type.MISC);
    }

    /** An electrode without a unit is in microvolts, as the decoder takes it. */
    private static String unitOf(Channel channel, Type type) {
        boolean voltage = channel.unit().matches("(?i)[nuµμm]?V|.*volts?");
        if (type == Type.TRIG || (type == Type.MISC && !voltage)) {
            return Tsv.MISSING;
        }
        double scale = channel.microvolts();
        return scale == 1e6 ? "V" : scale == 1e3 ? "mV" : scale == 1 ? "µV" : "nV";
    }
}
