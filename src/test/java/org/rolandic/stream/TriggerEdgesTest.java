package org.rolandic.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriggerEdgesTest {
    /** Levels are written {@code CODE} or {@code CODE*SAMPLES}, and markers {@code CODE@SAMPLE}. */
    @ParameterizedTest
    @CsvSource({
        "160,65535,0 1 3*14 1 0,3@1",
        "160,65535,0 2*2 3*12 1*2 0,3@1",
        "160,65535,0 4 5 7*9 6 2 0,7@1",
        "160,65535,0 1 2 3 4*9 3 2 1 0,4@1",
        "160,65535,0 1 3 1 0,3@1",
        "160,65535,0 3 1 3*9 0,3@1",
        "2000,65535,0 1*12 3*200 2*12 0,3@1",
        "160,65535,0 1*9 3 2*9 0,1@1 2@10",
        "160,65535,0 1 0 3 0 1 0,1@1 3@3 1@5",
        "160,65535,0 1*9 3*9 1*9 0,1@1 3@10 1@19",
        "160,65535,0 1*9 8 0,1@1 8@10",
        "160,65535,3*9 0 1*9,1@10",
        "160,65535,0 65537*9 65536,1@1",
        "160,255,0 256*9 257*9 1*9 257*9 256 0,1@10",
        "160,15,128 129 131*9 128,3@1",
        "160,196608,0 65537*9 0,65536@1"
    })
    void eachCodeIsOneMarkerAtItsOnset(double rate, long mask, String levels, String expected) {
        TriggerEdges edges = new TriggerEdges(rate, Mapping.NONE.withTriggerMask(mask));
        List<String> found = new ArrayList<>();
        int sample = 0;
        for (String level : levels.split(" ", -1)) {
            String[] parts = (level + "*1").split("\\*", -1);
            for (int left = Integer.parseInt(parts[1]); left > 0; left--, sample++) {
                long code = edges.next(Double.parseDouble(parts[0]));
                if (code != 0) {
                    found.add(code + "@" + (sample - edges.age()));
                }
            }
        }
        assertThat(String.join(" ", found)).isEqualTo(expected);
    }
}
