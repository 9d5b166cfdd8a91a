package org.rolandic.cli;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rolandic.decoding.Model;
import org.rolandic.recording.MarkerSource;
import org.rolandic.recording.Recording;
import org.rolandic.recording.RunCues;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.Montage;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;
import org.rolandic.support.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Show what a recording or a model holds.",
        footer = "  rolandic inspect S001/S001R04.edf --json")
final class InspectCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            description = "A recording (docs/recordings.md lists the formats), a model file, or a built-in model.")
    Path file = Path.of("");

    @Option(names = "--json", description = "Prints JSON, with times in seconds from the first sample.")
    boolean json;

    @Mixin
    final MappingOptions input = new MappingOptions();

    @Override
    public void run() {
        boolean builtIn = Model.BUILT_IN.contains(file.toString()) && !Files.isRegularFile(file);
        InputException.require(builtIn || !Files.isDirectory(file), file + " is a folder. Give one of its files");
        Map<String, Object> facts = builtIn
                ? describe(Model.builtIn(file.toString()))
                : file.toString().matches("(?i).*\\.json")
                        ? describe(Model.load(file))
                        : describe(input.runs(List.of(file)));
        if (json) {
            System.out.println(Json.text(facts));
        } else {
            facts.forEach((key, value) ->
                    System.out.println(key + ": " + (value instanceof List<?> list ? listed(list) : value)));
        }
    }

    /** Counts what repeats. */
    private static String listed(List<?> items) {
        Map<String, Long> counts = items.stream()
                .collect(Collectors.groupingBy(
                        item -> item instanceof Marker marker ? marker.label() : item.toString(),
                        LinkedHashMap::new,
                        Collectors.counting()));
        return items.isEmpty()
                ? "none"
                : counts.entrySet().stream()
                        .map(entry -> (entry.getKey().isEmpty() ? "no label" : entry.getKey())
                                + (entry.getValue() > 1 ? " (" + entry.getValue() + " times)" : ""))
                        .collect(Collectors.joining(", "));
    }

    private static Map<String, Object> describe(Model model) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("method", model.pipeline().method());
        facts.put("classes", model.classes());
        facts.put("channels", model.channels());
        facts.put("rate", model.pipeline().features().rate());
        facts.put("learned", model.learned());
        facts.put("openToEyes", model.pipeline().features().openToEyes());
        facts.put("credit", model.credit());
        return facts;
    }

    private Map<String, Object> describe(List<Recording> runs) {
        Recording first = runs.get(0);
        Mapping mapping = input.mapping();
        double rate = Montage.of(first.layout(), mapping).rate();
        Set<String> doubts = new LinkedHashSet<>();
        double start = first.samples().time(0);
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("rate", new BigDecimal(Text.number(rate)));
        facts.put("channels", mapping.channels().isEmpty() ? first.layout().labels() : mapping.channels());
        facts.put(
                "samples", runs.stream().mapToLong(run -> run.samples().size()).sum());
        facts.put(
                "events",
                withEvents(runs, mapping, doubts).stream()
                        .flatMap(run -> run.events().stream())
                        .map(marker -> new Marker(
                                Math.round((marker.time() - start) * 1e6) / 1e6,
                                requireNonNullElse(mapping.classOf(marker.label(), List.of()), marker.label())))
                        .toList());
        List<String> sources = runs.stream()
                .flatMap(run -> run.sources().stream())
                .map(MarkerSource::selector)
                .distinct()
                .toList();
        if (sources.size() > 1) {
            facts.put("markerStreams", sources);
        }
        doubts.forEach(doubt -> MappingOptions.warn(file + ": " + doubt));
        facts.put(
                "warnings",
                Stream.concat(first.warnings().stream(), doubts.stream()).toList());
        return facts;
    }

    /** With events, the markers that `evaluate` would use. Without them, or where it would refuse, all of them. */
    private static List<Recording> withEvents(List<Recording> runs, Mapping mapping, Set<String> doubts) {
        if (!mapping.events().isEmpty()) {
            try {
                RunCues cues = new RunCues(Cueing.ofClasses(mapping, List.of()), doubts::add);
                List<Recording> chosen =
                        runs.stream().map(cues::chooseWithTriggers).toList();
                cues.warn();
                return chosen;
            } catch (InputException e) {
                doubts.add(InputException.reason(e));
            }
        }
        return runs.stream().map(run -> RunCues.withTriggers(run, mapping)).toList();
    }
}
