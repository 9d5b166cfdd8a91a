package org.rolandic.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Montage;
import org.rolandic.stream.SampleClock;

/** The newest seconds of a stream in microvolts, on the engine's clock. It is all that a report keeps of the signal. */
final class Tape {
    private static final double LEAST_SECONDS = 30;
    private static final double MOST_SECONDS = 130;
    private static final double MOST_VALUES = 1 << 23;
    private static final double LONGEST_GAP_SECONDS = 0.1;

    private record Request(double time, double seconds, Consumer<Stretch> reader) {}

    final Cap cap;
    private final SampleClock clock;
    private final int[] sources;
    private final double[] microvolts;
    private final float[][] rings;
    private final int capacity;
    private final Queue<Request> requests =
            new PriorityQueue<>(Comparator.comparingDouble(request -> request.time() + request.seconds()));
    private long count;

    Tape(Layout layout, Mapping mapping) {
        Montage montage = Montage.of(layout, mapping);
        List<Channel> channels = layout.channels();
        List<String> labels = mapping.channels().isEmpty() ? layout.labels() : mapping.channels();
        List<String> eog = new ArrayList<>();
        IntStream.Builder places = IntStream.builder();
        IntStream.of(montage.sources()).forEach(places);
        for (int c = 0; c < labels.size(); c++) {
            String described = labels.get(c) + " " + channels.get(c).type();
            if (described.toUpperCase(Locale.ROOT).contains("EOG")) {
                eog.add(labels.get(c));
                places.add(c);
            }
        }
        cap = new Cap(montage.rate(), montage.names(), eog);
        clock = new SampleClock(cap.rate());
        sources = places.build().toArray();
        microvolts = IntStream.of(sources)
                .mapToDouble(c -> channels.get(c).microvolts())
                .toArray();
        double affordable = MOST_VALUES / cap.rate() / sources.length;
        capacity = 1 + cap.samples(Math.max(LEAST_SECONDS, Math.min(MOST_SECONDS, affordable)));
        rings = new float[sources.length][capacity];
    }

    void add(double time, double[] sample) {
        clock.advance(time);
        int at = (int) (count++ % capacity);
        for (int c = 0; c < sources.length; c++) {
            rings[c][at] = (float) (sample[sources[c]] * microvolts[c]);
        }
        while (!requests.isEmpty() && requests.peek().time() + requests.peek().seconds() <= clock.time()) {
            serve(requests.remove());
        }
    }

    /** Shows the signal around a time, once the seconds after it have come. A time out of reach shows nothing. */
    void around(double time, double seconds, Consumer<Stretch> reader) {
        requests.add(new Request(time, seconds, reader));
    }

    /** Ends the stream, and shows what there is of the stretches that were still awaited. */
    void finish() {
        while (!requests.isEmpty()) {
            serve(requests.remove());
        }
    }

    private void serve(Request request) {
        // The clock forgets the start of a long trial.
        double late = Math.max(0, Math.min(request.seconds(), clock.time() - request.time()) - LEAST_SECONDS);
        long zero = clock.sampleAt(request.time() + late) - cap.samples(late);
        if (zero >= 0 && request.time() <= clock.time()) {
            request.reader().accept(new Stretch(zero));
        }
    }

    long count() {
        return count;
    }

    double lostSeconds() {
        return (double) clock.lostSamples() / cap.rate();
    }

    /** The stretch whose sample -1 is the newest. */
    Stretch past() {
        return new Stretch(count);
    }

    /** A view of the tape, whose samples count from some event. It is valid until the next sample is added. */
    final class Stretch {
        private final long zero;

        private Stretch(long zero) {
            this.zero = zero;
        }

        /** Whether these samples are all there, with no gap among them. */
        boolean holds(int from, int length) {
            long first = zero + from;
            long last = first + length - 1;
            return first >= Math.max(0, count - capacity)
                    && last < count
                    && Math.abs(clock.timeOf(last) - clock.timeOf(first) - (length - 1) / cap.rate())
                            < LONGEST_GAP_SECONDS + 0.02 * length / cap.rate();
        }

        double[] read(int channel, int from, int length) {
            double[] values = new double[length];
            float[] ring = rings[channel];
            for (int i = 0, at = (int) ((zero + from) % capacity); i < length; i++, at++) {
                values[i] = ring[at < capacity ? at : at - capacity];
            }
            return values;
        }
    }
}
