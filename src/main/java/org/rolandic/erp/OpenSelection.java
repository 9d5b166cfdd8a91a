package org.rolandic.erp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rolandic.signal.Rows;

/** One selection from its first flash on: it gathers flashes and EEG, and weighs the symbols when asked. */
public final class OpenSelection {
    /** A flash's response is over after this long. */
    public static final double EPOCH_SECONDS = Waveforms.SECONDS;

    /** A response is smaller soon after another. It recovers with this time constant. */
    private static final double RECOVERY_SECONDS = 0.15;

    private static final double TRUST_IN_BLINKS = 0.01;
    private static final int MOST_KEPT_CANDIDATES = 24;

    /** What a stream's next selection takes over from this one. */
    public static final class Carried {
        private Stretch.@Nullable Fit fit;
    }

    private final SpellerEvent.Start start;
    private final double firstFlash;
    private final List<String> streamSites;
    private final Carried carried;
    private final Stretch stretch;
    private final double[] chances;
    private final double[] lastLit;
    private final List<Tally.Flash> flashes = new ArrayList<>();
    private List<String> sites = List.of();
    private List<Candidate> candidates = List.of();
    private double[] beliefs;
    private @Nullable Weighing weighing;
    private @Nullable Tally tally;
    private @Nullable Whitener whitener;
    private int tallied;
    private int sound;

    /** The templates of some responses on some sites. */
    private record Weighing(Responses responses, List<String> sites, Template learned, Template vague) {}

    /** The frames will have one channel for each of {@code sites}. */
    public OpenSelection(SpellerEvent.Start start, double firstFlash, List<String> sites, Carried carried) {
        this.start = start;
        this.firstFlash = firstFlash;
        this.carried = carried;
        streamSites = sites;
        stretch = new Stretch(firstFlash, sites.size(), carried.fit);
        chances = start.chances();
        beliefs = chances;
        lastLit = Rows.filled(chances.length, Double.NEGATIVE_INFINITY);
    }

    /** Flashes come in order, and before any look at a later time. Symbols that are not on offer are passed over. */
    public void flash(double time, List<String> symbols) {
        double[] gains = new double[chances.length];
        for (int s = 0; s < gains.length; s++) {
            if (symbols.contains(start.symbols().get(s))) {
                gains[s] = -StrictMath.expm1((lastLit[s] - time) / RECOVERY_SECONDS);
                lastLit[s] = time;
            }
        }
        flashes.add(new Tally.Flash(time - firstFlash, gains));
    }

    /** Weighs the symbols by the EEG up to this time. */
    public Verdict look(double time, Frame.Source source, Responses responses) {
        stretch.extend(time, source);
        Tally current = catchUp();
        if (current == null || sound == 0) {
            candidates = List.of();
            return new Verdict(
                    Candidate.beforeAnyFlash(chances), false, time - firstFlash, flashes.size(), List.of(), 0, false);
        }
        Weighing by = weighing(responses);
        List<Sums> sums = current.sums();
        candidates = IntStream.range(0, chances.length)
                .mapToObj(s -> new Candidate(chances[s], by.vague().logBayesFactor(sums.get(s)), sums.get(s)))
                .toList();
        beliefs = Candidate.beliefs(candidates, by.learned(), sites);
        int best = Rows.argmax(beliefs);
        boolean blinks = beliefs[best] > 0.5 && Blinks.follow(stretch.sinceFirstFlash(), streamSites, onsets(best));
        if (blinks) {
            candidates = List.of();
            beliefs = Rows.times(beliefs, TRUST_IN_BLINKS);
        }
        boolean sure = beliefs[best] > responses.certainty();
        return new Verdict(beliefs, sure, time - firstFlash, flashes.size(), sites, (double) sound / tallied, blinks);
    }

    private int[] onsets(int symbol) {
        return flashes.stream()
                .filter(flash -> flash.gains()[symbol] > 0)
                .mapToInt(flash -> (int) Math.round(flash.time() * Frame.RATE))
                .toArray();
    }

    /** Tallies the new frames, or all of them if the whitener has changed. */
    private @Nullable Tally catchUp() {
        Whitener now = stretch.whitener(tally == null ? 1 : tally.unrest());
        if (!Objects.equals(now, whitener)) {
            whitener = now;
            sites = IntStream.range(0, streamSites.size())
                    .filter(c -> ((stretch.channels() >> c) & 1) != 0)
                    .mapToObj(streamSites::get)
                    .toList();
            tally = now == null ? null : new Tally(sites, chances.length, now);
            tallied = 0;
            sound = 0;
        }
        for (; tally != null && tallied < stretch.size(); tallied++) {
            double[] past = stretch.past(tallied);
            if (past != null) {
                tally.add(tallied / Frame.RATE, past, flashes);
                sound++;
            }
        }
        return tally;
    }

    private Weighing weighing(Responses responses) {
        if (weighing == null
                || !weighing.responses().equals(responses)
                || !weighing.sites().equals(sites)) {
            weighing = new Weighing(
                    responses, sites, responses.template(sites), Template.vague(sites, Candidate.VAGUE_VARIANCE));
        }
        return weighing;
    }

    /** Ends the selection, and gives the responses with what its last look taught: by its target, if that is to be used. */
    public Responses teach(Responses responses, boolean useTarget) {
        carried.fit = stretch.finish();
        if (candidates.isEmpty()) {
            return responses;
        }
        if (useTarget && start.target() != null) {
            Candidate target = candidates.get(start.symbols().indexOf(start.target()));
            return responses.learn(List.of(new Candidate(1, target.vague(), target.sums())));
        }
        double[] either = Candidate.vagueBeliefs(candidates);
        Rows.addScaled(either, 1, beliefs);
        return responses.learn(Arrays.stream(Rows.highest(either, MOST_KEPT_CANDIDATES))
                .mapToObj(candidates::get)
                .toList());
    }
}
