package org.rolandic.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamHeaderTest {
    private static final String SENT = """
            <?xml version="1.0"?>
            <info><name>Amp</name><type>EEG</type><channel_count>3</channel_count><nominal_srate>0</nominal_srate>
            <channel_format>int16</channel_format><created_at>12.5</created_at><uid>u-1</uid>
            <desc><acquisition serial="7&amp;8"><manufacturer>A &lt; B</manufacturer></acquisition>
            <channels><channel><label>Ch1</label><location><X>-0.5</X></location></channel>
            <channel><label>Ch2</label><impedance>4</impedance></channel></channels></desc></info>""";

    @Test
    void aRenamedStreamKeepsItsWholeDescription() {
        Mapping mapping = new Mapping(Map.of(), List.of("C3", "C4"), List.of(), null, 250.0);
        String xml = StreamHeader.parse(SENT)
                .as(mapping)
                .withFormat(SampleFormat.FLOAT32)
                .withNote("session")
                .toXml();
        StreamHeader read = StreamHeader.parse(xml);
        assertThat(read.channels())
                .containsExactly(
                        new Channel("C3", "", "EEG"), new Channel("C4", "", "EEG"), new Channel("", "", "Misc"));
        assertThat(List.of(read.rate(), read.format(), read.note(), read.uid()))
                .isEqualTo(List.of(250.0, SampleFormat.FLOAT32, "session", "u-1"));
        Xml info = Xml.parse(xml);
        assertThat(info.text("created_at")).isEqualTo("12.5");
        assertThat(info.text("desc", "acquisition", "manufacturer")).isEqualTo("A < B");
        assertThat(xml).contains("<acquisition serial=\"7&amp;8\">");
        assertThat(info.all("desc", "channels", "channel").get(0).text("location", "X"))
                .isEqualTo("-0.5");
        assertThat(info.text("desc", "rolandic_original")).isEqualTo(SENT);
    }

    @ParameterizedTest
    @CsvSource({
        "';',true",
        "Ch1;Ch2,true",
        "EXG Channel 0;EXG Channel 1,true",
        "EEG 001;EEG 002,true",
        "TP9;AF7;AF8;TP10,false",
        "Fp1;Fp1;Fp2,false",
        "Forehead;Ear,false"
    })
    void onlyAStreamWithoutLabelsIsAdvisedToCallItsChannelsC3(String labels, boolean advised) {
        Montage montage = Montage.of(Layout.of("Cap", 250, List.of(labels.split(";", -1))), Mapping.NONE);
        assertThat(montage.describe().contains("C3,C4,Cz")).isEqualTo(advised);
    }
}
