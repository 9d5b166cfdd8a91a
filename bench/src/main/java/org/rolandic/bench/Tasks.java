package org.rolandic.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.rolandic.decoding.Methods;
import org.rolandic.decoding.Pipeline;
import org.rolandic.evaluation.Folder;
import org.rolandic.evaluation.Training;
import org.rolandic.lsl.Lsl;
import org.rolandic.lsl.LslSource;
import org.rolandic.lsl.Outlet;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Marker;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.Source;
import org.rolandic.stream.StreamHeader;

/** What the benchmark script needs from Java besides JMH. Each prints one number. */
public final class Tasks {
    private Tasks() {}

    public static void main(String[] args) {
        int count = Integer.parseInt(args[1]);
        switch (args[0]) {
            case "model" -> {
                Fixtures.modelOfAllChannels(count).save(Path.of(args[2]));
                System.out.println(count);
            }
            case "train" -> System.out.println(trainSeconds(count));
            default -> System.out.println(bytesPerPull(count));
        }
    }

    /** Each subject has three runs of 15 trials on 64 channels, which are made while it is timed, in place of reading. */
    private static double trainSeconds(int subjects) {
        List<Folder> folders = IntStream.range(0, subjects)
                .mapToObj(seed -> Fixtures.subject(Fixtures.cap(64), 3, 15, 10L * seed))
                .toList();
        Pipeline pipeline = Pipeline.named(Methods.DEFAULT);
        long start = System.nanoTime();
        Training.read(pipeline, folders, step -> {});
        Training.train(pipeline, folders, "Simulated.");
        return (System.nanoTime() - start) * 1e-9;
    }

    /** What the engine's thread allocates to take one chunk from LSL. */
    private static double bytesPerPull(int pulls) {
        Lsl.load(null, true);
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        StreamHeader header = StreamHeader.of(
                "Allocation",
                "EEG",
                500,
                SampleFormat.FLOAT32,
                Fixtures.cap(64).stream().map(Channel::eeg).toList());
        Chunk chunk = new Chunk(64, 20);
        Source.Sink sink = new Source.Sink() {
            @Override
            public void connected(StreamHeader connected) {}

            @Override
            public void samples(Chunk pulled) {}

            @Override
            public void marker(Marker marker) {}
        };
        long bytes = 0;
        try (Outlet outlet = new Outlet(header);
                Source source = new LslSource(header.name(), null)) {
            while (!outlet.hasConsumers()) {
                source.poll(0.05, sink);
            }
            for (int pull = -pulls; pull < pulls; pull++) {
                for (chunk.clear(); !chunk.full(); ) {
                    chunk.add(Lsl.now(), new double[64]);
                }
                outlet.push(chunk);
                long before = threads.getCurrentThreadAllocatedBytes();
                source.poll(0.05, sink);
                bytes += pull < 0 ? 0 : threads.getCurrentThreadAllocatedBytes() - before;
            }
        }
        return (double) bytes / pulls;
    }
}
