package org.rolandic.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;

/** A simulated session in format version 1. It must open for ever: never rewrite it. */
class ReleasedSessionTest {
    private static final Path FILE = Path.of("src/test/resources/session-v1.xdf.gz");

    @Test
    void opensWholeAndReplays() {
        Recording run = Recordings.read(FILE).get(0);
        assertThat(run.warnings()).isEmpty();
        assertThat(run.cues()).hasSize(3);
        Replay.Result result = Replay.of(FILE);
        assertThat(result.windows()).isGreaterThan(400);
        assertThat(result.swaps()).isOne();
        assertThat(result.unmatched()).isZero();
        // Another processor or Java may round a logarithm differently.
        assertThat(result.largestDifference()).isLessThan(1e-6);
    }
}
