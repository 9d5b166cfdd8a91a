package org.rolandic.engine;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.rolandic.signal.Band;
import org.rolandic.signal.Periodogram;
import org.rolandic.signal.RowRing;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Electrode;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** One band's power in the newest signal, for neurofeedback. It needs no model. */
final class BandPower {
    private static final int FEWEST_FOR_AVERAGE = 8;

    private BandPower() {}

    /**
     * The mean, over those of the channels that are present and not dropped, of the natural log of their power density
     * in the band. It is empty while a fault of theirs lies in these seconds. Where eight sound channels or
     * more lie behind the frontal rows, which carry blinks, their average is the reference.
     */
    static OptionalDouble of(SignalPath signal, Band band, List<String> wanted, double seconds) {
        List<String> names = signal.montage.names();
        double rate = signal.montage.rate();
        int length = (int) Math.round(seconds * rate);
        List<String> present = wanted.stream()
                .map(Electrode::canonical)
                .filter(names::contains)
                .toList();
        InputException.require(
                !present.isEmpty(), "Feedback needs one of " + Text.list(wanted) + ". " + signal.montage.describe());
        InputException.require(
                band.high() < rate / 2, "A stream of " + Text.number(rate) + " Hz does not hold the band " + band);
        InputException.require(
                seconds * (band.high() - band.low()) >= 1 && length <= signal.keptSamples(),
                "Power at " + band + " needs from " + Text.number(1 / (band.high() - band.low())) + " to "
                        + Text.number(SignalPath.KEPT_SECONDS) + " s of signal, not " + Text.number(seconds));
        Set<String> dropped = signal.dropped();
        int[] channels = present.stream()
                .filter(name -> !dropped.contains(name))
                .mapToInt(names::indexOf)
                .toArray();
        long from = signal.newest() + 1 - length;
        if (from < 0
                || channels.length == 0
                || !signal.qualitySince(channels, from).equals(SignalPath.OK)) {
            return OptionalDouble.empty();
        }
        RowRing recent = signal.recent();
        int[] around = IntStream.range(0, names.size())
                .filter(c -> !dropped.contains(names.get(c))
                        && Electrode.of(names.get(c))
                                .filter(Electrode::nearEyes)
                                .isEmpty())
                .toArray();
        double[] reference = new double[length];
        if (around.length >= FEWEST_FOR_AVERAGE) {
            if (Arrays.stream(around).anyMatch(c -> signal.faultSince(c, from) == Fault.NOISY)) {
                return OptionalDouble.empty();
            }
            Arrays.setAll(reference, t -> Rows.mean(Rows.pick(recent.row(from + t), around)));
        }
        Periodogram periodogram = new Periodogram(length, rate);
        double[] segment = new double[length];
        int first = (int) Math.ceil(band.low() * length / rate - 1e-9);
        int end = Math.max(first + 1, (int) Math.ceil(band.high() * length / rate - 1e-9));
        double sum = 0;
        for (int channel : channels) {
            Arrays.setAll(segment, t -> recent.row(from + t)[channel] - reference[t]);
            periodogram.transform(segment);
            sum += Math.log(IntStream.range(first, end)
                    .mapToDouble(periodogram::density)
                    .average()
                    .orElseThrow());
        }
        return Double.isFinite(sum) ? OptionalDouble.of(sum / channels.length) : OptionalDouble.empty();
    }
}
