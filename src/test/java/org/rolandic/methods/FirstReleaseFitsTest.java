package org.rolandic.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rolandic.Rig;
import org.rolandic.decoding.Decoder;
import org.rolandic.decoding.Methods;
import org.rolandic.decoding.Pipeline;
import org.rolandic.decoding.Trial;
import org.rolandic.evaluation.Folder;
import org.rolandic.simulation.SimulatedRun;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.stream.Mapping;

/** A session that ran a version 1 model replays only if that model is refitted as it was then. */
class FirstReleaseFitsTest {
    private static final List<String> CAP = List.of("C3", "Cz", "C4", "CP3", "CP4", "FC3", "FC4", "C1", "C2", "CPz");

    private static List<Trial> task(Pipeline pipeline, long seed) {
        return new Folder(
                        "",
                        () -> List.of(
                                SimulatedRun.of(new SimulatedSubject(CAP, 100, 0.25, seed), Rig.LEFT_RIGHT, 12, seed)),
                        Mapping.NONE)
                .epochs(pipeline, Rig.LEFT_RIGHT).stream()
                        .map(epoch -> new Trial(epoch.features(), Rig.LEFT_RIGHT.indexOf(epoch.label())))
                        .toList();
    }

    /** The numbers are the sums of a third simulated subject's scores, as release 1 computes them. */
    @ParameterizedTest
    @CsvSource({
        "fused,5.326749627",
        "opti2,4.991364360",
        "opti3,4.830906488",
        "jad,2.300290821",
        "divjad-ws,-0.435780516",
        "divovr-ws,-5.156835273",
        "divcsp-as,-0.954484628",
        "cssbp,-1.897366596",
        "cssbp-rp,3.065406623",
        "ridge-fd,-0.079898187",
    })
    void aVersionOnePipelineFitsAsItDid(String method, double sum) {
        Pipeline now = Pipeline.named(method).on(CAP);
        Pipeline then = new Pipeline(method, 0.5, 4, 0, 0, Pipeline.Init.ONES, now.trials(), now.features(), null);
        List<List<Trial>> tasks =
                LongStream.of(1, 2, 3).mapToObj(seed -> task(then, seed)).toList();
        Decoder.Scorer scorer = Methods.named(method)
                .trainer()
                .train(then, 2, tasks.subList(0, 2))
                .scorer(then);
        double[][] scores = new double[1][2];
        assertThat(tasks.get(2).stream()
                        .mapToDouble(trial -> {
                            scorer.score(trial.features(), scores);
                            return scores[0][1];
                        })
                        .sum())
                .isCloseTo(sum, within(1e-7));
    }
}
