package org.rolandic.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rolandic.support.Json;

class MappingTest {
    private static final List<String> CLASSES = List.of("left", "right");

    @Test
    void letterCaseCountsOnlyWhereItTellsClassesApart() {
        assertThat(Mapping.NONE.classOf(" LEFT", CLASSES)).isEqualTo("left");
        assertThat(Mapping.NONE.classOf("LEFT", List.of("left", "Left"))).isNull();
        assertThat(Mapping.ofEvents(Map.of("T1", "left")).classOf("t1", CLASSES))
                .isEqualTo("left");
        assertThat(Mapping.ofEvents(Map.of("s 1", "left")).classOf("Stimulus/S  1", CLASSES))
                .isEqualTo("left");
        Mapping both = Mapping.ofEvents(Map.of("go", "left", "GO", "right"));
        assertThat(both.classOf("GO", CLASSES)).isEqualTo("right");
        assertThat(both.classOf("Go", CLASSES)).isNull();
    }

    @Test
    void aMaskAppliesToCodesThatComeAsMarkersAndMayNotHideAnEvent() {
        Mapping mapping = Mapping.ofEvents(Map.of("1", "left", "3", "right"));
        assertThat(mapping.classOf("257", CLASSES)).isNull();
        assertThat(mapping.withTriggerMask(255L).classOf("257.0", CLASSES)).isEqualTo("left");
        assertThatThrownBy(() -> mapping.withTriggerMask(1L)).hasMessageContaining("hides the code 3");
    }

    @Test
    void aStoredMappingKeepsItsRules() throws JsonProcessingException {
        Mapping mapping =
                Mapping.ofEvents(Map.of("1", "left")).withMarkers("Cues").withTriggerMask(255L);
        assertThat(Json.MAPPER.readValue(Json.text(mapping), Mapping.class)).isEqualTo(mapping);
        Mapping released =
                Json.MAPPER.readValue("{\"events\":{},\"channels\":[],\"pick\":[],\"rate\":250.0}", Mapping.class);
        assertThat(released.rate()).isEqualTo(250);
        assertThat(released.classOf("left", CLASSES)).isEqualTo("left");
        assertThat(released.classOf("LEFT", CLASSES)).isNull();
    }
}
