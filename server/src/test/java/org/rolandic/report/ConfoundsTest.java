package org.rolandic.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Made-up people, in whom it is known what drives the decoder. */
@Tag("long")
class ConfoundsTest {
    private static final Artefacts CAP = new Artefacts(new Cap(160, List.of("Fp1", "Fp2", "T7", "T8"), List.of()));
    private static final List<String> TWO = List.of("a", "b");
    private static final Decoding CLOSED = new Decoding("m", "m", TWO, false, false);
    private static final Decoding OPEN = new Decoding("m", "m", TWO, true, false);
    private static final int PEOPLE = 25;

    /** How strongly the cue moves brain, eyes and muscle, and how much of the last two reaches the decoder. */
    private record Made(double brain, double eyes, double muscle, double eyesLeak, double muscleLeak) {
        Confounds.Finding find(Decoding decoding, int trials, int measured, long seed) {
            Random random = new Random(seed);
            int classes = decoding.classes().size();
            Confounds confounds = new Confounds(CAP, decoding);
            for (int t = 0; t < trials; t++) {
                int label = t % classes;
                double cue = label == 0 ? 1 : -1;
                double gaze = eyes * cue + random.nextGaussian();
                double tension = muscle * cue + random.nextGaussian();
                double drive = brain * cue + eyesLeak * gaze + muscleLeak * tension + 0.5 * random.nextGaussian();
                // It grows surer, as a decoder that learns does.
                double first = 1 / (1 + Math.exp(-drive * (0.1 + (double) t / trials)) * (classes - 1));
                confounds.add(
                        label,
                        IntStream.range(0, classes)
                                .mapToDouble(k -> k == 0 ? first : (1 - first) / (classes - 1))
                                .toArray(),
                        new Artefacts.Measures(
                                measured > 0 ? seen(gaze, random) : new double[0],
                                measured > 1 ? seen(tension, random) : new double[0]));
            }
            return confounds.find();
        }

        /** Several noisy views of it, and as many of nothing. */
        private static double[] seen(double source, Random random) {
            return IntStream.range(0, 12)
                    .mapToDouble(i -> (i < 6 ? source : 0) + 0.5 * random.nextGaussian())
                    .toArray();
        }

        long percent(Decoding decoding, Verdict verdict) {
            return 100
                    / PEOPLE
                    * IntStream.range(0, PEOPLE)
                            .filter(seed -> find(decoding, 60, 2, 7919L * seed).verdict() == verdict)
                            .count();
        }
    }

    @Test
    void controlFromTheBrainIsClearedThoughTheEyesFollowTheCue() {
        assertThat(new Made(0.6, 1, 0, 0, 0).percent(CLOSED, Verdict.BRAIN)).isGreaterThan(90);
        assertThat(new Made(0.6, 1, 0, 0, 0)
                        .percent(new Decoding("m", "m", List.of("a", "b", "c"), false, false), Verdict.BRAIN))
                .isGreaterThan(90);
    }

    @Test
    void aDecoderThatOnlyEchoesAnArtefactIsFlagged() {
        assertThat(new Made(0, 1, 0, 1, 0).percent(CLOSED, Verdict.EYES)).isGreaterThan(80);
        assertThat(new Made(0, 0, 1, 0, 1).percent(CLOSED, Verdict.MUSCLE)).isGreaterThan(80);
    }

    @Test
    void aDecoderThatCanReadTheEyesIsNeverCleared() {
        assertThat(new Made(0.6, 1, 0, 1, 0).percent(OPEN, Verdict.EYES)).isGreaterThan(90);
        assertThat(new Made(0.6, 0, 0, 0, 0).percent(OPEN, Verdict.BRAIN)).isZero();
    }

    @Test
    void noiseIsSeldomTakenForControl() {
        assertThat(new Made(0, 0, 0, 0, 0).percent(CLOSED, Verdict.BRAIN)).isLessThan(13);
    }

    @Test
    void itSaysWhatItCannotTell() {
        Made good = new Made(1, 0, 0, 0, 0);
        assertThat(good.find(CLOSED, 60, 0, 1).verdict()).isEqualTo(Verdict.NO_EYES);
        assertThat(good.find(CLOSED, 60, 1, 1).verdict()).isEqualTo(Verdict.NO_MUSCLE);
        assertThat(good.find(CLOSED, 13, 2, 1).verdict()).isEqualTo(Verdict.TOO_FEW);
        Artefacts strip = new Artefacts(new Cap(250, List.of("C3", "Cz", "C4", "Fz"), List.of()));
        assertThat(strip.eyeChannels()).isEmpty();
        assertThat(strip.muscleChannels()).isEmpty();
        assertThat(new Artefacts(new Cap(80, List.of("T7", "T8"), List.of("EOG1"))))
                .matches(slow ->
                        slow.muscleChannels().isEmpty() && slow.eyeChannels().equals(List.of("EOG1")));
    }
}
