package org.rolandic.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rolandic.evaluation.Chart;
import org.rolandic.evaluation.Page;
import org.rolandic.support.Text;

/** The figures of what a person's brain did. */
final class BrainSection {
    /** Paler colours for a person with weak effects, so that noise does not look like a pattern. */
    private static final double LEAST_R_SQUARED_LIMIT = 0.3;

    /** The window leaks slow drift into the bin at 1 Hz. */
    private static final int FIRST_BIN = 1;

    private final Page page;

    BrainSection(Page page) {
        this.page = page;
    }

    void rhythms(Rhythms rhythms) {
        List<Integer> labels = IntStream.range(0, rhythms.classes.size())
                .filter(k -> rhythms.trials(k) > 0)
                .boxed()
                .toList();
        if (labels.isEmpty() || rhythms.frequencies().length <= FIRST_BIN) {
            return;
        }
        spectra(rhythms, labels);
        changes(rhythms, labels);
        if (labels.stream().filter(k -> rhythms.trials(k) > 1).count() > 1) {
            contrasts(rhythms, labels);
        }
    }

    private static double[] shown(double[] bins) {
        return Arrays.copyOfRange(bins, FIRST_BIN, bins.length);
    }

    private static List<String> texts(double[] numbers) {
        return DoubleStream.of(numbers).mapToObj(Text::number).toList();
    }

    /** Turns columns of frequencies into rows. */
    private static Chart.Grid grid(String title, List<double[]> columns) {
        return new Chart.Grid(
                title,
                IntStream.range(FIRST_BIN, columns.get(0).length)
                        .mapToObj(
                                bin -> columns.stream().mapToDouble(c -> c[bin]).toArray())
                        .toList());
    }

    private void spectra(Rhythms rhythms, List<Integer> labels) {
        double[] hertz = shown(rhythms.frequencies());
        IntFunction<List<Chart.Line>> lines = c -> labels.stream()
                .map(k -> new Chart.Line(rhythms.classes.get(k), hertz, shown(rhythms.spectrum(k, c))))
                .toList();
        List<Chart.Panel> panels = IntStream.of(rhythms.cap.motor())
                .mapToObj(c -> new Chart.Panel(rhythms.cap.eeg().get(c), lines.apply(c), List.of()))
                .toList();
        page.figure(
                "Spectra",
                new Chart.Lines("Hz", "dB µV²/Hz", List.of(), Double.NaN, panels),
                "From 0.5 s after the cue, in the sound trials: "
                        + Text.list(labels.stream()
                                .map(k -> rhythms.trials(k) + " " + rhythms.classes.get(k))
                                .toList())
                        + (rhythms.averageReference() ? ". Average reference." : ". Reference as recorded."));
    }

    private void changes(Rhythms rhythms, List<Integer> labels) {
        List<String> names = rhythms.cap.names(rhythms.cap.motor());
        List<Chart.Grid> panels = new ArrayList<>();
        for (int k : labels) {
            for (int m = 0; m < names.size(); m++) {
                panels.add(grid(names.get(m) + ", " + rhythms.classes.get(k), rhythms.change(k, m)));
            }
        }
        page.figure(
                "Desynchronisation",
                new Chart.Maps(
                        "Seconds from the cue",
                        texts(Rhythms.TIMES),
                        "Hz",
                        texts(shown(rhythms.frequencies())),
                        new Chart.Colours("%", 100),
                        panels),
                "Power against the two seconds before the cue; blue is less. Imagining a hand lowers it near 10 and 20 Hz on the opposite side.");
    }

    private void contrasts(Rhythms rhythms, List<Integer> labels) {
        Cap cap = rhythms.cap;
        int[] order = cap.frontToBack();
        List<Chart.Grid> grids = new ArrayList<>();
        List<Chart.Head> heads = new ArrayList<>();
        for (int k : labels.size() == 2 ? labels.subList(0, 1) : labels) {
            String title = rhythms.classes.get(k) + " against "
                    + (labels.size() == 2 ? rhythms.classes.get(labels.get(1)) : "the others");
            grids.add(grid(
                    title,
                    IntStream.of(order).mapToObj(c -> rhythms.contrast(k, c)).toList()));
            for (int b = 0; b < Rhythms.BANDS.size(); b++) {
                heads.add(new Chart.Head(Rhythms.BANDS.get(b) + ", " + title, sites(rhythms, k, b)));
            }
        }
        double largest = Stream.concat(
                        grids.stream()
                                .flatMap(g -> g.rows().stream())
                                .flatMap(row -> DoubleStream.of(row).boxed()),
                        heads.stream().flatMap(head -> head.sites().stream()).map(Chart.Site::value))
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(LEAST_R_SQUARED_LIMIT, Math::max);
        Chart.Colours colours = new Chart.Colours("r²", Math.ceil(10 * largest - 1e-9) / 10);
        page.figure(
                "Signed r² by channel and frequency",
                new Chart.Maps("", cap.names(order), "Hz", texts(shown(rhythms.frequencies())), colours, grids),
                "The share of the variance of log power that the class explains; red is more power in the class named first. Control from the motor cortex is narrow in frequency and near C3, Cz or C4. Muscle is broad and at the rim.");
        if (!heads.get(0).sites().isEmpty()) {
            page.figure(
                    "Signed r² on the scalp",
                    new Chart.Scalps(colours, heads),
                    "From above, with the nose at the top. Each dot is an electrode.");
        }
    }

    private static List<Chart.Site> sites(Rhythms rhythms, int label, int band) {
        return IntStream.of(rhythms.cap.where(place -> true))
                .mapToObj(c -> {
                    double[] place = rhythms.cap.electrode(c).onHeadMap();
                    return new Chart.Site(
                            rhythms.cap.eeg().get(c), place[0], place[1], rhythms.bandContrast(label, c)[band]);
                })
                .filter(site -> Double.isFinite(site.value()))
                .toList();
    }

    void responses(Responses responses) {
        if (responses.flashes(true) == 0 || responses.flashes(false) == 0) {
            return;
        }
        double[] times = responses.milliseconds();
        List<Chart.Panel> panels = IntStream.range(0, responses.channels().size())
                .mapToObj(c -> new Chart.Panel(
                        responses.channels().get(c),
                        List.of(
                                new Chart.Line("target", times, responses.mean(true, c)),
                                new Chart.Line("non-target", times, responses.mean(false, c))),
                        List.of()))
                .toList();
        page.figure(
                "Responses to flashes",
                new Chart.Lines("ms from the flash", "µV", List.of(), 0, panels),
                "The mean of " + responses.flashes(true) + " flashes that lit a known target and "
                        + responses.flashes(false) + " that did not. Unfiltered, with the reference as recorded.");
    }

    void alpha(Alpha alpha, boolean simulated) {
        if (alpha.channels().isEmpty()) {
            return;
        }
        OptionalDouble peak = alpha.peak();
        int first = (int) (2 * Alpha.SEGMENT_SECONDS) - 1;
        double[] hertz = Arrays.copyOfRange(Alpha.FREQUENCIES, first, Alpha.FREQUENCIES.length);
        Chart.Panel panel = new Chart.Panel(
                "",
                List.of(new Chart.Line("", hertz, Arrays.copyOfRange(alpha.spectrum(), first, first + hertz.length))),
                List.of(new Chart.Line(
                        "", hertz, Arrays.copyOfRange(alpha.background(), first, first + hertz.length))));
        page.figure(
                "Alpha peak" + (simulated ? ", simulated: " : ": ")
                        + (peak.isPresent() ? Text.number(peak.getAsDouble()) + " Hz" : "none stands out"),
                new Chart.Lines("Hz", "dB µV²/Hz", List.of(), Double.NaN, List.of(panel)),
                "All the EEG at " + Text.list(alpha.channels()) + ", over the background that was fitted to it.");
    }
}
