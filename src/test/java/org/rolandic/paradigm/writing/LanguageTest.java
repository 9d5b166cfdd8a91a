package org.rolandic.paradigm.writing;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rolandic.signal.Rows;
import org.rolandic.support.InputException;

class LanguageTest {
    private static final Language ENGLISH = Language.english();

    private static Board board(String text, Language language) {
        return Board.after(text, 0.02, language, Board.MOST_WORDS);
    }

    private static String likeliest(String text, Language language) {
        Board board = board(text, language);
        return board.names().get(Rows.argmax(board.prior()));
    }

    private static String alphabet(Language language) {
        return language.letters().stream().map(Symbol::text).collect(Collectors.joining());
    }

    @Test
    void theWordsBeforeChangeWhatComesNext() {
        assertThat(likeliest("THANK ", ENGLISH)).isEqualTo("YOU␣");
        assertThat(likeliest("THE UNITED ", ENGLISH)).isEqualTo("STATES␣");
        assertThat(likeliest("XOQ", ENGLISH)).isEqualTo("U");
        assertThat(likeliest("YES.", ENGLISH)).isEqualTo("␣");
        assertThat(board("TOMO", ENGLISH).names()).contains("TOMORROW␣");
    }

    @Test
    void aNameThatWasSpelledOnceIsOffered() {
        assertThat(board("ASK OLU", ENGLISH).names()).doesNotContain("OLUWASEUN␣");
        assertThat(board("OLUWASEUN IS HERE. ASK OLU", ENGLISH).names()).contains("OLUWASEUN␣");
    }

    @Test
    void afterAnyTextEverySymbolIsWithinReach() {
        Random random = new Random(1);
        String characters = "EEETTAOINZQ   .,?'42";
        List<String> texts = IntStream.range(0, 40)
                .mapToObj(length -> random.ints(length, 0, characters.length())
                        .mapToObj(i -> characters.substring(i, i + 1))
                        .collect(Collectors.joining()))
                .collect(Collectors.toList());
        texts.add("ZQ".repeat(400));
        for (String text : texts) {
            Board board = board(text, ENGLISH);
            assertThat(board.names()).doesNotHaveDuplicates();
            assertThat(Arrays.stream(board.prior()).sum()).as(text).isCloseTo(1, within(1e-9));
            assertThat(Arrays.stream(board.prior()).min().orElseThrow())
                    .as(text)
                    .isGreaterThan(2e-4);
        }
    }

    @Test
    void pairsAreDiscountedAndTheRestGoesToSingleWords() {
        Language language = Language.of("a 10\nb 20\nc 70\na b 5.75");
        // Half of what follows A is listed, and a hundredth goes to the writer's own words: the edge and A.
        assertThat(language.after("A ", "B").get(0).p()).isCloseTo(0.99 * (0.5 + 0.5 * 0.2), within(1e-12));
        assertThat(language.after("A ", "C").get(0).p()).isCloseTo(0.99 * 0.5 * 0.7, within(1e-12));
    }

    @Test
    void aListIsReadAsEditorsAndSpreadsheetsSaveIt(@TempDir Path folder) throws IOException {
        for (String list : List.of(
                "größe 5\nüber 900\nund 70\nja 20\nnein 10\n",
                "Wort;Anzahl\r\ngröße;0,005\r\nüber;0,9\r\nund;0,07\r\nja;0,02\r\nnein;1E-2\r\n",
                "\"größe\",\"5\"\n\"über\",\"900\"\n\"und\",\"70\"\n",
                "1\tgröße\t5\n2\tüber\t900\n\n3\tund\t70",
                "über\nund\nja\ngröße\n")) {
            for (Charset charset : List.of(UTF_16, Charset.forName("windows-1252"))) {
                Files.writeString(folder.resolve("de.csv"), list, charset);
                Language german = Language.of(LanguageFile.read(folder, "de"));
                assertThat(likeliest("", german)).as(list).isEqualTo("ÜBER␣");
                assertThat(alphabet(german)).isEqualTo("ABCDEFGHIJKLMNOÖPQRSßTUÜVWXYZ");
                assertThat(board("G", german).names()).contains("GRÖßE␣");
            }
        }
    }

    @Test
    void aNameAddedToAListNeedsNoCount() {
        Language language = Language.of("word,count\n" + "yes,9\nno,5\n".repeat(5) + "Ingeborg");
        assertThat(board("", language).names()).contains("INGEBORG␣").doesNotContain("COUNT␣");
    }

    @Test
    void anyTextGivesALanguageWithItsOwnAlphabet() {
        Language greek = Language.of("Θελω νερο. Θελω νερο τωρα!\nΘελω νερο, και εσυ θελεις ψωμι.");
        assertThat(alphabet(greek)).isEqualTo("ΑΕΘΙΚΛΜΝΟΡΣΤΥΨΩ");
        assertThat(likeliest("ΘΕΛΩ ", greek)).isEqualTo("ΝΕΡΟ␣");

        Language turkish = Language.of("# Alphabet: a ç ı i k l s u\nılık su iç ve");
        assertThat(alphabet(turkish)).isEqualTo("AÇIİKLSU");
        assertThat(board("", turkish).names()).contains("ILIK␣", "İÇ␣").doesNotContain("VE␣");

        assertThat(board("", Language.of("मुझे पानी चाहिए")).names()).contains("पानी␣");
    }

    @Test
    void aFileThatCannotServeSaysWhy(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("numbers.txt"), "12 34\n");
        assertThatThrownBy(() -> LanguageFile.read(folder, "numbers.txt"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("numbers.txt", "no words");
        Files.createDirectory(folder.resolve("languages"));
        assertThatThrownBy(() -> LanguageFile.read(folder.resolve("languages"), "../numbers.txt"))
                .hasMessageContaining("There is no language");
        assertThatThrownBy(() -> LanguageFile.read(folder, "de")).hasMessageContaining("holds: languages, numbers.txt");
        assertThatThrownBy(() -> Language.of("")).hasMessageContaining("no words");
        assertThatThrownBy(() -> Language.of("# alphabet: абв\nyes no")).hasMessageContaining("alphabet АБВ");
        String many =
                IntStream.range(0x4E00, 0x4F00).mapToObj(Character::toString).collect(Collectors.joining(" "));
        assertThatThrownBy(() -> Language.of(many)).hasMessageContaining("256 letters");
    }
}
