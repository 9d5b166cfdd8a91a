package org.rolandic.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.cleaning.Clean;
import org.rolandic.cleaning.Cleaner;
import org.rolandic.cleaning.Removed;
import org.rolandic.cleaning.Site;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Montage;

/** Feeds a {@link Cleaner} with the EEG and the EOG of one stream, and keeps broken channels away from it. */
final class Cleaning {
    private static final double SETTLE_SECONDS = 0.5;

    /** A stream's EEG channels, followed by its EOG channels. */
    record Input(Montage montage, List<Site> sites) {
        static Input of(Layout layout, Mapping mapping, Montage eeg) {
            List<Channel> channels = mapping.channels().isEmpty()
                    ? layout.channels()
                    : mapping.channels().stream().map(Channel::eeg).toList();
            int[] eog = IntStream.range(0, channels.size())
                    .filter(c -> (channels.get(c).label() + " "
                                    + channels.get(c).type())
                            .toUpperCase(Locale.ROOT)
                            .contains("EOG"))
                    .toArray();
            List<Site> sites = new ArrayList<>();
            eeg.names().forEach(name -> sites.add(new Site(name, false)));
            Arrays.stream(eog).forEach(c -> sites.add(new Site(channels.get(c).label(), true)));
            return new Input(
                    new Montage(
                            eeg.rate(),
                            sites.stream().map(Site::name).toList(),
                            IntStream.concat(Arrays.stream(eeg.sources()), Arrays.stream(eog))
                                    .toArray(),
                            Rows.concat(
                                    eeg.microvolts(),
                                    Arrays.stream(eog)
                                            .mapToDouble(c ->
                                                    layout.channels().get(c).microvolts())
                                            .toArray()),
                            eeg.repeated(),
                            eeg.trigger()),
                    sites);
        }
    }

    final Clean method;

    private final Conditioner conditioner;
    private final QualityMonitor monitor;
    private final Cleaner cleaner;
    private final double[] read;
    private final boolean[] broken;
    private final long settling;
    private long count;
    private long soundFrom;

    /** It goes on with what an earlier one has fitted, if that had the same channels. */
    Cleaning(Clean method, Input input, @Nullable Cleaning earlier) {
        this.method = method;
        double rate = input.montage().rate();
        int channels = input.sites().size();
        conditioner = new Conditioner(input.montage());
        cleaner = earlier != null && earlier.cleaner.suits(method, input.sites(), rate)
                ? earlier.cleaner.reconnect()
                : new Cleaner(method, input.sites(), rate, conditioner.kept);
        monitor = new QualityMonitor(channels, rate);
        read = new double[channels];
        broken = new boolean[channels];
        settling = Math.round(SETTLE_SECONDS * rate);
        soundFrom = settling;
        useUnbroken();
    }

    void bridgeGap() {
        conditioner.bridgeGap();
        soundFrom = count + settling;
    }

    /** Cleans the conditioned row of one sample. */
    void apply(Chunk chunk, int index, double[] row) {
        if (conditioner.apply(chunk, index, read)) {
            monitor.inspect(count, conditioner);
        }
        monitor.push(count, read);
        boolean changed = false;
        for (int c = 0; c < broken.length; c++) {
            Fault fault = monitor.since(c, count);
            boolean faulty = fault != null && fault != Fault.BLINK && fault != Fault.MUSCLE;
            boolean nowBroken = monitor.dropped(c) && (faulty || broken[c]);
            changed |= nowBroken != broken[c];
            broken[c] = nowBroken;
            soundFrom = faulty && !nowBroken ? count + settling : soundFrom;
        }
        if (changed) {
            useUnbroken();
        }
        cleaner.apply(read, count++ >= soundFrom, row);
    }

    private void useUnbroken() {
        cleaner.use(IntStream.range(0, broken.length).filter(c -> !broken[c]).toArray());
    }

    Removed removed() {
        return cleaner.removed();
    }
}
