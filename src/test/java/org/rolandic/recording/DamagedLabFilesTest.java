package org.rolandic.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rolandic.recording.LabSpecimens.rows;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.support.InputException;

@Tag("long")
class DamagedLabFilesTest {
    /** Set -Dfuzz.rounds for a longer run. */
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 500);

    private final Disk disk = new Disk();

    private static byte[] specimen(String name) throws IOException {
        return switch (name) {
            case "plain.csv" -> LabSpecimens.csv();
            case "openbci.txt" ->
                ("%OpenBCI Raw EEG Data\n%Number of channels = 4\n%Sample Rate = 200.0 Hz\n"
                                + rows(12, i -> i + ", 1.50".repeat(7) + ", 12:00:00." + (100 + 5 * i)))
                        .getBytes(UTF_8);
            case "brainflow.csv" ->
                rows(12, i -> i + "\t1.5".repeat(5) + "\t1700000000." + (100 + 4 * i) + "\t0")
                        .getBytes(UTF_8);
            case "openvibe.csv" ->
                ("Time:128Hz,Epoch,C3,Event Id,Event Date,Event Duration\n"
                                + rows(12, i -> i / 128.0 + ",0,1.5," + (i == 2 ? "1:2,0.02:0.03,0:0" : ",,")))
                        .getBytes(UTF_8);
            case "speller.dat" -> LabSpecimens.bci2000(LabSpecimens.SPELLER, LabSpecimens::spelling);
            case "raw.fif" -> LabSpecimens.fif(1);
            default -> LabSpecimens.eeglab(name.equals("packed.set"), 1);
        };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain.csv",
                "openbci.txt",
                "brainflow.csv",
                "openvibe.csv",
                "speller.dat",
                "raw.fif",
                "plain.set",
                "packed.set"
            })
    void aCorruptedFileIsReadOrRefusedInBoundedMemory(String name) throws IOException {
        Damage.fuzz(disk.folder.resolve(name), specimen(name), ROUNDS);
    }

    /** A cut between two samples cannot be seen where the format does not give its length. */
    @ParameterizedTest
    @ValueSource(strings = {"plain.csv", "openbci.txt", "speller.dat", "raw.fif", "plain.set", "packed.set"})
    void aCutFileIsRefusedOrGivesItsTrueSamplesWithAWarning(String name) throws IOException {
        byte[] whole = specimen(name);
        Samples all = disk.read(name, whole).samples();
        Random random = new Random(3);
        for (int round = 0; round < ROUNDS / 2; round++) {
            int length = random.nextInt(whole.length);
            try {
                Recording run = disk.read(name, Arrays.copyOf(whole, length));
                int last = run.samples().size() - 1;
                assertThat(run.samples().value(last, 0)).as("cut at %d", length).isEqualTo(all.value(last, 0));
                boolean unseen = name.endsWith("dat")
                        ? (whole.length - length) % 10 == 0
                        : !name.matches(".*(fif|set)") && inLastValue(new String(whole, UTF_8), length);
                assertThat(unseen || !run.warnings().isEmpty())
                        .as("cut at %d", length)
                        .isTrue();
            } catch (InputException refused) {
                assertThat(refused).hasMessageContaining(name);
            }
        }
    }

    private static boolean inLastValue(String text, int at) {
        return text.charAt(at - 1) == '\n'
                || text.substring(at, text.indexOf('\n', at)).matches("[^,]*,?(cue)?");
    }
}
