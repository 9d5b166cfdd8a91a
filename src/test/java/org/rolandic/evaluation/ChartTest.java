package org.rolandic.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChartTest {
    @Test
    void aScaleClipsNothingAndHasFewSteps() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            double size = Math.pow(10, 2 * random.nextGaussian());
            List<Double> values = List.of(size * random.nextGaussian(), size * random.nextGaussian(), 0.0);
            Chart.Scale scale = Chart.Scale.around(0.5, values);
            assertThat(values).allMatch(value -> value >= scale.min() - 1e-6 && value <= scale.max() + 1e-6);
            assertThat((scale.max() - scale.min()) / scale.step()).isBetween(1.0, 6.0);
        }
    }
}
