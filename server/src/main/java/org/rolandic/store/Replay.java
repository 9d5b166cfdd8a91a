package org.rolandic.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Decision;
import org.rolandic.engine.Engine;
import org.rolandic.engine.Selection;
import org.rolandic.engine.TrialResult;
import org.rolandic.engine.Window;
import org.rolandic.paradigm.Conductor;
import org.rolandic.paradigm.Point;
import org.rolandic.paradigm.RunState;
import org.rolandic.protocol.Message;
import org.rolandic.protocol.Messages;
import org.rolandic.recording.XdfEncoder;
import org.rolandic.recording.XdfParser;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Marker;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;

/** Runs a recorded session through a new engine and its paradigms, and compares all that comes out with the record. */
public final class Replay {
    /**
     * The comparison.
     *
     * @param different windows in which any probability or the time differs, however little
     * @param unmatched windows that only the file, or only the replay, has
     * @param screens the states of runs, the selections and the places of the cursor that were compared
     */
    public record Result(
            long windows,
            long different,
            long unmatched,
            double largestDifference,
            int trials,
            int swaps,
            long screens,
            long differentScreens,
            List<String> warnings) {}

    /** Pairs what was recorded with what the replay gives, whichever comes first. */
    private static final class Pairs<T> {
        final Queue<T> recorded = new ArrayDeque<>();
        final Queue<T> replayed = new ArrayDeque<>();
        long compared;
        long different;

        void compare(BiPredicate<T, T> same) {
            while (!recorded.isEmpty() && !replayed.isEmpty()) {
                compared++;
                different += same.test(recorded.remove(), replayed.remove()) ? 0 : 1;
            }
        }

        long unmatched() {
            return (long) recorded.size() + replayed.size();
        }
    }

    private final Map<Integer, StreamHeader> headers = new HashMap<>();
    private final Pairs<double[]> windows = new Pairs<>();
    private final Pairs<double[]> cursors = new Pairs<>();
    private final Pairs<Message> states = new Pairs<>();
    private final Engine.Listener follower;
    private final XdfParser.Visitor reader;
    private @Nullable Conductor conductor;
    private Chunk chunk = new Chunk(1, 1);
    private boolean ownMarkerNext;
    private double largest;
    private int trials;
    private int swaps;

    private Replay(Engine.Listener follower, XdfParser.Visitor reader) {
        this.follower = follower;
        this.reader = reader;
    }

    public static Result of(Path file) {
        return of(file, new Engine.Listener() {}, new XdfParser.Visitor() {
            @Override
            public void stream(int id, StreamHeader header) {}

            @Override
            public void numbers(int id, double time, double[] values) {}

            @Override
            public void texts(int id, double time, String[] values) {}
        });
    }

    /** The reader gets each of the file's entries first, and the follower the windows, cues, trials and decisions. */
    public static Result of(Path file, Engine.Listener follower, XdfParser.Visitor reader) {
        Replay replay = new Replay(follower, reader);
        List<String> warnings = XdfParser.parse(file, replay.new Steps());
        InputException.require(
                replay.conductor != null,
                file + " is not a session that Rolandic recorded. `rolandic evaluate` scores other recordings");
        replay.compare();
        return new Result(
                replay.windows.compared,
                replay.windows.different,
                replay.windows.unmatched(),
                replay.largest,
                replay.trials,
                replay.swaps,
                replay.states.compared + replay.cursors.compared,
                // The results of a step are written before it, so a file that was cut off may end with one state more.
                replay.states.different + replay.cursors.different + Math.max(0, replay.states.unmatched() - 1),
                warnings);
    }

    private void compare() {
        windows.compare((was, is) -> {
            for (int k = 1; k < Math.min(was.length, is.length); k++) {
                largest = Math.max(largest, Math.abs(was[k] - is[k]));
            }
            return Arrays.equals(was, is);
        });
        cursors.compare(Arrays::equals);
        states.compare(Message::equals);
    }

    private void journal(Command command, String modelJson, double time) {
        ownMarkerNext = command instanceof Command.Stimulus;
        if (command instanceof Command.Begin begin) {
            conductor = begin.conductor(Model.parse(begin.model(), modelJson.getBytes(UTF_8)), new Outputs());
        } else if (conductor != null && command instanceof Command.Use use) {
            conductor.use(Model.parse(use.model(), modelJson.getBytes(UTF_8)), time);
            swaps++;
        } else if (conductor != null) {
            command.apply(conductor, time);
        }
    }

    private static Message event(String json) {
        try {
            return Messages.decode(json);
        } catch (IllegalArgumentException e) {
            throw new InputException("The session's events are damaged: " + e.getMessage(), e);
        }
    }

    private final class Steps implements XdfParser.Visitor {
        @Override
        public void stream(int id, StreamHeader header) {
            reader.stream(id, header);
            headers.put(id, header);
            if (conductor != null && header.note().equals(XdfEncoder.SESSION_NOTE)) {
                chunk = new Chunk(header.channels().size(), 1);
                try {
                    conductor.engine().connect(header.layout());
                } catch (InputException unsuitable) {
                    // The live engine refused it too, and waited for another model.
                }
            }
        }

        @Override
        public void numbers(int id, double time, double[] values) {
            reader.numbers(id, time, values);
            StreamHeader header = requireNonNull(headers.get(id));
            if (header.type().equals(Recorder.PROBABILITIES_TYPE)) {
                windows.recorded.add(Rows.concat(new double[] {time}, values));
            } else if (header.type().equals(Recorder.CURSOR_TYPE)) {
                cursors.recorded.add(Rows.concat(new double[] {time}, values));
            } else if (conductor != null && header.note().equals(XdfEncoder.SESSION_NOTE)) {
                chunk.clear();
                chunk.add(time, values);
                conductor.engine().push(chunk);
            }
            compare();
        }

        @Override
        public void texts(int id, double time, String[] values) {
            reader.texts(id, time, values);
            String type = requireNonNull(headers.get(id)).type();
            if (type.equals(Recorder.JOURNAL_TYPE) && values.length == 3) {
                journal(Command.parse(values[0]), values[2], time);
            } else if (type.equals(Recorder.EVENTS_TYPE)) {
                Message event = event(values[0]);
                if (event instanceof Message.Run
                        || (event instanceof Message.Selection selection && selection.voided() == null)) {
                    states.recorded.add(event);
                }
            } else if (conductor != null && type.equals(Recorder.MARKERS_TYPE)) {
                if (!ownMarkerNext) {
                    conductor.mark(new Marker(time, values[0]));
                }
                ownMarkerNext = false;
            }
        }
    }

    private final class Outputs implements Conductor.Listener {
        @Override
        public void window(Window window) {
            windows.replayed.add(DoubleStream.concat(
                            DoubleStream.of(window.time()),
                            IntStream.range(0, window.model().classes().size()).mapToDouble(window::probability))
                    .toArray());
            follower.window(window);
        }

        @Override
        public void cue(@Nullable String label) {
            follower.cue(label);
        }

        @Override
        public void trial(TrialResult trial) {
            trials++;
            follower.trial(trial);
        }

        @Override
        public void decision(Decision decision) {
            follower.decision(decision);
        }

        @Override
        public void run(RunState state) {
            replayed(Events.of(state));
        }

        @Override
        public void selection(Selection selection) {
            replayed(Events.of(selection));
            follower.selection(selection);
        }

        /** Through JSON, as the recorded one came. */
        private void replayed(Message message) {
            states.replayed.add(event(new String(Messages.encode(message), UTF_8)));
        }

        @Override
        public void cursor(double time, Point place) {
            cursors.replayed.add(new double[] {time, place.x(), place.y()});
        }
    }
}
