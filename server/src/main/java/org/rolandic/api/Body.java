package org.rolandic.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Predicate;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;

/** The JSON of a request. */
record Body(String json) {
    String text(String name) {
        return field(name, JsonNode::isTextual, "\"...\"").asText();
    }

    boolean flag(String name) {
        return field(name, JsonNode::isBoolean, "true").asBoolean();
    }

    /** All fields but these. */
    ObjectNode without(String... names) {
        return tree() instanceof ObjectNode fields ? fields.remove(List.of(names)) : Json.MAPPER.createObjectNode();
    }

    boolean has(String name) {
        return tree().has(name);
    }

    private JsonNode field(String name, Predicate<JsonNode> fits, String example) {
        JsonNode value = tree().path(name);
        InputException.require(fits.test(value), "The body must be JSON such as {\"" + name + "\":" + example + "}");
        return value;
    }

    private JsonNode tree() {
        try {
            return Json.MAPPER.readTree(json.replaceFirst("^\uFEFF", ""));
        } catch (JsonProcessingException notJson) {
            return Json.MAPPER.missingNode();
        }
    }
}
