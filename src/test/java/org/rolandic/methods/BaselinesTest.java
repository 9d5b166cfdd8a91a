package org.rolandic.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.Needs;
import org.rolandic.Rig;
import org.rolandic.decoding.Pipeline;
import org.rolandic.engine.Epoch;
import org.rolandic.evaluation.Folder;
import org.rolandic.features.Block;
import org.rolandic.learning.Data;
import org.rolandic.learning.Svm;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Mapping;

@Tag("long")
class BaselinesTest {
    @ParameterizedTest
    @ValueSource(strings = {"csp-lda", "dlcsp-slda", "ts-svm"})
    void agreesWithPyriemannAndScikitLearnOnTheSameFolds(String method) {
        Pipeline pipeline = Pipeline.named(method).on(Block.MOTOR);
        List<Epoch> epochs = Folder.of(
                        Needs.data("left-right/S002"),
                        Mapping.ofEvents(Map.of("T1", "left", "T2", "right")),
                        null,
                        warning -> {})
                .epochs(pipeline, List.of());
        Data all = new Data(
                epochs.stream().map(epoch -> epoch.features()[0]).toList(),
                epochs.stream()
                        .mapToInt(epoch -> Rig.LEFT_RIGHT.indexOf(epoch.label()))
                        .toArray(),
                2);
        int[] fold = all.folds(3);
        for (int held : new int[] {0, 1, 2}) {
            Data train = all.select(i -> fold[i] != held);
            Data test = all.select(i -> fold[i] == held);
            Classifier ours =
                    switch (method) {
                        case "csp-lda" -> CovarianceMethods.cspLda(pipeline, train);
                        case "dlcsp-slda" -> CovarianceMethods.dlcspSlda(pipeline, train);
                        default ->
                            Classifier.after(
                                    Transform.Oas.of(pipeline),
                                    train,
                                    shrunk -> Classifier.of(
                                            Transform.TangentAt.meanOf(shrunk, 21),
                                            shrunk,
                                            tangent -> Svm.fit(tangent, 1)));
                    };
            double[] theirs =
                    Needs.numbers(Needs.python("baseline", method, train.x(), train.labels(), test.x(), 21, 350));
            double[] values = test.x().stream()
                    .map(ours::scores)
                    .mapToDouble(z -> (z[1] - z[0]) / (method.equals("ts-svm") ? 2 : 1))
                    .toArray();
            assertThat(values).containsExactly(theirs, within(2e-3 * Math.sqrt(Rows.dot(theirs, theirs))));
        }
    }
}
