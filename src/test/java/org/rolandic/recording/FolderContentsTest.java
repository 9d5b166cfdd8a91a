package org.rolandic.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rolandic.recording.LabSpecimens.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rolandic.support.InputException;

class FolderContentsTest {
    private final Disk disk = new Disk();
    private final List<String> warnings = new ArrayList<>();

    private List<String> listed() {
        return Recordings.list(disk.folder, warnings::add).stream()
                .map(Recordings::nameOf)
                .toList();
    }

    @Test
    void aFolderOfFoldersGetsAdviceOnWindowsToo() throws IOException {
        disk.write("S001\\run.edf", Specimens.edf());
        assertThatThrownBy(this::listed).isInstanceOf(InputException.class).hasMessageEndingWith("C:\\work\\*");
    }

    @Test
    void notesAndTablesAreNoRecordingsAndDoubtfulOnesAreNamed() throws IOException {
        disk.write("run10.CSV", LabSpecimens.csv());
        disk.write("run2.dat", LabSpecimens.bci2000("", i -> 0));
        disk.write("run3_raw.fif", LabSpecimens.fif(0));
        disk.write("run3-epo.fif", LabSpecimens.fif(0));
        disk.write("run4.vhdr", Specimens.brainVision(disk.folder));
        disk.write("run4.dat", new byte[100]);
        disk.write("._run2.dat", new byte[100]);
        disk.write("notes.txt", "Cap size 56\nC3 came off after 10 minutes, at 14:02\n");
        disk.write("trials.csv", "time,C3\n" + rows(30, i -> i + ",1"));
        disk.write("labels.csv", "onset,label\n" + rows(30, i -> 8 * i + ",left"));
        disk.write("power.csv", "C3,C4\n" + rows(30, i -> "1.5,2.5"));
        assertThat(listed()).containsExactly("run2.dat", "run3_raw.fif", "run4.vhdr", "run10.CSV");
        assertThat(warnings)
                .map(warning -> warning.replaceFirst(" .*", ""))
                .containsExactly("C:\\work\\labels.csv", "C:\\work\\power.csv");
    }

    @Test
    void tablesWithoutARateCountWhereThereIsNothingSurer() throws IOException {
        disk.write("run1.csv", "C3,C4\n" + rows(30, i -> "1.5,2.5"));
        disk.write("scores.csv", rows(300, i -> "1.5,2.5"));
        assertThat(listed()).containsExactly("run1.csv");
    }

    @Test
    void aRunThatIsThereTwiceIsTakenOnce() throws IOException {
        disk.write("run1.edf", Specimens.edf());
        disk.write("run1.edf.gz", LabSpecimens.gzip(Specimens.edf()));
        disk.write("run1.csv", LabSpecimens.csv());
        disk.write("run1_raw.fif", LabSpecimens.fif(0));
        disk.write("OpenBCI-RAW-2024-01-01_10-00-00.txt", LabSpecimens.csv());
        disk.write("BrainFlow-RAW_pilot_0.csv", LabSpecimens.csv());
        assertThat(listed()).containsExactly("OpenBCI-RAW-2024-01-01_10-00-00.txt", "run1.edf");
        assertThat(warnings).hasSize(4).allMatch(warning -> warning.contains("as a copy of"));
    }
}
