package org.rolandic.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlTest {
    @TempDir
    Path folder;

    record Inner(int count) {}

    record Outer(String name, List<Inner> items) {}

    private Outer read(byte[] content) throws IOException {
        return Yaml.read(Files.write(folder.resolve("settings.yaml"), content), Outer.class);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void readsFilesAsEditorsSaveThem(String encoding, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "") + "# a comment\r\nname: Müller\r\nitems:\r\n  - count: 2\r\n";
        assertThat(read(text.getBytes(Charset.forName(encoding))))
                .isEqualTo(new Outer("Müller", List.of(new Inner(2))));
    }

    @Test
    void namesAMisspeltKeyWithItsLine() {
        assertThatThrownBy(() -> read("name: a\nitems:\n  - cuont: 2\n  - count: 3\n".getBytes(UTF_8)))
                .hasMessageContainingAll("line 3", "cuont", "count");
    }

    @Test
    void namesAValueOfTheWrongTypeAndARepeatedKey() {
        assertThatThrownBy(() -> read("items:\n  - count: many\n".getBytes(UTF_8)))
                .hasMessageContainingAll("line 2", "a whole number");
        assertThatThrownBy(() -> read("name: a\nname: b\n".getBytes(UTF_8))).hasMessageContainingAll("line 2", "name");
    }
}
