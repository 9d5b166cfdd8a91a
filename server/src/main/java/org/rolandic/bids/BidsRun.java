package org.rolandic.bids;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.study.Take;
import org.rolandic.support.Json;
import org.rolandic.support.Text;

/** One take as BIDS has it: its samples, its channels and its events. */
record BidsRun(Take take, double rate, List<BidsChannel> channels, List<EventRow> events) {
    static final String SIDECAR = "_eeg.json";

    static BidsRun of(Take take, Mapping mapping, Discretion discretion) {
        Layout layout = take.recording().layout();
        double rate = requireNonNullElse(mapping.rate(), layout.rate());
        return new BidsRun(
                take, rate, BidsChannel.of(layout, mapping, discretion), EventRows.of(take, rate, discretion));
    }

    int samples() {
        return take.to() - take.from();
    }

    long gaps() {
        return events.stream()
                .filter(event -> event.type().equals(EventRows.GAP))
                .count();
    }

    /** Writes files whose names begin with {@code name}, and returns their names with the sidecar last. */
    List<String> write(Path folder, String name, String task, Origin origin) throws IOException {
        List<String> endings = new ArrayList<>(List.of("_eeg.eeg", "_eeg.vmrk", "_eeg.vhdr", "_channels.tsv"));
        BrainVisionWriter.write(folder, name + "_eeg", this);
        Files.writeString(
                folder.resolve(name + "_channels.tsv"),
                table(
                        List.of("name", "type", "units"),
                        channels.stream().map(c -> List.of(c.name(), c.type().name(), c.unit()))));
        if (!events.isEmpty()) {
            Files.writeString(
                    folder.resolve(name + "_events.tsv"),
                    table(EventRow.COLUMNS, events.stream().map(event -> event.cells(rate, samples()))));
            Files.write(folder.resolve(name + "_events.json"), Text.resource(BidsRun.class, "events.json"));
            endings.addAll(List.of("_events.tsv", "_events.json"));
        }
        Files.writeString(
                folder.resolve(name + SIDECAR),
                Json.MAPPER.valueToTree(sidecar(task, origin)).toPrettyString() + "\n");
        endings.add(SIDECAR);
        return endings.stream().map(ending -> name + ending).toList();
    }

    private static String table(List<String> columns, Stream<List<String>> rows) {
        return Stream.concat(Stream.of(columns), rows).map(Tsv::row).collect(Collectors.joining());
    }

    private Map<String, Object> sidecar(String task, Origin origin) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("TaskName", task);
        if (take.file().simulated()) {
            facts.put("TaskDescription", "Simulated EEG. No person was recorded.");
        }
        facts.put("SamplingFrequency", rate);
        // BIDS requires these, and Rolandic does not know them.
        List.of("EEGReference", "PowerLineFrequency", "SoftwareFilters").forEach(key -> facts.put(key, Tsv.MISSING));
        facts.put("RecordingDuration", samples() / rate);
        facts.put("RecordingType", gaps() == 0 ? "continuous" : "discontinuous");
        for (BidsChannel.Type type : BidsChannel.Type.values()) {
            facts.put(
                    (type == BidsChannel.Type.TRIG ? "Trigger" : type.name()) + "ChannelCount",
                    channels.stream().filter(channel -> channel.type() == type).count());
        }
        facts.put(Origin.KEY, origin);
        return facts;
    }
}
