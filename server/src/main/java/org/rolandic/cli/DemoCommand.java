package org.rolandic.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rolandic.api.Settings;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Engine;
import org.rolandic.lsl.Lsl;
import org.rolandic.recording.Playback;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;
import org.rolandic.recording.RunCues;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.simulation.Simulator;
import org.rolandic.store.DataFolder;
import org.rolandic.stream.Marker;
import org.rolandic.stream.Source;
import org.rolandic.support.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "demo",
        description = "Run the whole loop without an amplifier: a simulated subject, or real recordings.",
        footer = "  rolandic demo --no-browser")
final class DemoCommand implements Runnable {
    private static final double RATE = 250;
    private static final double CONTROL = 0.55;

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "Recordings to play instead of the simulated subject.")
    @Nullable
    Path folder;

    @Option(names = "--no-browser", description = "Does not open the console.")
    boolean noBrowser;

    @Mixin
    final ServerOptions server = new ServerOptions();

    @Mixin
    final MappingOptions input = new MappingOptions();

    @Override
    public void run() {
        Settings settings = server.settings();
        // The file describes the lab's amplifier and the person under it, and the demo has neither.
        settings.subject = server.subject;
        input.over(settings.withoutInput());
        DoubleSupplier clock = clock(settings);
        Source source;
        if (folder == null) {
            System.err.println("The subject is simulated. Its accuracy says nothing about real EEG.");
            source = new Simulator(new SimulatedSubject(SimulatedSubject.CAP, RATE, CONTROL, 1), clock);
        } else {
            List<Recording> runs = prepare(settings, input.runs(Recordings.list(folder, MappingOptions::warn)));
            source = new Playback(Recordings.nameOf(folder), runs, false, clock);
        }
        ServerOptions.serve(settings, source, started -> {
            System.err.println("The console is at " + started.url() + ". Ctrl+C stops the demo.");
            if (!noBrowser) {
                browse(started.url() + (settings.token == null ? "" : "/?token=" + settings.token));
            }
        });
    }

    private static DoubleSupplier clock(Settings settings) {
        try {
            Lsl.load(settings.liblsl, true);
            return Lsl::now;
        } catch (InputException e) {
            MappingOptions.warn("the demo runs without its LSL outlets. " + e.getMessage());
            return () -> System.nanoTime() * 1e-9;
        }
    }

    private static List<Recording> prepare(Settings settings, List<Recording> runs) {
        Model model = settings.firstModel(new DataFolder(Path.of(settings.dataDir)))
                .on(runs.get(0).layout(), settings.mapping())
                .model();
        Set<String> markers = runs.stream()
                .flatMap(run -> run.markers().stream())
                .map(marker -> Marker.canonical(marker.label()))
                .collect(Collectors.toCollection(TreeSet::new));
        if (settings.events.isEmpty() && markers.containsAll(List.of("T1", "T2"))) {
            settings.events =
                    Map.of("T1", model.classes().get(0), "T2", model.classes().get(1));
            System.err.println("Taking T1 as " + model.classes().get(0) + " and T2 as "
                    + model.classes().get(1) + ". --events says otherwise.");
        }
        Engine engine = new Engine(model, settings.mapping(), new Engine.Listener() {});
        RunCues cues = new RunCues(engine.cueing(), MappingOptions::warn);
        List<Recording> chosen = runs.stream().map(cues::choose).toList();
        cues.check();
        engine.connect(runs.get(0).layout());
        if (runs.stream().anyMatch(run -> model.sources().contains(run.fingerprint()))) {
            MappingOptions.warn(model.name() + " was trained on these recordings, so its accuracy here flatters it.");
        }
        return chosen;
    }

    private static void browse(String url) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        List<String> command = system.startsWith("windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", url)
                : List.of(system.startsWith("mac") ? "open" : "xdg-open", url);
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            System.err.println("No browser could be started; open that address yourself.");
        }
    }
}
