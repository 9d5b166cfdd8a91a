package org.rolandic.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
    @Test
    void aMessageSurvivesEncoding() {
        List<Message> messages = List.of(
                new Message.Hello(1, List.of("lïnks", "\"right\""), "m", false),
                new Message.Trial(null, "a", Map.of("a", 0.1 + 0.2, "b", 0.7), true, 1.5, 4, "m", "ok"),
                new Message.TrialStart("a"),
                new Message.Problem("two\nlines"));
        for (Message message : messages) {
            String json = new String(Messages.encode(message), UTF_8);
            assertThat(json).hasLineCount(1);
            assertThat(Messages.decode(json)).isEqualTo(message);
        }
    }

    @Test
    void unknownTypesAndFieldsAreIgnored() {
        assertThat(Messages.decode("{\"type\":\"later\",\"x\":[1]}")).isInstanceOf(Message.Unknown.class);
        assertThat(Messages.decode("{\"type\":\"trial.start\",\"later\":1}")).isEqualTo(new Message.TrialStart(null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{|not valid JSON",
                "[]|JSON object",
                "{\"type\":1}|JSON object",
                "{\"type\":\"trial.end\",\"label\":{}}|\"label\"",
                "{\"type\":\"cue\"} x|not valid JSON"
            })
    void aMalformedMessageSaysWhy(String json, String reason) {
        assertThatThrownBy(() -> Messages.decode(json))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(reason);
    }
}
