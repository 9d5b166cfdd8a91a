package org.rolandic.recording;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rolandic.recording.Disk.told;
import static org.rolandic.recording.LabSpecimens.rows;

import java.io.IOException;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.support.Text;

class TextFilesTest {
    private static final String PLAIN = "time,C3,C4,marker\n"
            + rows(300, i -> Text.format("%.3f,%s,-1234.5,%d", i / 250.0, i + 0.25, i == 100 ? 7 : 0));

    private final Disk disk = new Disk();

    private Recording read(String text) throws IOException {
        return read(text, Mapping.NONE);
    }

    private Recording read(String text, Mapping mapping) throws IOException {
        return disk.read("run.csv", text.getBytes(UTF_8), mapping);
    }

    private static String clock(double seconds) {
        return LocalTime.of(23, 59, 59)
                .plusNanos(Math.round(seconds * 1e9))
                .format(DateTimeFormatter.ofPattern("HH:mm:ss.SSS"));
    }

    static Stream<UnaryOperator<String>> spellings() {
        return Stream.of(
                text -> text,
                text -> text.replace(',', '\t').replace("\n", "\r\n"),
                text -> text.replace(",", "   "),
                text -> text.replace(',', ';').replace('.', ','),
                text -> text.replace(',', ';').replace('.', ',').replace("-1234", "−1.234"),
                text -> text.replace(",", ", ").replace('.', ','),
                text -> text.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','),
                text -> "\uFEFFsep=,\nPilot study, day 2\nSubject,17\n\n" + text.replace("\n", ",\n") + ",,,\n",
                text -> "# " + text.strip(),
                text -> text.replace("marker\n", "marker\ns,uV,uV,\n"),
                text -> text.replace("time,C3,C4", "Time (s),C3 [µV],C4_uV"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("spellings")
    void separatorsDecimalMarksAndTitlesMakeNoDifference(UnaryOperator<String> spelling) throws IOException {
        Recording run = read(spelling.apply(PLAIN));
        assertThat(run.layout().labels()).containsExactly("C3", "C4");
        assertThat(run.layout().rate()).isEqualTo(250);
        assertThat(run.samples().size()).isEqualTo(300);
        assertThat(List.of(run.samples().value(299, 0), run.samples().value(0, 1)))
                .containsExactly(299.25, -1234.5);
        assertThat(run.markers()).containsExactly(new Marker(0.4, "7"));
        assertThat(run.warnings()).isEmpty();
    }

    @Test
    void readsUtf16AndGzip() throws IOException {
        assertThat(disk.read("run.txt.gz", LabSpecimens.gzip(PLAIN.getBytes(UTF_16)))
                        .markers())
                .containsExactly(new Marker(0.4, "7"));
    }

    @Test
    void onlyElectrodesAreEegAndAnUnknownColumnIsNamed() throws IOException {
        String text = ",Timestamp,n,EEG.C3,FCC3h,Accel_X,Gyro Y,VEOG,Alpha_TP9,answer\n"
                + rows(50, i -> i + "," + (1700000000000L + 4L * i) + "," + i + ",1.5,2,0.1,0.2,9,1," + i % 2);
        Recording run = read(text);
        assertThat(run.layout().rate()).isEqualTo(250);
        assertThat(run.layout().labels()).containsExactly("EEG.C3", "FCC3h", "VEOG");
        assertThat(run.layout().channels()).map(Channel::carriesEeg).containsExactly(true, true, false);
        assertThat(run.warnings()).singleElement().asString().contains("not taken for EEG: answer.");
        assertThat(read(text, told(null, "answer")).layout().labels()).endsWith("answer");
    }

    @Test
    void aHeldLabelIsOneEventAndZeroIsAClassOnlyWhenMapped() throws IOException {
        String text =
                "time,C3,label,Marker\n" + rows(90, i -> i / 100.0 + ",1.5," + i / 30 % 2 + (i == 5 ? ",1" : ",0"));
        assertThat(read(text).markers()).containsExactly(new Marker(0.05, "Marker 1"), new Marker(0.3, "1"));
        assertThat(read(text, Mapping.ofEvents(Map.of("0", "left", "1", "right")))
                        .markers())
                .contains(new Marker(0, "0"), new Marker(0.6, "0"));
    }

    @Test
    void readsOpenVibesEventsAtTheirOwnTimes() throws IOException {
        Recording run = read("Time:128Hz,Epoch,1,2,Event Id,Event Date,Event Duration\n"
                + rows(
                        256,
                        i -> (5 + i / 128.0) + "," + i / 32 + ",1.5,2.5,"
                                + (i == 64 ? "768:769,5.5:5.625,0:0" : ",,")));
        assertThat(run.layout().labels()).containsExactly("1", "2");
        assertThat(run.markers()).containsExactly(new Marker(0.5, "768"), new Marker(0.625, "769"));
        Recording old =
                read("Time (s);C3;Sampling Rate\n" + rows(20, i -> i / 512.0 + ";1.5" + (i == 0 ? ";512" : "")));
        assertThat(old.layout().rate()).isEqualTo(512);
        assertThat(old.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Other", "Marker Channel"})
    void readsTheMarkersOfOpenBcisNewerProgram(String marker) throws IOException {
        Recording run =
                read("%OpenBCI Raw EXG Data\n%Sample Rate = 200 Hz\nSample Index, EXG Channel 0, Accel Channel 0,"
                        + " Other, Digital Channel 0 (D11), Timestamp, " + marker + ", Timestamp (Formatted)\n"
                        + rows(
                                50,
                                i -> i + ".0, 1.5, 0.1, 192.0, 0.0, " + (1.7e9 + i / 200.0)
                                        + (i == 20 ? ", 4.0" : ", 0.0") + ", 2023-11-14 " + clock(i / 200.0)));
        assertThat(run.layout().labels()).containsExactly("EXG Channel 0");
        assertThat(run.markers()).containsExactly(new Marker(0.1, "4"));
        assertThat(run.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"4,0", "8,0", "8,3", "16,3"})
    void readsOpenBcisOlderProgramAcrossMidnight(int channels, int auxiliary) throws IOException {
        Recording run = read("%OpenBCI Raw EEG Data\n%\n%Sample Rate = 250.0 Hz\n%First Column = SampleIndex\n"
                + rows(
                        600,
                        i -> i % 256 + ", 1.50".repeat(channels) + ", 0.000".repeat(auxiliary) + ", "
                                + clock((i - i % 50) / 250.0) + ", " + (1550000000000L + 4L * i)));
        assertThat(run.layout().channels()).hasSize(channels);
        assertThat(run.seconds()).isEqualTo(2.4);
        assertThat(run.warnings()).isEmpty();
    }

    @Test
    void readsMindMonitorsConstantRecording() throws IOException {
        Recording run = read("TimeStamp,Delta_TP9,RAW_TP9,RAW_AF7,AUX_RIGHT,HeadBandOn,HSI_TP9,Battery,Elements\n"
                + rows(
                        1024,
                        i -> "2020-01-01 12:00:0" + Text.format("%.3f", i / 256.0) + ",1.3,800.5,810.5,700,1,1.0,85"
                                + (i == 127 ? "\n2020-01-01 12:00:00.499,,,,,,,,/Marker/1" : "")));
        assertThat(run.layout().labels()).containsExactly("TP9", "AF7");
        assertThat(run.samples().size()).isEqualTo(1024);
        assertThat(run.markers()).containsExactly(new Marker(0.5, "/Marker/1"));
    }

    @Test
    void readsUnicornRecorderWithoutItsHeader() throws IOException {
        Recording run = read(rows(100, i -> "1.5,".repeat(15) + (i < 60 ? i : i + 50) + ",1," + (i == 70 ? 2 : 0)));
        assertThat(run.layout().channels()).hasSize(8);
        assertThat(run.markers()).containsExactly(new Marker(0.48, "2"));
        assertThat(run.warnings()).anyMatch(warning -> warning.contains("50 samples were lost"));
    }

    @Test
    void burstsAndDelaysAreNoGapsButALossIs() throws IOException {
        IntFunction<Double> stamp = i -> i >= 1000 && i < 1500 ? 6 : Math.ceil(i / 30.0) * 0.12 + (i < 4000 ? 0 : 3);
        Recording run = read("timestamps,C3\n" + rows(6000, i -> Text.format("%.3f,1.5", stamp.apply(i))));
        assertThat(run.layout().rate()).isEqualTo(250);
        assertThat(run.samples().time(3999)).isEqualTo(3999 / 250.0);
        assertThat(run.samples().time(4000)).isBetween(18.98, 19.02);
        assertThat(run.warnings()).singleElement().asString().contains("gaps of");
    }

    @Test
    void saysWhatAFileDoesNotGiveAndWhatToPass() throws IOException {
        String unrated = "C3,C4\n" + rows(50, i -> "1.5,2.5");
        assertThatThrownBy(() -> read(unrated)).hasMessageContainingAll("does not give its rate", "--rate");
        assertThat(read(unrated, told(125.0, null)).seconds()).isEqualTo(0.4);
        String unnamed = rows(50, i -> i / 100.0 + ",1.5,2.5," + (i == 10 ? 1 : 0));
        assertThatThrownBy(() -> read(unnamed)).hasMessageContainingAll("does not give the layout", "--channels");
        assertThat(read(unnamed, told(null, null, "Time", "C3", "C4", "Marker")).markers())
                .containsExactly(new Marker(0.1, "1"));
        String twoBoards = rows(50, i -> i + "\t1.5".repeat(9) + "\t" + (1.7e9 + i / 256.0) + "\t0");
        assertThatThrownBy(() -> read(twoBoards)).hasMessageContainingAll("BrainBit", "Crown", "--channels");
        assertThat(read(twoBoards, told(null, null, "a", "b", "c", "d", "e"))
                        .layout()
                        .rate())
                .isEqualTo(256);
        String slow = "TimeStamp,RAW_TP9\n" + rows(50, i -> clock(i) + ",800.5");
        assertThatThrownBy(() -> read(slow, told(256.0, null))).hasMessageContaining("one row a second");
    }

    @Test
    void aDamagedRowKeepsItsPlaceAndIsNamed() throws IOException {
        Recording run = read(PLAIN.replace(",20.25,", ",oops,").replace("0.120,30.25,", "0.120,") + "1.200,30");
        assertThat(run.samples().size()).isEqualTo(300);
        assertThat(run.samples().value(20, 0)).isNaN();
        assertThat(run.samples().value(30, 0)).isNaN();
        assertThat(run.markers()).containsExactly(new Marker(0.4, "7"));
        assertThat(run.warnings()).singleElement().asString().contains("3 rows", "line 22 has 'oops' for C3");
    }

    @Test
    void findsTheUnitsOfValuesAndOfTime() throws IOException {
        Recording run = read("Time,C3,C4 (mV)\n" + rows(50, i -> i * 3.90625 + "," + i % 2 * 1e-5 + ",0.01"));
        assertThat(run.layout().rate()).isEqualTo(256);
        assertThat(run.layout().channels()).map(Channel::microvolts).containsExactly(1e6, 1e3);
        assertThat(run.warnings()).hasSize(2);
    }
}
