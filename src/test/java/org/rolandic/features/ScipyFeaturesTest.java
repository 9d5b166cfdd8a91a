package org.rolandic.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rolandic.Needs;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;
import org.rolandic.signal.Rounding;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Montage;

class ScipyFeaturesTest {
    private static final List<String> CHANNELS = List.of("C3", "C4", "Cz", "CP3");

    /** The real samples are declared as 500 Hz in one case, to pass through the resampler. */
    @ParameterizedTest
    @CsvSource({"160,1,AVERAGE", "160,1,LAPLACIAN", "125,1,AVERAGE", "500,5,AVERAGE"})
    void everyKindMatchesScipyOnRealEeg(int rate, int step, Reference reference) {
        Recording run =
                Recordings.read(Needs.data("left-right/S001/S001R04.edf.gz")).get(0);
        Montage montage = Montage.of(run.layout(), new Mapping(Map.of(), List.of(), List.of(), null, (double) rate));
        FeatureSpec spec = new FeatureSpec(
                (double) rate / step,
                1,
                0.2,
                0,
                List.of(new Block(
                        List.of(Kind.AM, Kind.FM, Kind.POWER, Kind.TANGENT),
                        CHANNELS,
                        0,
                        reference,
                        Block.MU_AND_BETA)));
        Extractor extractor = new Extractor(spec, montage, Wiring.of(spec, montage, Set.of()), 0, Rounding.FAST);
        List<String> sent = reference == Reference.AVERAGE ? CHANNELS : montage.names();
        List<double[]> eeg = new ArrayList<>();
        double[][] features = spec.newWindow();
        double[] sample = new double[64];
        for (int i = 0; i < 20 * rate; i++) {
            run.samples().get(i, sample);
            eeg.add(sent.stream()
                    .mapToDouble(name -> sample[montage.names().indexOf(name)])
                    .toArray());
            extractor.push(sample);
            while (extractor.nextWindow()) {
                assertThat(extractor.compute(features)).isTrue();
            }
        }
        List<List<Integer>> neighbours = Stream.of(
                        "C3 FC3 CP3 C1 C5", "C4 FC4 CP4 C2 C6", "Cz FCz CPz C1 C2", "CP3 C3 P3 CP1 CP5")
                .filter(names -> reference == Reference.LAPLACIAN)
                .map(names -> Arrays.stream(names.split(" ")).map(sent::indexOf).toList())
                .toList();
        double[] errors = Rows.minus(
                features[0], Needs.numbers(Needs.python("features", eeg, rate, step, Block.MU_AND_BETA, neighbours)));
        for (Block.Group group : spec.groups(0)) {
            assertThat(Arrays.copyOfRange(errors, group.start(), group.start() + group.size()))
                    .as("%s", group)
                    .containsExactly(new double[group.size()], within(group.kind() == Kind.FM ? 1e-3 : 1e-6));
        }
    }
}
