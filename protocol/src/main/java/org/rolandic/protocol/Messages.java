package org.rolandic.protocol;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;

/** Messages to and from JSON. */
public final class Messages {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private Messages() {}

    /** One line of JSON in UTF-8, without a line end. */
    public static byte[] encode(Message message) {
        try {
            return MAPPER.writeValueAsBytes(message);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Reads one message.
     *
     * @throws IllegalArgumentException with the reason, if the text is none
     */
    public static Message decode(String json) {
        try {
            JsonNode tree = MAPPER.readTree(json);
            if (!tree.path("type").isTextual()) {
                throw new IllegalArgumentException("A message is a JSON object with a \"type\"");
            }
            return MAPPER.treeToValue(tree, Message.class);
        } catch (JsonProcessingException e) {
            boolean inField =
                    e instanceof JsonMappingException wrong && !wrong.getPath().isEmpty();
            throw new IllegalArgumentException(
                    inField
                            ? "The field \""
                                    + ((JsonMappingException) e)
                                            .getPath()
                                            .get(0)
                                            .getFieldName() + "\" has the wrong type"
                            : "The message is not valid JSON",
                    e);
        }
    }
}
