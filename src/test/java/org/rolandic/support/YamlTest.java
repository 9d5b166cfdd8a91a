package org.rolandic.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    record Part(String name, int count, boolean shown) {}

    record Whole(String name, List<String> names, List<String> others, Map<String, Part> parts) {}

    private static Whole parse(String text) {
        return Yaml.parse(text, "text", Whole.class);
    }

    @Test
    void anAliasStandsForItsValueAndAMergeYieldsToOwnKeys() {
        Whole whole = parse("""
                name: &who 007
                names: &cap [C3, *who]
                others: *cap
                parts:
                  a: &usual {name: x, count: 2}
                  b: {count: 3, <<: *usual}
                  c: {<<: [{name: y}, *usual]}
                """);
        assertThat(whole.others()).containsExactly("C3", "007");
        assertThat(whole.parts().values())
                .containsExactly(new Part("x", 2, false), new Part("x", 3, false), new Part("y", 2, false));
    }

    @Test
    void refusesAnAliasThatIsUnknownOrHoldsItself() {
        assertThatThrownBy(() -> parse("name: a\nnames: *cap")).hasMessageContainingAll("line 2", "alias cap");
        assertThatThrownBy(() -> parse("names: &cap [*cap]")).hasMessageContaining("holds itself");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name:\u00A0a|no-break space (U+00A0)",
                "name\u00A0: a|no-break space",
                "\u00A0\u00A0name: a|no-break space",
                "others: [C3,\u00A0C4]|no-break space",
                "name: a\u200B|zero width space",
                "name: a\u202F# note|narrow no-break space",
                "name: “a”|left double quotation mark",
                "name：a|fullwidth colon",
                "parts: {a: {count: −1}}|minus sign"
            },
            ignoreLeadingAndTrailingWhitespace = false)
    void namesACharacterThatOnlyLooksLikePunctuation(String line, String name) {
        assertThatThrownBy(() -> parse("names: [x]\n" + line + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Line 2", name);
    }

    @Test
    void leavesSuchCharactersAloneInCommentsQuotesAndWords() {
        assertThat(parse("# 5\u00A0Hz\nnames: ['\u00A0a', l’eau, a\u00A0b]").names())
                .containsExactly("\u00A0a", "l’eau", "a\u00A0b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# later\n", "---\n", "{}", "name:\n"})
    void anEmptyFileKeepsTheDefaultsOrIsRefused(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("empty.yaml"), text);
        assertThat(Yaml.read(file, Outer.class)).isEqualTo(new Outer(null, null));
        assertThatThrownBy(() -> Yaml.readNonEmpty(file, Outer.class)).hasMessageContaining("empty.yaml is empty");
    }

    @Test
    void aSecondDocumentIsNotDroppedInSilence() {
        assertThat(parse("---\nname: a\n---\n").name()).isEqualTo("a");
        assertThatThrownBy(() -> parse("name: a\n---\nname: b")).hasMessageContainingAll("line 3", "second document");
    }

    @Test
    void onAndOffAreWordsExceptWhereTrueOrFalseBelongs() {
        assertThat(parse("parts: {a: {name: on, shown: on}, b: {name: no, shown: no}}")
                        .parts()
                        .values())
                .containsExactly(new Part("on", 0, true), new Part("no", 0, false));
    }

    @Test
    void namesTheLineOfANumberThatIsTooLarge() {
        assertThatThrownBy(() -> parse("# note\n\nparts:\n  a: {count: 99999999999}"))
                .hasMessageContainingAll("line 4", "99999999999");
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "task")
    @JsonSubTypes(@JsonSubTypes.Type(value = Rest.class, name = "rest"))
    interface Task {}

    record Rest(int seconds) implements Task {}

    @Test
    void listsTheKindsThatAKeyChoosesAmong() {
        assertThatThrownBy(() -> Yaml.parse("task: nap", "text", Task.class))
                .hasMessageContaining("'task' takes one of rest, not 'nap'");
        assertThatThrownBy(() -> Yaml.parse("seconds: 3", "text", Task.class))
                .hasMessageContaining("'task' is missing. It takes one of rest");
    }
}
