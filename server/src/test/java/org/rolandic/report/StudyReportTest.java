package org.rolandic.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rolandic.stream.Mapping;
import org.rolandic.study.Study;
import org.rolandic.study.Take;

class StudyReportTest {
    private static final Path RELEASED = Path.of("src/test/resources/session-v1.xdf.gz");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final List<Double> shares = new ArrayList<>();

    private StudyReport report(Path path, String subject) {
        return StudyReport.of(List.of(path), subject, Scoring.USUAL, (share, what) -> shares.add(share), warnings::add);
    }

    private static byte[] released() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(RELEASED))) {
            return in.readAllBytes();
        }
    }

    @Test
    void aReleasedSessionGivesItsTrialsAndModelsAndIsCalledSimulated() {
        StudyReport report = report(RELEASED, "=<i>x, y");
        assertThat(report.trialsCsv().lines().skip(1))
                .hasSize(3)
                .allMatch(row -> row.startsWith("\"'=<i>x, y\",2026-12-2") && row.endsWith(",on,TRUE"));
        assertThat(report.page())
                .contains("=&lt;i&gt;x, y", "left / right, simulated", "small (adaptive)", "svm (ts-svm)", "too few")
                .doesNotContain("<i>");
        assertThat(warnings).isEmpty();
        assertThat(shares).isSorted().endsWith(1.0);
    }

    @Test
    void aReleasedSessionIsPartedWhereItsSubjectChanged() throws IOException {
        String subject = "\"subject\":\"P02\",";
        String text = new String(released(), ISO_8859_1);
        int at = text.indexOf("{\"type\":\"model\"");
        byte[] bytes = (text.substring(0, at + 1) + subject + text.substring(at + 1)).getBytes(ISO_8859_1);
        ByteBuffer lengths = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        // The lengths of the value and of its chunk.
        for (int place : List.of(at - 4, at - 29)) {
            lengths.putInt(place, lengths.getInt(place) + subject.length());
        }
        Path file = Files.write(folder.resolve("two.xdf"), bytes);

        List<String> rows = report(file, "P01").trialsCsv().lines().skip(1).toList();
        assertThat(rows).hasSize(3).allMatch(row -> row.startsWith(row.contains(",svm,") ? "P02," : "P01,"));
        assertThat(rows).anyMatch(row -> row.startsWith("P01,")).anyMatch(row -> row.startsWith("P02,"));

        Study study = Study.find(List.of(file), "P01", warnings::add);
        List<Take> takes = study.read(study.files().get(0), Mapping.NONE, null);
        assertThat(takes).extracting(Take::person).containsExactly("P01", "P02");
        assertThat(takes.get(0).to()).isEqualTo(takes.get(1).from());
    }

    @Test
    void aSessionThatIsStillBeingWrittenHasAPage() throws IOException {
        byte[] whole = released();
        Path file = Files.write(folder.resolve("open.xdf"), Arrays.copyOf(whole, whole.length * 3 / 4));
        assertThat(StudyReport.ofSession(file)).contains("small (adaptive)").doesNotContain("cut off");
        assertThat(report(file, null).page()).contains("cut off");
    }

    @Test
    void aFileThatCannotBeReadIsNamedAndCostsNoOther() throws IOException {
        Files.write(folder.resolve("good.xdf"), released());
        Files.writeString(folder.resolve("bad.edf"), "0       nothing more");
        StudyReport report = report(folder, null);
        assertThat(report.unread()).isOne();
        assertThat(report.trials()).isEqualTo(3);
        assertThat(report.page()).contains("bad.edf: the reading stopped");
    }

    @Test
    void theIntervalIsWilsonsAndLopsidedCuesRaiseChance() {
        // scipy.stats.binomtest(30, 45).proportion_ci(method="wilson")
        assertThat(new Accuracy(45, 30.0 / 45, 0.5).interval().low()).isCloseTo(0.5207049, within(1e-6));
        assertThat(new Accuracy(45, 30.0 / 45, 0.5).interval().high()).isCloseTo(0.7864113, within(1e-6));
        assertThat(Accuracy.of(3, List.of("a", "a", "a", "b"), 0.5).chance()).isEqualTo(0.75);
        assertThat(Accuracy.of(3, List.of("a", "a", "a", "a", "b", "b", "b"), 0.5)
                        .chance())
                .isEqualTo(0.5);
    }
}
