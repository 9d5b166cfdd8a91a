package org.rolandic.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rolandic.Needs;
import org.rolandic.Rig;
import org.rolandic.decoding.Pipeline;
import org.rolandic.recording.Recording;
import org.rolandic.recording.XdfEncoder;
import org.rolandic.simulation.SimulatedRun;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.AtomicFile;
import org.rolandic.support.Json;
import org.rolandic.support.Yaml;

class BenchmarkTest {
    private static final List<String> CAP_2A =
            List.of("Fz FC3 FC1 FCz FC2 FC4 C5 C3 C1 Cz C2 C4 C6 CP3 CP1 CPz CP2 CP4 P1 Pz P2 POz".split(" "));

    @TempDir
    Path folder;

    /** Writes a simulated run as XDF, which is recognised by its content whatever its name. */
    private Recording write(
            String name, List<String> cap, List<String> classes, int trials, UnaryOperator<String> marker)
            throws IOException {
        Recording run = SimulatedRun.of(new SimulatedSubject(cap, 100, 0.7, 1), classes, trials, name.hashCode());
        ByteBuffer out = XdfEncoder.buffer(1 << 23);
        XdfEncoder.fileHeader(out);
        XdfEncoder.streamHeader(
                out,
                1,
                StreamHeader.of(
                        "Cap", "EEG", 100, SampleFormat.FLOAT32, run.layout().channels()));
        XdfEncoder.streamHeader(
                out, 2, StreamHeader.of("Cues", "Markers", 0, SampleFormat.STRING, List.of(Channel.eeg(""))));
        Chunk chunk = new Chunk(cap.size(), run.samples().size());
        double[] sample = new double[cap.size()];
        for (int i = 0; i < run.samples().size(); i++) {
            run.samples().get(i, sample);
            chunk.add(run.samples().time(i), sample);
        }
        XdfEncoder.numbers(out, 1, chunk, SampleFormat.FLOAT32);
        run.markers()
                .forEach(cue -> XdfEncoder.texts(
                        out, 2, cue.time(), marker.apply(cue.label()).getBytes(UTF_8)));
        AtomicFile.write(folder.resolve(name), Arrays.copyOf(out.array(), out.position()));
        return run;
    }

    private List<Benchmark.Row> run(Path file) {
        Benchmark benchmark =
                new Benchmark(Yaml.read(file, BenchmarkFile.class), folder, folder.resolve("out"), step -> {});
        List<Benchmark.Row> rows = benchmark.run();
        assertThat(benchmark.failures()).isEmpty();
        return rows;
    }

    @Test
    @Tag("long")
    void runsEveryProtocolResumesAndKeepsNamesAsText() throws IOException {
        for (String name : List.of("=A/1.xdf", "=A/2.xdf", "B&b/1.xdf", "B&b/2.xdf", "C,c/1.xdf", "C,c/2.xdf")) {
            write(name, List.of("C3", "Cz", "C4"), Rig.LEFT_RIGHT, 16, label -> label);
        }
        Path file = Files.writeString(folder.resolve("b.yaml"), """
                datasets: [{name: "<i>set", sessions: ["*/1.xdf", "*/2.xdf"], events: {left: left, right: right}}]
                methods: [adaptive]
                pipelines: {own: {method: csp-lda, trials: own}}
                protocols: [live, across-subjects, learning-curve, within-session, across-sessions, live-sessions]
                calibration: [0, 12]
                """);
        List<Benchmark.Row> rows = run(file);
        assertThat(rows).hasSize(3 * 2 * 7).allMatch(row -> {
            boolean untaught = row.method().equals("own")
                    && row.calibration() == 0
                    && Set.of(Protocol.ACROSS_SUBJECTS, Protocol.LEARNING_CURVE).contains(row.protocol());
            return untaught ? row.scores().accuracy() == 0.5 : row.scores().accuracy() > 0.7;
        });

        assertThat(rows)
                .allMatch(row -> (row.tally() == null)
                        == Set.of(Protocol.LEARNING_CURVE, Protocol.WITHIN_SESSION)
                                .contains(row.protocol()));
        assertThat(rows)
                .filteredOn(row -> row.method().equals("adaptive") && row.protocol() == Protocol.LIVE)
                .hasSize(3)
                .allMatch(row -> row.tally().scores().windowAccuracy() > 0.7
                        && row.tally().decided() > 0);
        assertThat(ResultsCsv.of(rows)).contains(",window_accuracy,decided,right,", ",false,,,,,,,\n");

        File[] jobs = folder.resolve("out/jobs").toFile().listFiles();
        Files.writeString(jobs[0].toPath(), "{");
        assertThat(jobs[1].setLastModified(1000)).isTrue();
        assertThat(run(file)).isEqualTo(rows);
        assertThat(jobs[1].lastModified()).isEqualTo(1000);

        assertThat(ResultsCsv.of(rows)).contains(",'=A,", ",\"C,c\",").hasLineCount(43);
        assertThat(Report.of("t", BenchmarkFile.Score.ACCURACY, rows, List.of()))
                .contains(
                        "&lt;i&gt;set",
                        "B&amp;b",
                        "Scores by subject",
                        "Learning curves",
                        "Forest plot",
                        "Ranking matrix")
                .doesNotContain("<i>", "src=", "href=");
    }

    @Test
    void eachEarlierSessionIsATaskOfItsOwn() {
        List<String> cap = List.of("C3", "Cz", "C4");
        List<Folder> days = Stream.of(1, 2, 3)
                .map(seed -> Rig.folder(cap, Rig.LEFT_RIGHT, 8, seed))
                .toList();
        BenchmarkFile plan = Yaml.read(Needs.root().resolve("config/benchmarks/quick.yaml"), BenchmarkFile.class);
        Function<String, JsonNode> beforeThird = method -> assertDoesNotThrow(() -> Json.MAPPER.readTree(
                new SubjectRun(plan, Pipeline.named(method).on(cap), Rig.LEFT_RIGHT, null, null, days, notice -> {})
                        .before(2)
                        .toJson()));
        assertThat(beforeThird.apply("multitask-linear").at("/decoder/heads/0/prior/tasks"))
                .hasSize(2);
        assertThat(beforeThird.apply("csp-lda").at("/decoder/pooled")).hasSize(16);
    }

    @Test
    @Tag("long")
    void theCompetitionFileRunsOnItsLayoutWithWithheldLabels() throws IOException {
        List<String> classes = List.of("left", "right", "feet", "tongue");
        write("A01T.gdf", CAP_2A, classes, 32, label -> String.valueOf(769 + classes.indexOf(label)));
        Recording second = write("A01E.gdf", CAP_2A, classes, 32, label -> "783");
        Path labels = Files.createDirectory(folder.resolve("true_labels")).resolve("A01E.mat");
        Needs.python(
                "write_labels",
                labels.toString(),
                second.markers().stream()
                        .map(cue -> 1 + classes.indexOf(cue.label()))
                        .toList());
        assertThat(run(Needs.root().resolve("config/benchmarks/divergence.yaml")))
                .hasSize(4)
                .allMatch(row -> row.scores().trials() == 32 && row.scores().accuracy() > 0.6);
    }

    @Test
    void everyShippedBenchmarkFileIsValid() {
        assertThat(Needs.root().resolve("config/benchmarks").toFile().listFiles())
                .isNotEmpty()
                .allMatch(file -> Yaml.read(file.toPath(), BenchmarkFile.class)
                                .named(folder, warning -> fail(warning))
                                .size()
                        > 1);
    }
}
