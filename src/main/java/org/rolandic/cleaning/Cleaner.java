package org.rolandic.cleaning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * Cleans each sample with a fit to earlier ones. A fit's work is spread over the samples that follow its start, so the
 * same stream is always cleaned in the same way, however fast it comes.
 */
public final class Cleaner {
    private static final double FIRST_FIT_SECONDS = 15;
    private static final double REFIT_SECONDS = 15;
    private static final double MEMORY_SECONDS = 300;
    private static final double LEAST_RATE = 100;

    private record Running(Fit fit, int[] channels, DMatrixRMaj covariance) {}

    private final Clean method;
    private final List<Site> sites;
    private final double rate;
    private final Moments moments;
    private final double kept;
    private Subtractor subtractor;
    private int[] usable;
    private long untilFit;
    private boolean learned;
    private boolean sound = true;
    private @Nullable Running running;
    private List<Component> components = List.of();
    private Removed removed;

    /**
     * A cleaner for a signal that keeps the share {@code kept} of its level from one sample to the next.
     *
     * @throws InputException if the method cannot work on these channels
     */
    public Cleaner(Clean method, List<Site> sites, double rate, double kept) {
        check(method, sites, rate);
        this.method = method;
        this.sites = sites;
        this.rate = rate;
        this.kept = kept;
        moments = new Moments(sites.size(), rate, method == Clean.SOBI ? Sobi.LAG_SECONDS : new double[0]);
        subtractor = new Subtractor(sites, rate, kept);
        usable = IntStream.range(0, sites.size()).toArray();
        untilFit = Math.round(FIRST_FIT_SECONDS * rate);
        removed = Removed.nothing(method, "until " + Text.number(FIRST_FIT_SECONDS) + " s of signal are known");
    }

    private static void check(Clean method, List<Site> sites, double rate) {
        String needs = "`clean: " + method.label() + "` needs ";
        String has = ", but the stream has "
                + Text.list(sites.stream().map(Site::name).toList());
        InputException.require(
                rate >= LEAST_RATE,
                needs + Text.number(LEAST_RATE) + " Hz or more, but the stream has " + Text.number(rate) + " Hz");
        InputException.require(
                method != Clean.EOG || EyeRegression.references(sites).length > 0,
                needs + "an EOG channel or one of " + Text.list(EyeRegression.STAND_INS) + has);
        InputException.require(
                method != Clean.SOBI
                        || (sites.size() >= Sobi.FEWEST_CHANNELS
                                && sites.stream().anyMatch(site -> site.atEyes() || site.atRim())),
                needs + Sobi.FEWEST_CHANNELS + " channels, with one at the eyes or at the rim of the cap" + has);
    }

    public boolean suits(Clean other, List<Site> otherSites, double otherRate) {
        return method == other && sites.equals(otherSites) && rate == otherRate;
    }

    /** Goes on with its fit in a new stream, whose level starts at zero. */
    public Cleaner reconnect() {
        subtractor = new Subtractor(sites, rate, kept);
        return this;
    }

    /** Reads and changes only the channels with these indices from now on. */
    public void use(int[] channels) {
        if (Arrays.equals(channels, usable)) {
            return;
        }
        boolean lost = IntStream.of(usable).anyMatch(c -> Arrays.binarySearch(channels, c) < 0);
        boolean regained = IntStream.of(channels).anyMatch(c -> Arrays.binarySearch(usable, c) < 0);
        usable = channels;
        running = null;
        if (lost) {
            components = List.of();
            removed = Removed.nothing(method, "until it is fitted without the faulty channels");
        }
        // The sums of a channel that is back hold its fault.
        if (regained) {
            moments.fade(0);
            learned = false;
            untilFit = Math.round(FIRST_FIT_SECONDS * rate);
        } else if (learned) {
            untilFit = 1;
        }
    }

    /**
     * Takes one sample of all sites, and cleans {@code row}, which holds the first of them. A sample that is not sound
     * is neither learned nor cleaned, since the filters would spread its fault to every channel.
     */
    public void apply(double[] read, boolean nowSound, double[] row) {
        sound = nowSound;
        subtractor.apply(sound ? components : List.of(), read, row);
        moments.push(read, sound);
        if (running != null) {
            if (running.fit().advance(rate)) {
                adopt(running);
            }
        } else if (sound && usable.length > 0 && --untilFit <= 0) {
            begin();
        }
    }

    private void begin() {
        List<Site> used = IntStream.of(usable).mapToObj(sites::get).toList();
        Moments.Covariances covariances = moments.of(usable);
        running = new Running(
                method == Clean.SOBI ? new Sobi(used, covariances) : new EyeRegression(used, covariances),
                usable,
                covariances.broad());
        moments.fade(Math.exp(-REFIT_SECONDS / MEMORY_SECONDS));
        learned = true;
        untilFit = Math.round(REFIT_SECONDS * rate);
    }

    private void adopt(Running done) {
        List<Component> found = done.fit().artefacts().stream()
                .filter(component -> Rows.finite(component.filter()) && Rows.finite(component.pattern()))
                .toList();
        components = found.stream()
                .map(component -> component.among(sites.size(), done.channels()))
                .toList();
        removed = found.isEmpty() && method == Clean.EOG
                ? Removed.nothing(method, "while the channels at the eyes are faulty")
                : Removed.of(
                        method,
                        found.stream()
                                .map(component -> describe(component, done))
                                .sorted(Comparator.comparing(Removed.Source::origin)
                                        .thenComparingDouble(source -> -source.share()))
                                .toList());
        running = null;
    }

    private Removed.Source describe(Component component, Running done) {
        int peak = Component.peak(component.pattern());
        double power =
                Math.pow(component.pattern()[peak], 2) * Matrices.quadratic(component.filter(), done.covariance());
        return new Removed.Source(
                component.origin(),
                sites.get(done.channels()[peak]).name(),
                Math.min(1, power / done.covariance().get(peak, peak)));
    }

    public Removed removed() {
        return sound ? removed : Removed.nothing(method, "just after a gap or a channel's fault");
    }
}
