package org.rolandic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.rolandic.evaluation.Benchmark;
import org.rolandic.evaluation.BenchmarkFile;
import org.rolandic.evaluation.Report;
import org.rolandic.evaluation.ResultsCsv;
import org.rolandic.recording.Recordings;
import org.rolandic.support.AtomicFile;
import org.rolandic.support.Yaml;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "benchmark",
        description = "Compare methods across data sets, with statistics and a report.",
        footer = "  rolandic benchmark config/benchmarks/opti.yaml --data ~/eegmmidb")
final class BenchmarkCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The YAML list of data sets, methods and protocols.")
    Path file = Path.of("");

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the file's folders are; the current folder by default.")
    Path data = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Gets results.csv and report.html, and what a stopped run resumes from; ./benchmark-results by default.")
    Path out = Path.of("benchmark-results");

    @Override
    public Integer call() {
        BenchmarkFile plan = Yaml.read(file, BenchmarkFile.class);
        Benchmark benchmark = new Benchmark(plan, data, out, System.err::println);
        List<Benchmark.Row> rows = benchmark.run();
        AtomicFile.write(out.resolve("results.csv"), ResultsCsv.of(rows).getBytes(UTF_8));
        AtomicFile.write(
                out.resolve("report.html"),
                Report.of(Recordings.nameOf(file), plan.score(), rows, benchmark.failures())
                        .getBytes(UTF_8));
        System.out.println("Wrote " + out.resolve("results.csv") + " and " + out.resolve("report.html"));
        benchmark.failures().forEach(failure -> System.err.println("Failed: " + failure));
        return benchmark.failures().isEmpty() ? 0 : 1;
    }
}
