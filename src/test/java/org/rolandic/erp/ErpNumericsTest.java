package org.rolandic.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.rolandic.Needs;
import org.rolandic.Seeded;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;

class ErpNumericsTest {
    private static final List<String> SITES = List.of("Cz", "Pz", "Oz");

    private final Seeded seeded = new Seeded(1);

    @Test
    void theBayesFactorOfOverlappingFlashesIsThatOfTwoDenseGaussians() {
        List<Tally.Flash> flashes = IntStream.range(0, 25)
                .mapToObj(f -> new Tally.Flash(0.013 + 0.11 * f, new double[] {f % 3 == 0 ? 1 - f / 50.0 : 0}))
                .toList();
        // Frames of plus and minus one all have the weight 1, so the noise is Gaussian.
        List<double[]> eeg = seeded.rows(80, 3).stream()
                .map(row -> Arrays.stream(row).map(Math::signum).toArray())
                .toList();
        Tally tally = new Tally(SITES, 1, new Whitener(Matrices.rows(CommonOps_DDRM.identity(3))));
        double[][] own = new double[eeg.size()][Waveforms.COUNT];
        double[][] common = new double[eeg.size()][Waveforms.COUNT];
        for (int t = 0; t < eeg.size(); t++) {
            tally.add(t / Frame.RATE, eeg.get(t), flashes);
            for (Tally.Flash flash : flashes) {
                Waveforms.add(own[t], t / Frame.RATE - flash.time(), flash.gains()[0]);
                Waveforms.add(common[t], t / Frame.RATE - flash.time(), 1);
            }
        }
        DMatrixRMaj mean = Matrices.of(seeded.rows(3, Waveforms.COUNT));
        DMatrixRMaj spatial = seeded.covariance(3);
        CommonOps_DDRM.scale(0.1, mean);
        CommonOps_DDRM.scale(0.01, spatial);

        double expected = Needs.python(
                        "erp.log_bayes_factor",
                        eeg,
                        own,
                        common,
                        Matrices.rows(mean),
                        Matrices.rows(spatial),
                        Tally.COMMON_VARIANCE)
                .asDouble();
        assertThat(Template.around(mean, spatial, Sums.none(SITES))
                        .logBayesFactor(tally.sums().get(0)))
                .isCloseTo(expected, within(1e-8));
    }

    @Test
    void evidenceInTwoStepsIsEvidenceInOne() {
        Sums first = Sums.of(SITES, seeded.covariance(Waveforms.COUNT), Matrices.of(seeded.rows(3, Waveforms.COUNT)));
        Sums second = Sums.of(SITES, seeded.covariance(Waveforms.COUNT), Matrices.of(seeded.rows(3, Waveforms.COUNT)));
        DMatrixRMaj mean = Matrices.of(seeded.rows(3, Waveforms.COUNT));
        Template before = Template.around(mean, 0.02, Sums.none(SITES));
        assertThat(before.logBayesFactor(first)
                        + Template.around(mean, 0.02, first).logBayesFactor(second))
                .isCloseTo(before.logBayesFactor(first.plus(1, second)), within(1e-8));
    }

    @Test
    void aLearnedTemplateFindsTheResponse() {
        DMatrixRMaj truth = Matrices.of(seeded.rows(3, Waveforms.COUNT));
        DMatrixRMaj gram = Matrices.loaded(seeded.covariance(Waveforms.COUNT), 1e4);
        Sums seen = Sums.of(SITES, gram, Matrices.times(truth, gram));
        Template learned = Template.around(new DMatrixRMaj(3, Waveforms.COUNT), 0.02, seen)
                .resized()
                .focused();
        assertThat(learned.response().data).containsExactly(truth.data, within(0.01));
    }

    @Test
    void theWhitenerLeavesNoCorrelationInSpaceOrTimeWhateverTheUnits() {
        List<double[]> pasts = new ArrayList<>();
        double[] past = new double[2 * (Background.ORDER + 1)];
        for (double[] noise : seeded.rows(6000, 2)) {
            double first = 1.2 * past[0] - 0.6 * past[2] + noise[0];
            double second = 0.5 * past[1] + 1e6 * (0.4 * past[0] + noise[0] + noise[1]);
            past = Rows.concat(new double[] {first, second}, Arrays.copyOf(past, past.length - 2));
            pasts.add(past);
        }
        Whitener rough =
                Background.empty(2).plus(pasts, Whitener.rough(pasts, 2)).whitener();
        Whitener whitener = Background.empty(2).plus(pasts, rough).whitener();
        List<double[]> pairs = IntStream.range(1, pasts.size())
                .mapToObj(t -> Rows.concat(whitener.innovation(pasts.get(t)), whitener.innovation(pasts.get(t - 1))))
                .toList();
        // Student weights make the scale of Gaussian noise come out a little small.
        assertThat(Rows.times(Matrices.scatter(pairs).data, 1.0 / pairs.size()))
                .containsExactly(Rows.times(CommonOps_DDRM.identity(4).data, 1.15), within(0.06));
    }
}
