package org.rolandic.erp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;
import org.rolandic.support.InputException;
import org.rolandic.support.Packed;

/**
 * All that the decoder knows of how people answer a flash, as an immutable value. Its own answers never become labels:
 * it keeps the candidates of the last selections, and judges each of them anew by the others (Kindermans et al. 2014).
 *
 * @param certainty the probability above which a symbol is sure
 * @param people the response of each person that it was trained on, at {@link Sites#ALL}
 * @param settled the sums of this person's older selections
 * @param recent this person's last selections, the oldest first
 */
public record Responses(double certainty, List<Packed> people, Sums settled, List<Past> recent) {
    public static final Responses NONE = new Responses(0.998, List.of(), Sums.none(Sites.ALL), List.of());

    /** The prior variance of a response's weights, where the whitened noise has 1. */
    private static final double VARIANCE = 0.015;

    /** The even covariance counts as much as this many people. */
    private static final double EVEN_PEOPLE = 3;

    private static final int MOST_RECENT = 10;
    private static final double KEPT_PER_SELECTION = 0.97;

    /** A selection's likelier candidates, or its target alone, with the beliefs in them when it was last judged. */
    record Past(List<Candidate> candidates, double[] beliefs) {
        Past {
            InputException.require(
                    !candidates.isEmpty()
                            && beliefs.length == candidates.size()
                            && Arrays.stream(beliefs).allMatch(belief -> belief >= 0 && belief <= 1),
                    "a past selection's beliefs do not fit its candidates");
        }

        /** The beliefs are squared, so that a selection which shows nothing does not teach that there is no response. */
        Sums taught(List<String> sites) {
            Sums sum = Sums.none(sites);
            for (int s = 0; s < beliefs.length; s++) {
                if (beliefs[s] > 1e-3) {
                    sum = sum.plus(beliefs[s] * beliefs[s], candidates.get(s).sums());
                }
            }
            return sum;
        }
    }

    public Responses {
        InputException.require(certainty >= 0.9 && certainty <= 1, "certainty must be from 0.9 to 1, not " + certainty);
        InputException.require(
                settled.sites().equals(Sites.ALL)
                        && people.stream()
                                .allMatch(person -> person.values().length == Sites.ALL.size() * Waveforms.COUNT
                                        && Rows.finite(person.values())),
                "its responses do not fit its sites, or are not finite");
        people = List.copyOf(people);
        recent = List.copyOf(recent);
    }

    /** The belief with which the next selection starts. */
    Template template(List<String> sites) {
        Sums seen = settled.on(sites);
        for (Past past : recent) {
            seen = seen.plus(1, past.taught(sites));
        }
        DMatrixRMaj mean = mean(sites);
        return Template.around(mean, spread(mean, sites), seen).resized().focused();
    }

    /** The people's mean response, as if one more of them had none. */
    private DMatrixRMaj mean(List<String> sites) {
        DMatrixRMaj mean = new DMatrixRMaj(sites.size(), Waveforms.COUNT);
        people.forEach(person -> CommonOps_DDRM.addEquals(mean, 1.0 / (people.size() + 1), on(person, sites)));
        return mean;
    }

    /** The spatial covariance of the people's responses about the mean, drawn toward an even one. */
    private DMatrixRMaj spread(DMatrixRMaj mean, List<String> sites) {
        double share = 1 / (people.size() + EVEN_PEOPLE);
        DMatrixRMaj spread = CommonOps_DDRM.diag(Rows.filled(sites.size(), share * EVEN_PEOPLE * VARIANCE));
        for (Packed person : people) {
            DMatrixRMaj own = Matrices.sum(1, on(person, sites), -1, mean);
            CommonOps_DDRM.multAddTransB(share / Waveforms.COUNT, own, own, spread);
        }
        return spread;
    }

    private static DMatrixRMaj on(Packed person, List<String> sites) {
        return Matrices.of(sites.stream()
                .map(site -> Sites.ALL.indexOf(site) * Waveforms.COUNT)
                .map(from -> Arrays.copyOfRange(person.values(), from, from + Waveforms.COUNT))
                .toList());
    }

    /** With one more selection. */
    Responses learn(List<Candidate> candidates) {
        List<String> sites = candidates.get(0).sums().sites();
        Sums older = settled;
        List<List<Candidate>> open =
                new ArrayList<>(recent.stream().map(Past::candidates).toList());
        open.add(candidates);
        if (open.size() > MOST_RECENT) {
            Past oldest = recent.get(0);
            double weight = Rows.dot(oldest.beliefs(), oldest.beliefs());
            older = oldest.taught(Sites.ALL).plus(1 - weight * (1 - KEPT_PER_SELECTION), settled);
            open.remove(0);
        }
        return new Responses(certainty, people, older, judge(open, older.on(sites)));
    }

    /** Starts from what each selection says by itself, so that no earlier mistake carries over. */
    private List<Past> judge(List<List<Candidate>> selections, Sums older) {
        List<String> sites = older.sites();
        DMatrixRMaj mean = mean(sites);
        List<Past> judged = new ArrayList<>();
        Sums all = older;
        for (List<Candidate> candidates : selections) {
            Past past = new Past(candidates, Candidate.vagueBeliefs(candidates));
            judged.add(past);
            all = all.plus(1, past.taught(sites));
        }
        for (int round = 0; round < 2; round++) {
            for (int i = judged.size() - 1; i >= 0; i--) {
                Sums others = all.plus(-1, judged.get(i).taught(sites));
                List<Candidate> candidates = selections.get(i);
                judged.set(
                        i,
                        new Past(
                                candidates,
                                Candidate.beliefs(candidates, Template.around(mean, VARIANCE, others), sites)));
                all = others.plus(1, judged.get(i).taught(sites));
            }
        }
        return judged;
    }

    /** A start that knows nobody and never stops early, so that it learns from every flash. */
    public static Responses forTraining() {
        return new Responses(1, List.of(), NONE.settled, List.of());
    }

    /** A prior that also holds the person to whom {@code adapted} has adapted. It knows nothing of the next person. */
    public Responses withPerson(Responses adapted) {
        Packed person = new Packed(adapted.template(Sites.ALL).response().data);
        return new Responses(
                certainty, Stream.concat(people.stream(), Stream.of(person)).toList(), NONE.settled, List.of());
    }

    /** The size of the expected response at each of {@link Sites#ALL}. */
    public double[] sizes() {
        return Matrices.rows(template(Sites.ALL).response()).stream()
                .mapToDouble(row -> Math.sqrt(Rows.dot(row, row)))
                .toArray();
    }
}
