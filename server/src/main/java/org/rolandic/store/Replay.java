package org.rolandic.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Engine;
import org.rolandic.engine.TrialResult;
import org.rolandic.engine.Window;
import org.rolandic.recording.XdfEncoder;
import org.rolandic.recording.XdfParser;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Marker;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;

/** Runs a recorded session through a new engine, and compares each probability with the recorded one. */
public final class Replay {
    /**
     * The comparison.
     *
     * @param different windows in which any probability or the time differs, however little
     * @param unmatched windows that only the file, or only the replay, has
     */
    public record Result(
            long windows,
            long different,
            long unmatched,
            double largestDifference,
            int trials,
            int swaps,
            List<String> warnings) {}

    private final Map<Integer, StreamHeader> headers = new HashMap<>();
    private final Queue<double[]> recorded = new ArrayDeque<>();
    private final Queue<double[]> replayed = new ArrayDeque<>();
    private @Nullable Engine engine;
    private Chunk chunk = new Chunk(1, 1);
    private long windows;
    private long different;
    private double largest;
    private int trials;
    private int swaps;

    private Replay() {}

    public static Result of(Path file) {
        Replay replay = new Replay();
        List<String> warnings = XdfParser.parse(file, replay.new Steps());
        InputException.require(
                replay.engine != null,
                file + " is not a session that Rolandic recorded. `rolandic evaluate` scores other recordings");
        return new Result(
                replay.windows,
                replay.different,
                (long) replay.recorded.size() + replay.replayed.size(),
                replay.largest,
                replay.trials,
                replay.swaps,
                warnings);
    }

    private void compare() {
        while (!recorded.isEmpty() && !replayed.isEmpty()) {
            double[] was = recorded.remove();
            double[] is = replayed.remove();
            windows++;
            different += Arrays.equals(was, is) ? 0 : 1;
            for (int k = 1; k < Math.min(was.length, is.length); k++) {
                largest = Math.max(largest, Math.abs(was[k] - is[k]));
            }
        }
    }

    private void journal(String commandJson, String modelJson) {
        Command command;
        try {
            JsonNode tree = Json.MAPPER.readTree(commandJson);
            InputException.require(
                    tree.path("version").asInt(Command.Begin.VERSION) == Command.Begin.VERSION,
                    "The session has format version " + tree.path("version") + ". Update Rolandic");
            command = Json.MAPPER.treeToValue(tree, Command.class);
        } catch (JsonProcessingException e) {
            throw new InputException("The session's journal is damaged: " + e.getOriginalMessage(), e);
        }
        if (command instanceof Command.Begin begin) {
            engine = begin.engine(Model.parse(begin.model(), modelJson.getBytes(UTF_8)), new Outputs());
        } else if (engine != null && command instanceof Command.Use use) {
            engine.use(Model.parse(use.model(), modelJson.getBytes(UTF_8)));
            swaps++;
        } else if (engine != null) {
            command.apply(engine);
        }
    }

    private final class Steps implements XdfParser.Visitor {
        @Override
        public void stream(int id, StreamHeader header) {
            headers.put(id, header);
            if (engine != null && header.note().equals(XdfEncoder.SESSION_NOTE)) {
                chunk = new Chunk(header.channels().size(), 1);
                try {
                    engine.connect(header.layout());
                } catch (InputException unsuitable) {
                    // The live engine refused it too, and waited for another model.
                }
            }
        }

        @Override
        public void numbers(int id, double time, double[] values) {
            StreamHeader header = requireNonNull(headers.get(id));
            if (header.type().equals(Recorder.PROBABILITIES_TYPE)) {
                recorded.add(Rows.concat(new double[] {time}, values));
            } else if (engine != null && header.note().equals(XdfEncoder.SESSION_NOTE)) {
                chunk.clear();
                chunk.add(time, values);
                engine.push(chunk);
            }
            compare();
        }

        @Override
        public void texts(int id, double time, String[] values) {
            String type = requireNonNull(headers.get(id)).type();
            if (type.equals(Recorder.JOURNAL_TYPE) && values.length == 3) {
                journal(values[0], values[2]);
            } else if (engine != null && type.equals(Recorder.MARKERS_TYPE)) {
                engine.mark(new Marker(time, values[0]));
            }
        }
    }

    private final class Outputs implements Engine.Listener {
        @Override
        public void window(Window window) {
            replayed.add(DoubleStream.concat(
                            DoubleStream.of(window.time()),
                            IntStream.range(0, window.model().classes().size()).mapToDouble(window::probability))
                    .toArray());
        }

        @Override
        public void trial(TrialResult trial) {
            trials++;
        }
    }
}
