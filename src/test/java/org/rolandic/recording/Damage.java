package org.rolandic.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.rolandic.Allocation;
import org.rolandic.support.InputException;

/** Cuts and corrupts a file at random, from a seed. */
final class Damage {
    private static final byte[] TELLING = {
        0, 1, 0x7F, (byte) 0x80, (byte) 0xFF, '9', '0', '-', 'e', '.', ' ', ',', '"', '\n', '{'
    };

    private Damage() {}

    /** Each copy must be read, or refused with a message that names it, in bounded memory. */
    static void fuzz(Path file, byte[] original, int rounds) throws IOException {
        Random random = new Random(7);
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] content = Arrays.copyOf(
                    original, random.nextInt(8) == 0 ? 1 + random.nextInt(original.length) : original.length);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(random.nextBoolean() ? Math.min(1500, content.length) : content.length);
                byte value = random.nextBoolean() ? TELLING[random.nextInt(TELLING.length)] : (byte) random.nextInt();
                Arrays.fill(
                        content, at, Math.min(content.length, at + 1 + random.nextInt(2) * random.nextInt(8)), value);
            }
            Files.write(file, content);
            long before = Allocation.bytes();
            try {
                assertThat(Recordings.read(file).get(0).samples().size()).isPositive();
            } catch (InputException expected) {
                assertThat(expected).hasMessageContaining(Recordings.nameOf(file));
                refused++;
            }
            assertThat(Allocation.bytes() - before)
                    .as("bytes in round %d", round)
                    .isLessThan(256L << 20);
        }
        assertThat(refused).isStrictlyBetween(0, rounds);
    }
}
