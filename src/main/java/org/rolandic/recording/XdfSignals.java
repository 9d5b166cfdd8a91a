package org.rolandic.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.SampleClock;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Chooses the EEG among the streams of an XDF file. An amplifier that restarted has several, one after another. */
final class XdfSignals {
    private static final double RATE_TOLERANCE = 0.15;
    private static final double ENOUGH_SECONDS = 10;

    private XdfSignals() {}

    /** The streams of one amplifier, in the order in which they ran. */
    static List<XdfTrack> choose(List<XdfTrack> tracks, @Nullable String wanted, FileInput in) {
        List<StreamHeader> headers = tracks.stream().map(track -> track.header).toList();
        List<XdfTrack> filled = tracks.stream()
                .filter(track -> track.samples.size() > 0)
                .filter(track -> wanted == null || track.header.answersTo(wanted))
                .toList();
        List<XdfTrack> session = filled.stream().filter(XdfTrack::ofSession).toList();
        if (!session.isEmpty()) {
            return session;
        }
        List<XdfTrack> typed =
                filled.stream().filter(track -> track.header.typedEeg()).toList();
        List<XdfTrack> regular =
                filled.stream().filter(track -> track.header.rate() > 0).toList();
        List<List<XdfTrack>> amplifiers =
                amplifiers(!typed.isEmpty() ? typed : !regular.isEmpty() ? regular : filled, tracks);
        List<XdfTrack> longest = amplifiers.stream()
                .max(Comparator.comparingLong(streams -> streams.stream()
                        .mapToLong(track -> track.samples.size())
                        .sum()))
                .orElseThrow(() -> new InputException("it holds no regularly sampled stream with samples"
                        + (wanted == null ? "" : " that is called '" + wanted + "'") + ". Streams: "
                        + Text.list(headers)
                        + (in.warnings().isEmpty() ? "" : ". Also, " + Text.list(in.warnings()))));
        String name = longest.get(0).header.selectorAmong(headers);
        if (amplifiers.size() > 1 || (wanted == null && typed.isEmpty())) {
            in.warn("it has " + typed.size() + " streams of type EEG; '" + name
                    + "' is used. Choose with --stream among "
                    + Text.list(filled.stream()
                            .map(track -> track.header.selectorAmong(headers))
                            .toList()));
        }
        if (longest.size() > 1) {
            in.warn("the stream '" + longest.get(0).header.name() + "' stops and starts again; its " + longest.size()
                    + " parts are read as consecutive runs, and a trial that spans a break may stay undecided");
        }
        return longest;
    }

    private static List<List<XdfTrack>> amplifiers(List<XdfTrack> signals, List<XdfTrack> tracks) {
        List<XdfTrack> ordered = new ArrayList<>(signals);
        // Where the clock started again with the amplifier, only the file's order tells which stream came first.
        boolean oneClock = tracks.stream().noneMatch(XdfTrack::eventsStepBack)
                && signals.stream()
                        .allMatch(one -> signals.stream().noneMatch(other -> one != other && overlap(one, other)));
        ordered.sort(oneClock ? Comparator.comparingDouble(XdfTrack::first) : XdfTrack.FILE_ORDER);
        List<List<XdfTrack>> amplifiers = new ArrayList<>();
        for (XdfTrack signal : ordered) {
            amplifiers.stream()
                    .filter(streams -> continues(signal, streams.get(streams.size() - 1)))
                    .findFirst()
                    .ifPresentOrElse(
                            streams -> streams.add(signal), () -> amplifiers.add(new ArrayList<>(List.of(signal))));
        }
        return amplifiers;
    }

    private static boolean continues(XdfTrack later, XdfTrack earlier) {
        boolean sameSource =
                !later.header.sourceId().isEmpty() && later.header.sourceId().equals(earlier.header.sourceId());
        boolean sameName = later.header.name().equals(earlier.header.name());
        if (later.onOtherComputerThan(earlier) || !later.header.type().equals(earlier.header.type())) {
            return false;
        }
        return overlap(later, earlier) ? sameName && sameSource && later.follows(earlier) : sameName || sameSource;
    }

    private static boolean overlap(XdfTrack one, XdfTrack other) {
        return Math.min(one.last(), other.last()) - Math.max(one.first(), other.first()) > XdfTimeline.STEP_SECONDS;
    }

    /** The rate that the user gives, or else the declared one. */
    static double rateOf(XdfTrack signal, @Nullable Double given, FileInput in) {
        double measured = signal.measuredRate();
        InputException.require(
                given != null || signal.header.rate() > 0, SampleClock.noRate(signal.header.name(), measured));
        double rate = given != null ? given : signal.header.rate();
        if (signal.samples.size() > ENOUGH_SECONDS * measured && Math.abs(measured / rate - 1) > RATE_TOLERANCE) {
            in.warn(Text.format(
                    "'%s' is read at %s Hz, but its time stamps show %.1f samples a second. Either samples were lost, or --rate must give the true rate",
                    signal.header.name(), Text.number(rate), measured));
        }
        return rate;
    }
}
